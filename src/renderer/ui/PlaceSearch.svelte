<script lang="ts" module>
  const TYPING_PAUSE_MS = 80;
  /** A pasted message may be longer than any place's name. */
  const MAX_LENGTH = { place: 200, message: 1000 };
  const asName = (text: string): string => text.slice(0, MAX_LENGTH.place);

  let lookUps: Promise<unknown> = Promise.resolve();

  /** Resolves once every name that was entered has been looked up and picked. */
  export const picksSettled = (): Promise<unknown> => lookUps;
</script>

<script lang="ts">
  import { call, type FoundPlace, type SavedLocation } from '../lib/api.svelte.ts';
  import { bodyLook } from '../lib/body-look.ts';
  import { commandsFor, type Command, type Commands, type TimeAction } from '../lib/commands.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { savedMatching } from '../lib/saved-places.ts';
  import { attempt } from '../lib/toasts.svelte.ts';

  interface Props {
    label: string;
    shortcut?: string;
    onpick: (place: FoundPlace) => void;
    /** With this, the box takes times and reminders too. */
    onTime?: TimeAction;
    /** These are found by the start of any word of their labels, ahead of other places. */
    saved?: SavedLocation[];
  }

  type Entry = FoundPlace | Command;

  const { label, shortcut, onpick, onTime, saved = [] }: Props = $props();
  const id = $props.id();

  let input = $state<HTMLInputElement>();
  let text = $state('');
  let hasFocus = $state(false);
  let active = $state(0);

  // The empty search, sent on focus, has the city list loaded before the first letter is typed.
  const search = new Query('search_places', () =>
    hasFocus ? { query: asName(text), limit: 8, withLabel: true } : undefined,
  );
  let understood = $state.raw<Commands & { query: string }>();
  const current = $derived(understood?.query === text ? understood : undefined);
  const entries = $derived(inOrder(text, search.value?.places ?? [], current?.commands ?? []));
  const isAnswered = $derived(search.answered?.query === asName(text) && (!onTime || current !== undefined));
  const isOpen = $derived(hasFocus && text.trim() !== '' && entries.length > 0);
  const isFruitless = $derived(hasFocus && text.trim() !== '' && entries.length === 0 && isAnswered);

  /** "Sun Valley" and "Mon" name days too, so a place that starts with the text stays first. */
  function inOrder(query: string, found: FoundPlace[], commands: Command[]): Entry[] {
    const places = [...savedMatching(saved, query), ...found];
    if (commands[0]?.outranksPlaces) return [...commands, ...places];
    const isPlace = places.some((place) => place.label.toLowerCase().startsWith(query.trim().toLowerCase()));
    return isPlace || !/\d|day\b|tomorrow|tonight|noon|midnight|hour|minute|week|month|year/i.test(query)
      ? [...places, ...commands]
      : [...commands, ...places.filter(({ location }) => commands.length === 0 || !location.placeName)];
  }

  const understand = async (query: string): Promise<Commands> =>
    onTime && query.trim() !== '' ? commandsFor(query, onTime) : { commands: [] };

  $effect(() => {
    const query = text;
    const timer = setTimeout(
      () =>
        void understand(query).then((found) => {
          if (query === text) understood = { ...found, query };
        }),
      TYPING_PAUSE_MS,
    );
    return () => clearTimeout(timer);
  });

  export function focus(): void {
    input?.select();
    input?.focus();
  }

  export function clear(): void {
    text = '';
  }

  const previewed = $derived.by(() => {
    const entry = entries[active];
    return onTime?.preview && entry && 'run' in entry ? entry.reading : undefined;
  });
  let isPreviewing = false;
  $effect(() => {
    // While the next letter is being read, the last reading stays.
    if (!isAnswered && text !== '') return;
    if (previewed ?? isPreviewing) onTime?.preview?.(previewed);
    isPreviewing = previewed !== undefined;
  });

  function act(entry: Entry): void {
    if ('run' in entry) attempt(entry.run);
    else onpick(entry);
  }

  async function entriesFor(query: string): Promise<Entry[]> {
    const [{ places }, { commands }] = await Promise.all([
      call('search_places', { query: asName(query), withLabel: true }),
      understand(query),
    ]);
    return inOrder(query, places, commands);
  }

  function pick(entry: Entry): void {
    isPreviewing &&= previewed === undefined;
    act(entry);
    text = '';
    active = 0;
  }

  /** Enter can come before the results do. The box is cleared at once, so that the next name can be typed. */
  function pickActive(): Promise<void> {
    const query = text;
    const index = active;
    const known = isAnswered ? entries : undefined;
    if (known?.length === 0) return Promise.resolve();
    isPreviewing &&= previewed === undefined;
    text = '';
    active = 0;
    const picked = lookUps.then(async () => {
      const entry = (known ?? (await entriesFor(query)))[index];
      if (entry) act(entry);
      else text ||= query;
    });
    lookUps = picked.catch(() => (text ||= query));
    return picked;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === 'Enter') attempt(pickActive);
    else if (event.key === 'Escape' && text === '') input?.blur();
    else if (event.key === 'Escape') text = '';
    else if (event.key === 'ArrowDown' && isOpen) active = (active + 1) % entries.length;
    else if (event.key === 'ArrowUp' && isOpen) active = (active + entries.length - 1) % entries.length;
    else return;
    event.preventDefault();
  }
