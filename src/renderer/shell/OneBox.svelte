<script lang="ts" module>
  import { asSentence, msg, sentences } from '../../shared/message.ts';
  import type { OutputOf } from '../lib/api.svelte.ts';

  export type Reading = OutputOf<'read_text'>['readings'][number];

  /** The window and the popover each do their own thing with a time. */
  export interface TimeAction {
    readonly label: string;
    readonly run: (reading: Reading) => void;
    /** Shows a time while it is still being typed, and returns what takes that back. */
    readonly preview?: (reading: Reading) => () => void;
  }
</script>

<script lang="ts">
  import { call, type FoundPlace } from '../lib/api.svelte.ts';
  import { dateOrder } from '../lib/format.ts';
  import { route } from '../lib/route.svelte.ts';
  import { changePlace } from '../lib/saved-places.ts';
  import { addSpacecraft } from '../lib/saved-spacecraft.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { app } from '../lib/settings.svelte.ts';
  import { announceReminder } from '../reminders/commands.ts';
  import ReplyPanel from '../replies/ReplyPanel.svelte';
  import { PERSON_TIP, placeEntry } from '../ui/place-entries.ts';
  import SearchBox, { type Entry, type Found } from '../ui/SearchBox.svelte';

  interface Props {
    label: string;
    shortcut?: string;
    onpick: (place: FoundPlace) => void;
    onTime: TimeAction;
  }

  const { label, shortcut, onpick, onTime }: Props = $props();
  /** This is the most that read_text takes. */
  const MAX_LENGTH = 1000;

  let box = $state<SearchBox>();
  export const focus = (): void => box?.focus();
  export const clear = (): void => box?.clear();

  let replyPanel = $state<ReplyPanel>();

  function show(address: string): void {
    if (route.view === 'popover') window.open(address);
    else location.hash = address;
  }

  function entryOf(reading: Reading, text: string): Entry {
    const { kind, title, detail, notes, spans, alternative, name = '' } = reading;
    if (reading.location)
      return { ...placeEntry({ label: title, region: detail, location: reading.location }, onpick), notes };
    const entry = { label: title, detail, notes, spans };
    const { changes, undo, spacecraft } = reading;
    if (spacecraft !== undefined) return { label: title, detail, notes, run: () => addSpacecraft(spacecraft) };
    if (changes && undo) {
      const run = (): Promise<void> =>
        changePlace(changes, undo, say(sentences(msg('{name}: {detail}', { name: title, detail }), ...notes)));
      const label =
        changes.id === app.settings?.homeId ? t('Save for yourself') : t('Save for {name}', { name: title });
      return { ...entry, label, run };
    }
    if (kind === 'find_date') return { ...entry, run: () => show(`#calendars/${encodeURIComponent(name)}`) };
    if (kind === 'reminder') {
      const save = async (): Promise<void> =>
        announceReminder(await call('save_reminder', { text, alternative, dateOrder: dateOrder() }));
      return { ...entry, label: t('Remind me: {title}', { title }), run: save };
    }
    if (kind !== 'show_time') return entry;
    const { run, preview } = onTime;
    return {
      ...entry,
      label: onTime.label,
      detail: say(asSentence(title)),
      run: () => run(reading),
      preview: preview && (() => preview(reading)),
    };
  }

  async function find(text: string): Promise<Found> {
    if (text.length > MAX_LENGTH)
      return { entries: [], problem: t('That is too long to read. Paste only the part with the time.') };
    const { readings: all, problem } = await call('read_text', { text, dateOrder: dateOrder() });
    // With Earth only, a spacecraft is offered just to someone who has plainly asked for it.
    const isAskedFor = all[0]?.spacecraft !== undefined && all[0].notes.length === 0;
    const readings = all.filter(({ spacecraft }) => !spacecraft || !app.settings?.earthOnly || isAskedFor);
    const [first] = readings;
    const hasPanel = first?.kind === 'show_time';
    // Several times are a choice to make, so the panel lists them, unless the text may be meant as something else.
    if (hasPanel && (first.proposalCount ?? 1) > 1 && readings.every(({ kind }) => kind === 'show_time'))
      return { entries: [], hasPanel, spans: first.spans };
    const hasOnlyPlaces =
      !isAskedFor && readings.every(({ location, isLabelled, spacecraft }) => spacecraft ?? (location && !isLabelled));
    return {
      entries: readings.map((reading) => entryOf(reading, text)),
      problem,
      hasPanel,
      tip: hasOnlyPlaces ? say(PERSON_TIP) : undefined,
    };
  }

  /** Tells whether a text is one time and no more, rather than a message. */
  function isBareTime({ text, entries }: Found & { text: string }): boolean {
    const spans = entries[0]?.spans;
    if (!spans) return false;
    return [...text.matchAll(/\p{L}/gu)].every(({ index }) =>
      spans.some(({ start, end }) => start <= index && index < end),
    );
  }

  function openInMeet(startIso: string): void {
    show(`#meet/${startIso}`);
    if (route.view !== 'popover') box?.clear();
  }
</script>

<SearchBox
  bind:this={box}
  {label}
  placeholder={t('A person, a time, a reminder or a question')}
  listLabel={t('Places, times, reminders and answers')}
  {shortcut}
  {find}
  isPanelInline={route.view === 'popover'}
  onpanel={() => replyPanel?.focus()}
>
  {#snippet panel(found)}
    <ReplyPanel
      bind:this={replyPanel}
      text={found.text}
      isAlone={found.entries.length === 0}
      isBrief={onTime.preview !== undefined || isBareTime(found)}
      onmeet={openInMeet}
    />
  {/snippet}
</SearchBox>
