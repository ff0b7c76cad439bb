<script lang="ts">
  import type { FoundPlace, SavedLocation } from '../../lib/api.svelte.ts';
  import { awayList } from '../../lib/away.ts';
  import { Submission } from '../../lib/form.svelte.ts';
  import { t } from '../../lib/say.svelte.ts';
  import TextField from '../../ui/TextField.svelte';
  import { edit } from './edits.ts';
  import PlacePicker from './PlacePicker.svelte';

  const { location, title, ondone }: { location: SavedLocation; title: string; ondone: () => void } = $props();
  const form = new Submission([]);

  let from = $state('');
  let to = $state('');
  let place = $state.raw<FoundPlace>();

  async function add(): Promise<void> {
    const { tz, latitude, longitude } = place?.location ?? {};
    const days = { from, to: to || from };
    const trips =
      tz === undefined
        ? undefined
        : [{ ...days, tz, latitude, longitude, placeName: place?.location.placeName ?? place?.label }];
    const added = trips ? { trips } : { daysOff: [`${days.from}/${days.to}`] };
    const lists = trips
      ? { trips: [...(location.trips ?? []), ...trips] }
      : { daysOff: [...(location.daysOff ?? []), ...(added.daysOff ?? [])] };
    await edit(
      location,
      lists,
      t('{name}: {change}.', {
        name: title,
        change: awayList(added, undefined, place && [place.label])[0]?.text ?? '',
      }),
    );
    ondone();
  }
</script>

<form class="toolbar" aria-label={t('Dates away')} onsubmit={form.handler(add)}>
  <TextField label={t('First day')} type="date" required bind:value={from} />
  <TextField label={t('Last day')} type="date" min={from} bind:value={to} />
  {#if location.type === 'earth'}
    <PlacePicker
      label={t('Where')}
      placeholder={t('Where, if it is a trip')}
      chosen={place?.label}
      isOnEarth
      onpick={(found) => (place = found)}
    />
  {/if}
  <button>{place ? t('Add the trip') : t('Add the days off')}</button>
</form>
{#if form.error}<p class="danger small" role="alert">{form.error.message}</p>{/if}

<style>
  form {
    align-items: end;
  }
</style>
