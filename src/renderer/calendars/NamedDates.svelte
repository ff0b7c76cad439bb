<script lang="ts">
  import Bell from '@lucide/svelte/icons/bell';
  import { capitalize } from '../../shared/text.ts';
  import { call, type OutputOf } from '../lib/api.svelte.ts';
  import { clockText, longDate } from '../lib/format.ts';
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

  const remind = (repeat: 'once' | 'always'): void =>
    attempt(async () =>
      announceReminder(await call('save_reminder', { title: capitalize(found.name), calendarDay: found.name, repeat })),
    );
</script>

<section class="card stack" aria-label="Dates of {found.name}">
  {#if found.underWay}
    <p>{capitalize(found.name)} is under way, until {longDate(Date.parse(found.underWay.lastDate))}.</p>
  {/if}
  {#if shown}
    {@const { title, date, local, note } = shown}
    <p role="status">
      <strong>{title}: {longDate(Date.parse(date))}{local ? `, ${clockText(local)}` : ''}.</strong>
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
    <button class="primary" onclick={() => remind('once')}><Bell size={15} /> Remind me of the next one</button>
    <button onclick={() => remind('always')}>Remind me every time</button>
  </div>
</section>
