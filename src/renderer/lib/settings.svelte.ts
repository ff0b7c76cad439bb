import { call, type InputOf, type OutputOf } from './api.svelte.ts';
import { reminderSound } from './notifications.svelte.ts';
import { Query } from './query.svelte.ts';
import { browserLanguage, speak, voice } from './say.svelte.ts';
import { attempt } from './toasts.svelte.ts';

export const EVERY_CLOCK_CHANGE = [
  'locations_changed',
  'settings_changed',
  'feeds_changed',
  'trajectories_changed',
] as const;

/** Clocks and spacecraft share the tray's room. */
export const MAX_PINNED = 4;

const THEME_KEY = 'orrery.theme';
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

/** The theme is remembered here too, so that the page has it before the settings arrive. */
export function applyTheme(): void {
  const theme = localStorage.getItem(THEME_KEY);
  app.theme = document.documentElement.dataset.theme =
    theme === 'dark' || (theme !== 'light' && systemIsDark.matches) ? 'dark' : 'light';
}

systemIsDark.addEventListener('change', applyTheme);

class Shared {
  theme = $state<'light' | 'dark'>('light');
  settings = $state.raw<OutputOf<'get_settings'>>();
  status = $state.raw<OutputOf<'app_status'>>();
}

/** What every view may need to know. */
export const app = new Shared();

/** Keeps `app` current. Call it once, while the root component initialises. */
export function followApp(): void {
  const settings = new Query('get_settings', () => ({}), EVERY_CLOCK_CHANGE);
  const status = new Query('app_status', () => ({}), ['status_changed', 'settings_changed']);
  $effect(() => void (app.status = status.value));
  $effect(() => {
    app.settings = settings.value;
    reminderSound.isOn = settings.value?.reminderSound ?? false;
    if (settings.value) localStorage.setItem(THEME_KEY, settings.value.theme);
    applyTheme();
  });
  $effect(() => {
    if (!app.settings) return;
    const { hours, dateOrder, firstWeekday, language, systemLanguage } = app.settings;
    voice.habits = { hours: hours === 12 ? 12 : 24, dateOrder, firstWeekday };
    void speak(language ?? systemLanguage ?? browserLanguage());
  });
}

export async function saveSettings(changes: InputOf<'save_settings'>): Promise<void> {
  app.settings = await call('save_settings', changes);
}

export function changeSettings(changes: InputOf<'save_settings'>): void {
  attempt(() => saveSettings(changes));
}
