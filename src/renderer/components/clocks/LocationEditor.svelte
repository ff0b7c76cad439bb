<script lang="ts">
  import { untrack } from 'svelte';
  import { call, type Clock, type InputOf } from '../../lib/api.svelte.ts';
  import { Submission } from '../../lib/form.svelte.ts';
  import { hourMinute } from '../../lib/format.ts';
  import { deletePlace } from '../../lib/saved-places.ts';
  import { HOUR_MS } from '../../lib/time.svelte.ts';
  import { attempt, toasts } from '../../lib/toasts.svelte.ts';
  import { typedHour, typedNumber } from '../../lib/typed-numbers.ts';
  import SelectField from '../SelectField.svelte';
  import TextField from '../TextField.svelte';

  const { clock }: { clock: Clock } = $props();

  const WORK_WEEKS = [
    ['mon-fri', 'Monday to Friday'],
    ['mon-sat', 'Monday to Saturday'],
    ['sun-thu', 'Sunday to Thursday'],
    ['sat-thu', 'Saturday to Thursday'],
  ] as const;

  const hourText = (hour: number): string => (hour === 24 ? '24:00' : hourMinute(Math.round(hour * HOUR_MS)));
  const stored = $derived({
    label: clock.location.label,
    tz: clock.location.tz ?? '',
    workWeek: clock.work.week,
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

  function valueOf(name: Name): string | number | null {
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

{#snippet field(name: Name, label: string)}
  <TextField {label} bind:value={() => shown[name], (value) => (typed[name] = value)} error={form.errorOf(name)} />
{/snippet}

<form class="stack" aria-label="Edit {clock.location.label}" onsubmit={form.handler(save)}>
  <div class="fields">
    {@render field('label', 'Name')}
    {#if clock.location.type === 'earth'}{@render field('tz', 'Time zone')}{/if}
    <SelectField
      label="Work week"
      options={WORK_WEEKS}
      bind:value={() => shown.workWeek, (value) => (typed.workWeek = value)}
      error={form.errorOf('workWeek')}
    />
  </div>
  <div class="fields short">
    {@render field('workStart', clock.work.followsUtc ? 'Work starts (UTC)' : 'Work starts')}
    {@render field('workEnd', clock.work.followsUtc ? 'Work ends (UTC)' : 'Work ends')}
    {@render field('latitude', 'Latitude, north')}
    {@render field('longitude', 'Longitude, east')}
  </div>
  {#if form.otherError}<p class="danger small" role="alert">{form.otherError}</p>{/if}
  <div class="toolbar">
    <button class="primary" disabled={changed.length === 0}>Save</button>
    <button type="button" class="danger" onclick={() => attempt(() => deletePlace(clock.location))}>Delete</button>
  </div>
</form>

<style>
  form {
    --field-width: 150px;
  }

  .short {
    --field-width: 110px;
  }
</style>