</script>

<div class="place-search">
  <input
    bind:this={input}
    bind:value={text}
    role="combobox"
    aria-label={label}
    aria-expanded={isOpen}
    aria-controls="{id}-list"
    aria-autocomplete="list"
    aria-activedescendant={isOpen ? `${id}-${active}` : undefined}
    placeholder="{label}…"
    autocomplete="off"
    spellcheck="false"
    maxlength={onTime ? MAX_LENGTH.message : MAX_LENGTH.place}
    oninput={() => (active = 0)}
    onfocus={() => (hasFocus = true)}
    onblur={() => (hasFocus = false)}
    {onkeydown}
  />
  {#if shortcut && !hasFocus && text === ''}<kbd class="muted small" aria-hidden="true">{shortcut}</kbd>{/if}
  <ul
    id="{id}-list"
    class="results"
    class:inline={previewed}
    role="listbox"
    aria-label={onTime ? 'Places, times and reminders' : 'Places'}
    hidden={!isOpen}
  >
    {#each entries as entry, index (index)}
      <li
        id="{id}-{index}"
        role="option"
        aria-selected={index === active}
        onpointermove={() => (active = index)}
        onmousedown={(event) => {
          event.preventDefault();
          pick(entry);
        }}
      >
        {#if 'run' in entry}
          <i></i>
          <span class="clipped">{entry.label}</span>
          <span class="detail muted small">{entry.detail}</span>
        {:else}
          <i style:background={bodyLook(entry.location.planet ?? 'earth').colour}></i>
          <span class="clipped">{entry.label}</span>
          <span class="region clipped muted small">{entry.region}</span>
        {/if}
      </li>
    {/each}
    {#if entries.every((entry) => !('run' in entry || entry.location.placeName))}
      <li class="tip muted small" role="presentation">For a person, type “Ana, London”.</li>
    {/if}
  </ul>
  {#if isFruitless}
    <p class="results nothing muted" role="status">
      {current?.problem ?? 'Nothing by that name. Try a larger city nearby, or an offset such as UTC+5:45.'}
    </p>
  {/if}
</div>

<style>
  .place-search {
    position: relative;
  }

  input {
    width: 100%;
    text-overflow: ellipsis;
  }

  input:has(+ kbd) {
    padding-right: 52px;
  }

  kbd {
    position: absolute;
    top: 8px;
    right: 12px;
    font-family: inherit;
    pointer-events: none;
  }

  .results {
    position: absolute;
    z-index: 5;
    inset: calc(100% + 6px) 0 auto;
    padding: 4px;
    border: 1px solid var(--outline);
    border-radius: 10px;
    background: var(--raised);
    box-shadow: var(--shadow);
    max-height: calc(100vh - 70px);
    overflow-y: auto;
  }

  /* The clocks below show the time that is being typed, so they must not be covered. */
  .inline {
    position: static;
    margin-top: 6px;
    box-shadow: none;
  }

  .tip {
    display: block;
    cursor: default;
  }

  .detail {
    overflow-wrap: anywhere;
  }

  .nothing {
    padding: 10px 12px;
  }

  li {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    column-gap: 10px;
    padding: 5px 10px;
    border-radius: 7px;
    cursor: pointer;
  }

  li[aria-selected='true'] {
    background: var(--chip);
  }

  i {
    grid-row: span 2;
    width: 10px;
    height: 10px;
    border-radius: 50%;
  }
</style>
