import type { Component } from 'svelte';
import { msg, msgWithId, type Message } from '../../shared/message.ts';
import ApiView from '../api/ApiView.svelte';
import CalendarsView from '../calendars/CalendarsView.svelte';
import ClocksView from '../clocks/ClocksView.svelte';
import { app } from '../lib/settings.svelte.ts';
import MeetView from '../meet/MeetView.svelte';
import RemindersView from '../reminders/RemindersView.svelte';
import SettingsView from '../settings/SettingsView.svelte';
import SolarView from '../solar/SolarView.svelte';

const TABS = [
  { id: 'clocks', title: msg('Clocks'), component: ClocksView },
  { id: 'meet', title: msgWithId('tab.meet', 'Meet'), component: MeetView },
  { id: 'reminders', title: msg('Reminders'), component: RemindersView },
  { id: 'calendars', title: msg('Calendars'), component: CalendarsView },
  { id: 'solar', title: msg('Solar system'), component: SolarView },
  { id: 'settings', title: msg('Settings'), component: SettingsView },
] as const;

type View = (typeof TABS)[number];

/** These addresses have no tab of their own, and belong to the one whose id they carry. */
const INNER_VIEWS = new Map([
  ['roster', { id: 'meet', title: msgWithId('tab.meet', 'Meet'), component: MeetView }],
  ['api', { id: 'settings', title: msg('API'), component: ApiView }],
]);

export function shownTabs(): View[] {
  return TABS.filter(({ id }) => id !== 'solar' || !app.settings?.earthOnly);
}

export function viewAt(address: string): { id: string; title: Message; component: Component } {
  return INNER_VIEWS.get(address) ?? TABS.find(({ id }) => id === address) ?? TABS[0];
}
