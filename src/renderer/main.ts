import '@fontsource-variable/inter/wght.css';
import { mount } from 'svelte';
import { playChime } from './lib/chime.ts';
import { followEvents } from './lib/events.svelte.ts';
import { leaveKeysToInputMethod } from './lib/keys.ts';
import { lastLanguage, speak } from './lib/say.svelte.ts';
import { applyTheme } from './lib/settings.svelte.ts';
import Root from './shell/Root.svelte';
import './styles/theme.css';
import './styles/base.css';

// The desktop opens this page unseen when a reminder is to be heard.
if (location.hash === '#chime') {
  playChime();
} else {
  followEvents();
  applyTheme();
  leaveKeysToInputMethod();
  void speak(lastLanguage()).then(() => mount(Root, { target: document.body }));
}
