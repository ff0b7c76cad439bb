<script lang="ts">
  import { untrack } from 'svelte';
  import { msgWithId, sentences } from '../../shared/message.ts';
  import { ApiError, call, toApiError, type OutputOf } from '../lib/api.svelte.ts';
  import { Submission } from '../lib/form.svelte.ts';
  import { longDate } from '../lib/format.ts';
  import { route } from '../lib/route.svelte.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { app } from '../lib/settings.svelte.ts';
  import { attempt } from '../lib/toasts.svelte.ts';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';
  import { dayToMs, msToDay } from './days.ts';
  import NamedDates from './NamedDates.svelte';
  import RemindButton from './RemindButton.svelte';

  interface Props {
    calendars: OutputOf<'list_calendars'>['calendars'];
    selected: number;
    correlation: number;
    showsAll: boolean;
    onselect: (rataDie: number) => void;
  }

  const { calendars, selected, correlation, showsAll, onselect }: Props = $props();

  const form = new Submission([]);
  let text = $state('');
  let calendar = $state('');
  let noted = $state.raw<{ day: number; notes: string[] }>();
  let recurring = $state.raw<{ name: string; days: number[] }>();

  let named = $state.raw<OutputOf<'find_date'>>();

  const options = $derived([
    ['', t('Any calendar')] as const,
    ...calendars.map((each) => [each.calendar, each.name] as const),
    ['darian', t('Darian')] as const,
  ]);
  const example = $derived(
    calendars.find((each) => each.calendar === calendar)?.example ??
      (app.settings?.earthOnly
        ? t('3 May 2027, Easter, full Moon, +100')
        : t('Passover, full Moon, 44 BCE, 15 Nisan 5786, 5 akbal, +100')),
  );
  /** Most dates say which calendar they are in, so the choice waits until one has not been understood. */
  const asksCalendar = $derived(!app.settings?.earthOnly && (showsAll || calendar !== '' || Boolean(form.otherError)));

  async function search(): Promise<number> {
    const sought = { calendar: calendar || undefined, date: text, correlation, start: `RD ${selected}` };
    const found = await Promise.all([
      call('calendar_search', { ...sought, count: 2, direction: 'previous' }),
      call('calendar_search', { ...sought, count: 4 }),
    ]);
    const days = found.flatMap(({ dates }) => dates.map((date) => msToDay(Date.parse(date)))).sort((a, b) => a - b);
    recurring = { name: text.trim(), days };
    return days[2] ?? selected;
  }

  async function darianDay(): Promise<number> {
    const { startIso, endIso } = await call('darian_convert', { darian: text });
    return msToDay((Date.parse(startIso) + Date.parse(endIso)) / 2);
  }

  function findByName(): Promise<OutputOf<'find_date'> | undefined> {
    return call('find_date', { name: text }).catch((error: unknown) =>
      toApiError(error).code === 'unknown_name' ? undefined : Promise.reject(toApiError(error)),
    );
  }

  async function find(): Promise<number> {
    recurring = noted = named = undefined;
    // With a calendar chosen, Ramadan 1448 is a month and its year.
    if (calendar === '') named = await findByName();
    if (named?.dates[0]) return named.dates[0].rataDie;
    if (calendar === '' && /^[+-]\d{1,6}$/.test(text.trim())) return selected + Number(text);
    if (calendar === 'darian') return darianDay();
    try {
      const { rataDie, notes = [] } = await call('calendar_convert', {
        calendar: calendar || undefined,
        date: text,
        correlation,
        to: [],
      });
      noted = { day: rataDie, notes };
      return rataDie;
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      if (error.code === 'cyclical_date') return search();
      if (error.code !== 'invalid_date' || calendar !== '') throw error;
      return darianDay().catch((other: unknown) =>
        Promise.reject(toApiError(other).code === 'invalid_date' ? error : other),
      );
    }
  }

  // The one box sends a name here in the address.
  $effect(() => {
    const { item } = route;
    if (item === undefined) return;
    untrack(() => {
      attempt(async () => {
        [text, calendar] = [decodeURIComponent(item), ''];
        location.replace('#calendars');
        onselect(await find());
      });
    });
  });
</script>

<form class:asksCalendar aria-label={t('Go to a date')} onsubmit={form.handler(async () => onselect(await find()))}>
  <TextField
    label={t('Go to a date')}
    required
    bind:value={text}
    hint={t('Such as {example}', { example: calendar === 'darian' ? '13 Rishabha 214' : example })}
    error={form.otherError}
  />
  {#if asksCalendar}<SelectField label={t('Written in')} {options} bind:value={calendar} />{/if}
  <button>{say(msgWithId('date.go', 'Go'))}</button>
</form>
{#if noted?.day === selected && noted.notes.length > 0}
  <p class="warning small" role="status">{say(sentences(...noted.notes))}</p>
{/if}
{#if named}<NamedDates found={named} {selected} {onselect} />{/if}
{#if recurring}
  <div class="toolbar" role="group" aria-label={t('Dates of {name}', { name: recurring.name })}>
    <span class="muted">{t('Dates of {name}', { name: recurring.name })}</span>
    {#each recurring.days as day (day)}
      <button class:primary={day === selected} onclick={() => onselect(day)}>{longDate(dayToMs(day))}</button>
    {/each}
    <RemindButton day={recurring.name} {correlation} />
  </div>
{/if}

<style>
  form {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: start;
    gap: 8px;
  }

  .asksCalendar {
    grid-template-columns: minmax(0, 1fr) minmax(0, 210px) auto;
  }

  form button {
    margin-top: 21px;
  }

  @media (max-width: 560px) {
    .asksCalendar {
      grid-template-columns: minmax(0, 1fr) auto;
    }

    .asksCalendar > :global(:first-child) {
      grid-column: 1 / -1;
    }
  }
</style>
