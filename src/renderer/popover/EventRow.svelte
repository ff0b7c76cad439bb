<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { CalendarEvent } from '../feeds/connect.svelte.ts';
  import { eventHours } from '../feeds/events.ts';
  import JoinButton from '../feeds/JoinButton.svelte';
  import { time } from '../lib/time.svelte.ts';
  import Countdown from '../reminders/Countdown.svelte';
  import QuickRow from './QuickRow.svelte';

  const { event, children }: { event: CalendarEvent; children?: Snippet } = $props();
  const { startIso = '' } = $derived(event);
</script>

<QuickRow title={event.title} route="calendars">
  {#snippet detail()}
    {#if Date.parse(startIso) > time.nowMs}<Countdown iso={startIso} />{:else}<span class="working">now</span>{/if}
    · {eventHours(event)}
  {/snippet}
  {@render children?.()}
  <JoinButton {event} />
</QuickRow>
