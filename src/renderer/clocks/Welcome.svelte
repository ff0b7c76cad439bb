<script lang="ts">
  import { msgWithId } from '../../shared/message.ts';
  import { call, type Clock, type FoundPlace } from '../lib/api.svelte.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { addPlace } from '../lib/saved-places.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { app, changeSettings } from '../lib/settings.svelte.ts';
  import { attempt } from '../lib/toasts.svelte.ts';
  import EarthOnly from '../settings/EarthOnly.svelte';
  import { placeEntry } from '../ui/place-entries.ts';
  import PlaceSearch from '../ui/PlaceSearch.svelte';
  import SearchBox, { type Found } from '../ui/SearchBox.svelte';

  const { home }: { home: Clock | undefined } = $props();

  const known = new Query('holiday_regions', () => ({}));
  const region = $derived(known.value?.regions.find(({ code }) => code === home?.location.holidays)?.name);
  const city = $derived(home?.placeName ?? home?.title ?? '');
  /** A zone alone has no position. */
  const isConfirmed = $derived(home?.location.latitude !== undefined);
  const cityHint = $derived(
    isConfirmed
      ? region && t('You get the public holidays of {region}.', { region })
      : t('If not, type your city to get its public holidays.'),
  );

  /** Home is moved, and no second clock added, so that it goes on following the computer's zone. */
  async function moveHome(id: number, { label, location }: FoundPlace): Promise<void> {
    const unset = { latitude: null, longitude: null, workWeek: null, workDays: null, holidays: null };
    await call('save_location', { ...unset, placeName: label, ...location, id });
  }

  async function findCities(query: string, id: number): Promise<Found> {
    const { places } = await call('search_places', { query, limit: 8 });
    return {
      entries: places
        .filter(({ location }) => location.type === 'earth')
        .map((place) => placeEntry(place, () => attempt(() => moveHome(id, place)))),
      problem: t('No city has that name. Try a larger one nearby.'),
    };
  }

  function finish(): void {
    changeSettings({ showWelcome: false });
    // The button is about to go, and the focus would go with it.
    document.querySelector<HTMLElement>('[data-clock]')?.focus();
  }
</script>

<section aria-label={t('Welcome')}>
  <!-- Where the computer's zone is unknown, a notice asks for the city already. -->
  {#if home && (app.status?.systemZone !== null || !app.settings?.homeFollowsSystem)}
    {@const { id, tz } = home.location}
    {@const question = isConfirmed
      ? t('You are in {city}', { city })
      : tz === 'UTC'
        ? t('Where are you?')
        : t('Are you in {city}?', { city })}
    <div class="question">
      <h2>{question}</h2>
      <SearchBox
        label={t('Where you are')}
        placeholder={t('Your city')}
        listLabel={t('Cities')}
        find={(text) => findCities(text, id)}
      />
      <p class="muted small" aria-live="polite">
        {tz === 'UTC' ? t('Type your city to get its public holidays.') : cityHint}
      </p>
    </div>
  {/if}
  <div class="question">
    <h2>{t('Who do you work with?')}</h2>
    <PlaceSearch
      label={t('Who do you work with?')}
      placeholder={say(msgWithId('colleague.example', 'Design lead, London'))}
      onpick={(place: FoundPlace) => attempt(async () => void (await addPlace(place)))}
    />
    <p class="muted small">{t('Type a name and a city, and press Enter.')}</p>
  </div>
  <div class="last">
    <EarthOnly
      hint={app.settings?.earthOnly ? t('You can change this in Settings.') : t('Hides planets and other calendars.')}
    />
    <button onclick={finish}>{t('Done')}</button>
  </div>
</section>

<style>
  section {
    display: flex;
    flex-wrap: wrap;
    gap: 12px 24px;
    padding: 12px var(--gutter);
    border-bottom: 1px solid var(--line);
    background: var(--raised);
  }

  section > * {
    flex: 1 1 250px;
    min-width: 0;
  }

  .question {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 4px;
  }

  h2 {
    font-size: 14px;
    overflow-wrap: anywhere;
  }

  .last {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
  }
</style>
