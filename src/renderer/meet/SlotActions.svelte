<script lang="ts">
  import { listOf } from '../../shared/message.ts';
  import { MINUTE_MS } from '../../shared/units.ts';
  import { formatInstant } from '../../shared/wall-clock.ts';
  import { call } from '../lib/api.svelte.ts';
  import { wallText } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { t } from '../lib/say.svelte.ts';
  import { time } from '../lib/time.svelte.ts';
  import { attempt, toasts } from '../lib/toasts.svelte.ts';
  import ExportButtons from './ExportButtons.svelte';

  import type { Pick } from './picks.svelte.ts';

  interface Props {
    labels: string[];
    locations: Pick[];
    startMs: number;
    minutes: number;
  }

  const { labels, locations, startMs, minutes }: Props = $props();

  const LEAD_MINUTES = 10;

  const title = $derived(t('Meeting: {people}', { people: listOf(labels, 'comma') }).slice(0, 200));
  const startIso = $derived(formatInstant(startMs));
  const input = $derived({
    locations,
    title,
    slots: [{ startIso, endIso: formatInstant(startMs + minutes * MINUTE_MS) }],
  });
  const reminders = new Query('list_reminders', () => ({}), ['reminders_changed']);
  const isSet = $derived(reminders.value?.reminders.some((each) => each.title === title && each.at === startIso));

  async function remind(): Promise<void> {
    const leadMinutes = startMs - time.nowMs > (LEAD_MINUTES + 1) * MINUTE_MS ? LEAD_MINUTES : 0;
    const { id, nextLocal } = await call('save_reminder', { title, at: startIso, leadMinutes });
    toasts.show({
      text: t('You will be reminded on {time}.', { time: wallText(nextLocal ?? '') }),
      undo: () => call('delete_reminder', { id }),
    });
  }
</script>

<ExportButtons {input} fileName="meeting-{startIso.slice(0, 10)}" />

{#if startMs > time.nowMs}
  <button disabled={isSet} onclick={() => attempt(remind)}>{isSet ? t('Reminder set') : t('Remind me')}</button>
{/if}
