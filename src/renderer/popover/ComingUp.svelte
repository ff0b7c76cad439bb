<script lang="ts">
  import { DAY_MS } from '../../shared/units.ts';
  import { call } from '../lib/api.svelte.ts';
  import { wallText } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { t } from '../lib/say.svelte.ts';
  import { time } from '../lib/time.svelte.ts';
  import { attempt } from '../lib/toasts.svelte.ts';
  import { deleteReminder, skipReminder } from '../reminders/commands.ts';
  import Countdown from '../reminders/Countdown.svelte';
  import DueRows from './DueRows.svelte';
  import QuickRow from './QuickRow.svelte';

  const MAX_OF_EACH = 3;

  const list = new Query('list_reminders', () => ({ limit: 20 }), ['reminders_changed', 'settings_changed']);
  const due = $derived(list.value?.fired.filter(({ dismissed }) => !dismissed).slice(0, MAX_OF_EACH) ?? []);
  /** Beyond the coming day, only the very next one is worth a row. */
  const coming = $derived(
    list.value?.reminders
      .filter(({ nextIso }, index) => nextIso !== null && (index === 0 || Date.parse(nextIso) < time.nowMs + DAY_MS))
      .slice(0, MAX_OF_EACH) ?? [],
  );
</script>

<ul aria-label={t('Reminders')}>
  <DueRows firings={due} />
  {#each coming as reminder (reminder.id)}
    {@const { id, title, nextIso, nextLocal, repeat, isSnoozed } = reminder}
    <QuickRow {title} route="reminders/{id}">
      {#snippet detail()}<Countdown iso={nextIso ?? ''} /> · {wallText(nextLocal ?? '')}{/snippet}
      {#if isSnoozed}
        <button
          aria-label={t('Done with {title}', { title })}
          onclick={() => attempt(() => call('dismiss_reminder', { id }))}
        >
          {t('Done')}
        </button>
      {:else if repeat === 'once'}
        <button aria-label={t('Cancel {title}', { title })} onclick={() => attempt(() => deleteReminder(reminder))}>
          {t('Cancel')}
        </button>
      {:else}
        <button
          aria-label={t('Skip the next {title}', { title })}
          onclick={() => attempt(() => skipReminder(reminder))}
        >
          {t('Skip')}
        </button>
      {/if}
    </QuickRow>
  {/each}
</ul>
