<script lang="ts">
  import { call } from '../../lib/api.svelte.ts';
  import { wallText } from '../../lib/format.ts';
  import { MINUTE_MS, time } from '../../lib/time.svelte.ts';
  import { attempt, toasts } from '../../lib/toasts.svelte.ts';
  import type { Slot } from './SlotCard.svelte';

  const { meeting }: { meeting: Slot } = $props();

  const LEAD_MINUTES = 10;

  async function remind(): Promise<void> {
    const title = `Meeting: ${meeting.localTimes.map(({ label }) => label).join(', ')}`.slice(0, 200);
    const leadMinutes = meeting.startMs - time.nowMs > (LEAD_MINUTES + 1) * MINUTE_MS ? LEAD_MINUTES : 0;
    const { id, nextLocal } = await call('save_reminder', { title, at: meeting.startIso, leadMinutes });
    toasts.show({
      text: `You will be reminded on ${wallText(nextLocal ?? '')}.`,
      undo: () => call('delete_reminder', { id }),
    });
  }

  function showOnClocks(): void {
    time.pinnedMs = meeting.startMs;
    location.hash = 'clocks';
  }
</script>

<button onclick={() => attempt(remind)}>Remind me</button>
<button onclick={showOnClocks}>Show on the clocks</button>
