<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { call, type Clock, type InputOf } from '../lib/api.svelte.ts';
  import { Submission } from '../lib/form.svelte.ts';
  import { hourText } from '../lib/format.ts';
  import { deletePlace } from '../lib/saved-places.ts';
  import { attempt, toasts } from '../lib/toasts.svelte.ts';
  import { typedHour, typedNumber } from '../lib/typed-numbers.ts';
  import TextField from '../ui/TextField.svelte';
  import Weekdays from '../ui/Weekdays.svelte';
  import HolidayField from './HolidayField.svelte';

  const { clock, children }: { clock: Clock; children?: Snippet } = $props();

  const stored = $derived({
    label: clock.location.label,
    placeName: clock.location.placeName ?? '',
    tz: clock.location.tz ?? '',
    workDays: clock.work.days.join(),
    holidays: clock.location.holidays ?? '',
    daysOff: clock.location.daysOff?.join(', ') ?? '',
    workStart: hourText(clock.work.startHour),
    workEnd: hourText(clock.work.endHour),
    latitude: String(Number(clock.reading.latitude.toFixed(4))),
    longitude: String(Number(clock.reading.longitude.toFixed(4))),
  });
  type Name = keyof typeof stored;

  // Only what the user typed is kept here, so that the other fields follow changes made elsewhere.
  let typed = $state<Partial<typeof stored>>({});
  const shown = $derived({ ...stored, ...typed });
  const changed = $derived((Object.keys(typed) as Name[]).filter((name) => typed[name] !== stored[name]));
  const form = new Submission(untrack(() => Object.keys(stored)));

  function valueOf(name: Name): string | string[] | number | null {
    if (name === 'workDays' || name === 'daysOff') return shown[name].split(/\s*[,;]\s*/).filter(Boolean);
    if (name === 'holidays' || name === 'placeName') return shown[name] || null;
    if (name === 'workStart' || name === 'workEnd') return typedHour(shown[name], name);
    return name === 'latitude' || name === 'longitude' ? typedNumber(shown[name], name) : shown[name];
  }

  async function save(): Promise<void> {
    const changes: InputOf<'save_location'> = Object.fromEntries(changed.map((name) => [name, valueOf(name)]));
    const { label } = await call('save_location', { ...changes, id: clock.location.id });
    typed = {};
    toasts.show({ text: `Saved ${label}.` });
  }
</script>

{#snippet field(name: Name, label: string, placeholder?: string)}
  <TextField
    {label}
    {placeholder}
    bind:value={() => shown[name], (value) => (typed[name] = value)}
    error={form.errorOf(name)}
  />
{/snippet}

<form class="stack" aria-label="Edit {clock.location.label}" onsubmit={form.handler(save)}>
  <div class="fields">
    {@render field('label', 'Name')}
    {@render field('placeName', 'Place', clock.placeName ?? undefined)}
    {#if clock.location.type === 'earth'}{@render field('tz', 'Time zone')}{/if}
  </div>
  <div class="fields short">
    {@render field('workStart', clock.work.followsUtc ? 'Work starts (UTC)' : 'Work starts')}
    {@render field('workEnd', clock.work.followsUtc ? 'Work ends (UTC)' : 'Work ends')}
    {@render field('latitude', 'Latitude, north')}
    {@render field('longitude', 'Longitude, east')}
  </div>
  <Weekdays
    label="Work days"
    isRequired
    bind:days={() => shown.workDays, (days) => (typed.workDays = days)}
    error={form.errorOf('workDays')}
  />
  <div class="fields">
    {#if clock.location.type === 'earth'}
      <HolidayField
        locationId={clock.location.id}
        bind:code={() => shown.holidays, (code) => (typed.holidays = code)}
        error={form.errorOf('holidays')}
      />
    {/if}
    {@render field('daysOff', 'Days off', '2026-12-24/2026-12-31, 2027-02-01')}
  </div>
  {#if clock.reading.holidayGap && shown.holidays === stored.holidays}
    <p class="warning small">{clock.reading.holidayGap} Add any that you know of under Days off.</p>
  {/if}
  {#if children}<details><summary>Sun, position and zone</summary>{@render children()}</details>{/if}
  {#if form.otherError}<p class="danger small" role="alert">{form.otherError}</p>{/if}
  <div class="toolbar form-buttons">
    <button class="primary" disabled={changed.length === 0}>Save</button>
    <button type="button" class="danger" onclick={() => attempt(() => deletePlace(clock.location))}>Delete</button>
  </div>
</form>

<style>
  form {
    --field-width: 150px;
    --surface: var(--raised);
  }

  .short {
    --field-width: 110px;
  }
</style>
