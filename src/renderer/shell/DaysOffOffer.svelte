<script lang="ts">
  import { listOf, msg } from '../../shared/message.ts';
  import { formatWeekday } from '../../shared/time-style.ts';
  import { WEEKDAY_IDS } from '../../shared/weekdays.ts';
  import { call } from '../lib/api.svelte.ts';
  import { style } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { attempt, toasts } from '../lib/toasts.svelte.ts';

  const MAX_LISTED = 10;

  const offer = new Query('days_off_offer', () => ({}), ['locations_changed', 'settings_changed']);
  const changes = $derived(offer.value?.changes ?? []);

  const dayName = (id: string): string =>
    formatWeekday(
      WEEKDAY_IDS.findIndex((each) => each === id),
      style(),
      'shortWeekday',
    );

  function gainText({ workWeek, workDays, holidays, holidaysName }: (typeof changes)[number]): string {
    const days = workWeek?.split('-').map(dayName).join('–') ?? (workDays && listOf(workDays.map(dayName), 'comma'));
    const gains = [
      days ? msg('works {days}', { days }) : '',
      holidays ? msg('holidays of {region}', { region: holidaysName ?? holidays }) : '',
    ];
    return say(listOf(gains, 'dot'));
  }

  async function adopt(): Promise<void> {
    const adopted = await call('adopt_days_off', {});
    toasts.show({
      text: t('Added local days off to {count, plural, one {# place} other {# places}}.', {
        count: adopted.changes.length,
      }),
      undo: () => call('undo_adopt_days_off', {}),
    });
  }
</script>

{#if changes.length > 0}
  <section class="toolbar" aria-label={t('Local days off')}>
    <details>
      <summary>
        {t(
          'Orrery can add the local weekend and holidays to {count, plural, one {# place} other {# places}} that you saved.',
          { count: changes.length },
        )}
      </summary>
      <ul class="small">
        {#each changes.slice(0, MAX_LISTED) as change (change.id)}
          <li>{change.label}: <span class="muted">{gainText(change)}</span></li>
        {/each}
        {#if changes.length > MAX_LISTED}<li class="muted">
            {t('and {count} more', { count: changes.length - MAX_LISTED })}
          </li>{/if}
      </ul>
    </details>
    <div class="toolbar">
      <button class="primary" onclick={() => attempt(adopt)}>{t('Add days off')}</button>
      <button onclick={() => attempt(() => call('decline_days_off', {}))}>{t('No thanks')}</button>
    </div>
  </section>
{/if}

<style>
  section {
    flex: none;
    align-items: baseline;
    padding: 10px var(--gutter);
    border-bottom: 1px solid var(--line);
    background: var(--raised);
  }

  details {
    flex: 1 1 16rem;
    min-width: 0;
  }

  ul {
    margin: 0.5rem 0 0;
    padding-left: 1rem;
    list-style: none;
    overflow-wrap: anywhere;
  }
</style>
