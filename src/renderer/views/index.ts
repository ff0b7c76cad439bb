import ApiView from './ApiView.svelte';
import CalendarsView from './CalendarsView.svelte';
import ClocksView from './ClocksView.svelte';
import MeetView from './MeetView.svelte';
import RemindersView from './RemindersView.svelte';
import SettingsView from './SettingsView.svelte';
import SolarView from './SolarView.svelte';

export const VIEWS = [
  { id: 'clocks', title: 'Clocks', component: ClocksView },
  { id: 'meet', title: 'Meet', component: MeetView },
  { id: 'calendars', title: 'Calendars', component: CalendarsView },
  { id: 'solar', title: 'Solar system', component: SolarView },
  { id: 'reminders', title: 'Reminders', component: RemindersView },
  { id: 'api', title: 'API', component: ApiView },
  { id: 'settings', title: 'Settings', component: SettingsView },
] as const;
