import '@fontsource-variable/inter/wght.css';
import './styles/theme.css';
import './styles/base.css';
import { mount } from 'svelte';
import App from './App.svelte';
import { followEvents } from './lib/events.svelte.ts';

void followEvents();
mount(App, { target: document.body });
