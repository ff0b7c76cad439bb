import ClocksView from './ClocksView.svelte';
import MeetView from './MeetView.svelte';

export const VIEWS = [
  { id: 'clocks', title: 'Clocks', component: ClocksView },
  { id: 'meet', title: 'Meet', component: MeetView },
] as const;
