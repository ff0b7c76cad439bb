<script lang="ts" module>
  /** Someone to whom times are offered. The text calls their zone after the city. */
  export interface Recipient {
    readonly tz: string;
    readonly city: string;
    /** This is the city in the page's language. */
    readonly cityTitle?: string;
  }
</script>

<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Languages from '@lucide/svelte/icons/languages';
  import { tick, type Snippet } from 'svelte';
  import { LANGUAGE_DETAILS, LANGUAGES, localeOf } from '../../shared/languages.ts';
  import { msgWithId } from '../../shared/message.ts';
  import { call, type FoundPlace, type InputOf } from '../lib/api.svelte.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { say, t, voice } from '../lib/say.svelte.ts';
  import { attempt, copyText } from '../lib/toasts.svelte.ts';
  import { placeEntry } from '../ui/place-entries.ts';
  import SearchBox, { type Found } from '../ui/SearchBox.svelte';

  interface Props {
    slots: readonly { startIso: string; endIso: string }[];
    /** Without one, it asks where the other person is, and nothing can be copied until then. */
    recipient?: Recipient;
    /** Those of these that are off Earth get their sol and delay in the text. */
    locations?: InputOf<'export_meeting'>['locations'];
    copyLabel?: string;
    /** These buttons stand before the others. */
    children?: Snippet;
  }

  let { slots, recipient = $bindable(), locations = [], copyLabel = t('Copy reply'), children }: Props = $props();

  let language = $state(voice.language);

  const input = $derived(
    recipient && slots.length > 0
      ? {
          locations: locations.length > 0 ? locations : [{ type: 'earth' as const, tz: recipient.tz }],
          slots: slots.map(({ startIso, endIso }) => ({ startIso, endIso })),
          offerTz: recipient.tz,
          offerCity: recipient.city,
          offerLanguage: language === voice.language ? undefined : language,
        }
      : undefined,
  );
  const offer = new Query('export_meeting', () => input, ['settings_changed']);

  let isChoosing = $state(false);
  let search = $state<SearchBox>();
  let zoneButton = $state<HTMLButtonElement>();
  let copyButton = $state<HTMLButtonElement>();

  /** Puts the keyboard on the next thing to do. */
  export function focus(): void {
    if (recipient) (input ? copyButton : zoneButton)?.focus();
    else search?.focus();
  }

  async function toggleSearch(): Promise<void> {
    isChoosing = !isChoosing;
    await tick();
    search?.focus();
  }

  async function choose({ label, location }: FoundPlace): Promise<void> {
    recipient = { tz: location.tz ?? '', city: location.placeName ?? label, cityTitle: label };
    // The field goes only once the focus has left it, so that a list around it stays open.
    isChoosing = true;
    await tick();
    focus();
    isChoosing = false;
  }

  async function find(query: string): Promise<Found> {
    const { places } = await call('search_places', { query, limit: 5 });
    return {
      entries: places.flatMap((place) => (place.location.tz ? placeEntry(place, () => void choose(place)) : [])),
      problem: t('No city by that name. Try a larger one nearby, or an offset such as UTC+5:45.'),
    };
  }

  /** The text that is shown may be a tick behind, so it is asked for again. */
  async function copy(): Promise<void> {
    if (input) copyText((await call('export_meeting', input)).offer ?? '', t('Copied the times.'));
  }
</script>

<div class="offer">
  <p class="text small" class:muted={!offer.error} class:danger={offer.error} aria-live="polite">
    {#if slots.length === 0}{t('Tick the times that you want to offer.')}
    {:else if !recipient}{t('Say where the other person is, and the times are written in their zone.')}
    {:else if offer.error}{offer.error.message}
    {:else}<span lang={localeOf(offer.answered?.offerLanguage ?? voice.language)}>{offer.value?.offer}</span>{/if}
  </p>
  {#if isChoosing || !recipient}
    <SearchBox bind:this={search} label={t('Their city or zone')} listLabel={t('Cities and zones')} isInline {find} />
  {/if}
  <div class="buttons">
    {@render children?.()}
    {#if recipient}
      <button
        bind:this={zoneButton}
        class="quiet zone"
        aria-label={t('Their zone: {city}', { city: recipient.cityTitle ?? recipient.city })}
        title={t('Write the times in another zone')}
        aria-expanded={isChoosing}
        onclick={() => attempt(toggleSearch)}
      >
        {say(msgWithId('offer.time_zone', 'Zone'))}<ChevronDown size={14} />
      </button>
      <span class="language muted" title={t('Write the times in another language')}>
        <Languages size={16} />
        <select aria-label={t('Their language')} bind:value={language}>
          {#each LANGUAGES as each (each)}<option value={each} lang={localeOf(each)}>
              {LANGUAGE_DETAILS[each].name}
            </option>{/each}
        </select>
      </span>
    {/if}
    <button bind:this={copyButton} class="primary" disabled={!input} onclick={() => attempt(copy)}>{copyLabel}</button>
  </div>
</div>

<style>
  .offer {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
  }

  .text {
    line-height: 1.55;
    overflow-wrap: anywhere;
    white-space: pre-line;
    user-select: text;
  }

  .buttons {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: 4px;
  }

  .zone {
    padding-inline: 6px;
    gap: 2px;
  }

  /* Only the icon takes room. The menu lies over it unseen, and opens as the system's own. */
  .language {
    position: relative;
    display: grid;
    place-items: center;
    width: 28px;
    border-radius: 8px;
  }

  .language:hover {
    background: var(--chip);
  }

  .language:has(:focus-visible) {
    outline: 2px solid var(--focus);
  }

  select {
    position: absolute;
    inset: 0;
    width: 100%;
    color: var(--text);
    opacity: 0;
    cursor: pointer;
  }

  .zone,
  .primary:not(.language + *) {
    margin-left: auto;
  }
</style>
