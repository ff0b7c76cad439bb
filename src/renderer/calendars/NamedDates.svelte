<script lang="ts">
  import Bell from '@lucide/svelte/icons/bell';
  import { listOf } from '../../shared/message.ts';
  import { capitalize } from '../../shared/text.ts';
  import { call, type OutputOf } from '../lib/api.svelte.ts';
  import { clockText, longDate } from '../lib/format.ts';
  import { t } from '../lib/say.svelte.ts';
  import { attempt } from '../lib/toasts.svelte.ts';
  import { announceReminder } from '../reminders/commands.ts';
  import { dayToMs } from './days.ts';

  interface Props {
    found: OutputOf<'find_date'>;
    selected: number;
    onselect: (rataDie: number) => void;
  }

  const { found, selected, onselect }: Props = $props();
  const shown = $derived(found.dates.find(({ rataDie }) => rataDie === selected) ?? found.dates[0]);

  const name = $derived(found.title);

  const remind = (repeat: 'once' | 'always'): void =>
    attempt(async () =>
      announceReminder(await call('save_reminder', { title: capitalize(name), calendarDay: found.name, repeat })),
    );
</script>

<section class="card stack" aria-label={t('Dates of {name}', { name })}>
  {#if found.underWay}
    <p>
      {t('{name} is under way, until {date}.', {
        name: capitalize(name),
        date: longDate(Date.parse(found.underWay.lastDate)),
      })}
    </p>
  {/if}
  {#if shown}
    {@const { title, date, local, note } = shown}
    <p role="status">
      <strong>
        {t('{title}: {date}.', {
          title,
          date: local ? listOf([longDate(Date.parse(date)), clockText(local)], 'comma') : longDate(Date.parse(date)),
        })}
      </strong>
      {note}
    </p>
  {/if}
  <div class="toolbar">
    {#each found.dates as { rataDie }, index (index)}
      <button class="chip" class:picked={rataDie === selected} onclick={() => onselect(rataDie)}>
        {longDate(dayToMs(rataDie))}
      </button>
    {/each}
  </div>
  <div class="toolbar">
    <button class="primary" onclick={() => remind('once')}><Bell size={15} /> {t('Remind me of the next one')}</button>
    <button onclick={() => remind('always')}>{t('Remind me every time')}</button>
  </div>
</section>
