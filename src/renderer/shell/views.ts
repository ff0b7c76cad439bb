import ApiView from '../api/ApiView.svelte';
import CalendarsView from '../calendars/CalendarsView.svelte';
import ClocksView from '../clocks/ClocksView.svelte';
import MeetView from '../meet/MeetView.svelte';
import RemindersView from '../reminders/RemindersView.svelte';
import SettingsView from '../settings/SettingsView.svelte';
import SolarView from '../solar/SolarView.svelte';

export const VIEWS = [
  { id: 'clocks', title: 'Clocks', component: ClocksView },
  { id: 'meet', title: 'Meet', component: MeetView },
  { id: 'reminders', title: 'Reminders', component: RemindersView },
  { id: 'calendars', title: 'Calendars', component: CalendarsView },
  { id: 'roster', title: 'Roster', component: MeetView },
  { id: 'solar', title: 'Solar system', component: SolarView },
  { id: 'api', title: 'API', component: ApiView },
  { id: 'settings', title: 'Settings', component: SettingsView },
] as const;
