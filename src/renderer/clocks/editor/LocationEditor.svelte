<script lang="ts">
  import type { Snippet } from 'svelte';
  import { listOf, msgWithId } from '../../../shared/message.ts';
  import type { Clock, FoundPlace } from '../../lib/api.svelte.ts';
  import { bodyTitle } from '../../lib/body-look.ts';
  import { deletePlace } from '../../lib/saved-places.ts';
  import { say, t } from '../../lib/say.svelte.ts';
  import { attempt } from '../../lib/toasts.svelte.ts';
  import { typedNumber } from '../../lib/typed-numbers.ts';
  import AwayRow from './AwayRow.svelte';
  import { edit, movedTo } from './edits.ts';
  import PlacePicker from './PlacePicker.svelte';
  import SavedInput from './SavedInput.svelte';
  import WorksRow from './WorksRow.svelte';

  /** `children` go inside the fold. */
  const { clock, children }: { clock: Clock; children?: Snippet } = $props();
  const id = $props.id();
  const { location } = $derived(clock);
  const isOnEarth = $derived(location.type === 'earth');
  let isUnfolded = $state(false);

  const beforePlace = $derived.by(() => {
    if (!isOnEarth) return msgWithId('editor.before_planet', 'is on');
    // Without a city, the place reads `London time`.
    const hasOnlyZone = !location.placeName && clock.placeName !== null;
    return hasOnlyZone ? msgWithId('editor.before_time_zone', 'is on') : msgWithId('editor.before_city', 'lives in');
  });
  const placeText = $derived.by(() => {
    if (location.mission) return say(listOf([bodyTitle('mars'), bodyTitle(location.mission)], 'dot'));
    return clock.placeName ?? clock.cityName ?? clock.title;
  });

  const COORDINATES = [
    ['latitude', t('Latitude, north')],
    ['longitude', t('Longitude, east')],
  ] as const;

  function move(place: FoundPlace): void {
    const where = listOf([place.label, place.region], 'comma');
    attempt(() =>
      edit(location, movedTo(clock, place), t('Moved {name} to {place}.', { name: clock.title, place: where })),
    );
  }

  const rename = (label: string): Promise<void> =>
    edit(location, { label }, t('Renamed {name}.', { name: clock.title }));
  const setZone = (tz: string): Promise<void> =>
    edit(location, { tz }, t('Changed the time zone of {name}.', { name: clock.title }));
  const setCoordinate = (name: 'latitude' | 'longitude', text: string): Promise<void> =>
    edit(location, { [name]: typedNumber(text, name) }, t('Changed the position of {name}.', { name: clock.title }));
</script>

<div class="editor" role="group" aria-label={t('Edit {name}', { name: clock.title })}>
  <label class="muted small" for="{id}-name">{t('Name')}</label>
  <div class="line">
    <SavedInput id="{id}-name" stored={clock.title} save={rename} />
    <span class="muted small" aria-hidden="true">
      {say(beforePlace)}
    </span>
    <PlacePicker label={t('Place')} chosen={placeText} onpick={move} />
  </div>
  <label class="muted small" for="{id}-works">{say(msgWithId('person.work_hours', 'Works'))}</label>
  <WorksRow {clock} id="{id}-works" />
  <label class="muted small" for="{id}-away">{say(msgWithId('person.trips_and_leave', 'Away'))}</label>
  <AwayRow {clock} id="{id}-away" />
  <div class="last">
    <details bind:open={isUnfolded}>
      <summary class="muted small">{isOnEarth ? t('Sun, position and zone') : t('Position')}</summary>
      {#if isUnfolded}
        <div class="stack">
          <div class="fields">
            {#if isOnEarth}
              <div>
                <label class="muted small" for="{id}-zone">{t('Time zone')}</label>
                <SavedInput id="{id}-zone" stored={location.tz ?? ''} save={setZone} />
              </div>
            {/if}
            {#each COORDINATES as [name, label] (name)}
              {@const degrees = location[name] ?? clock.reading[name]}
              <div>
                <label class="muted small" for="{id}-{name}">{label}</label>
                <SavedInput
                  id="{id}-{name}"
                  stored={String(Number(degrees.toFixed(4)))}
                  save={(text) => setCoordinate(name, text)}
                />
              </div>
            {/each}
          </div>
          {@render children?.()}
        </div>
      {/if}
    </details>
    <div class="toolbar">
      <span class="muted small">{t('Changes are saved as you make them')}</span>
      <button onclick={() => attempt(() => deletePlace({ id: location.id, label: clock.title }))}>{t('Remove')}</button>
    </div>
  </div>
</div>

<style>
  .editor {
    display: grid;
    grid-template-columns: minmax(72px, max-content) minmax(0, 1fr);
    align-items: start;
    gap: 8px 14px;
  }

  .editor > label,
  .line > span,
  summary {
    line-height: 34px;
  }

  .line,
  .last {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 8px 10px;
  }

  .last {
    grid-column: 2;
    justify-content: space-between;
  }

  details[open] {
    flex-basis: 100%;
  }

  .last > .toolbar {
    margin-left: auto;
  }

  .fields {
    max-width: 620px;
  }

  @media (max-width: 560px) {
    .editor {
      grid-template-columns: minmax(0, 1fr);
      gap: 2px;
    }

    .editor > label {
      margin-top: 6px;
      line-height: inherit;
    }

    .line {
      display: grid;
      grid-template-columns: auto minmax(0, 1fr);
    }

    .line > :global(:first-child) {
      grid-column: 1 / -1;
    }

    .last {
      grid-column: 1;
    }
  }
</style>
