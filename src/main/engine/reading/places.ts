// The zones and places that a text names. A word is a place only where the text treats it as one.
import { msg, msgWithId, quoted, sentences, type Note } from '../../../shared/message.ts';
import { InputError } from '../../util/errors.ts';
import { foldName } from '../../util/names.ts';
import { foundName, type PlaceReading } from '../places/found-place.ts';
import { readNamedPlace, type KnownPlaces } from '../places/named-place.ts';
import type { Phrase } from './chart.ts';
import type { Role } from './lexicon.ts';
import type { Part, Scan } from './scan.ts';
import { endsSentence, isAfterNoun, isFiller, roleAt, roleBefore, startsName } from './surroundings.ts';
import { isUnspaced, textOf, type Run, type Token } from './tokens.ts';
import { unspacedNamesAt } from './unspaced-places.ts';

const MAX_PLACE_WORDS = 7;
const MAX_LABEL_WORDS = 10;
/** Each look-up takes a fraction of a millisecond, and a long message could ask for thousands. */
const MAX_LOOK_UPS = 80;
const MAX_HOURS_BEFORE_PLACES = 4;

const WELL_KNOWN_POPULATION = 300_000;

export const wordAsPlace = (place: string): Note =>
  msgWithId('reading.word_as_place', 'Reading “{place}” as the place whose time it is.', { place });

export interface PlacePart extends Part {
  /** "In Tokyo" and "Tokyo time" say that it is a place. Any other only stands beside the time. */
  readonly isAnnounced: boolean;
  /** The sentence goes on to say what happens there, so the place may give no clock. */
  readonly isVenue?: boolean;
}

/** A stretch lies between the parts of a time and the ends of sentences. Its words are what spaces part. */
interface Stretch {
  readonly words: readonly Run[];
  readonly followsPart: boolean;
  readonly precedesPart: boolean;
}

function stretchesOf(scan: Scan, used: readonly Run[]): Stretch[] {
  const { tokens } = scan.text;
  const isUsed = tokens.map((_, at) => used.some(({ from, to }) => from <= at && at < to));
  const isBreak = (at: number): boolean =>
    isUsed[at] === true ||
    endsSentence(scan, at) ||
    tokens[at]?.type === 'opaque' ||
    /^[·|=]$/.test(tokens[at]?.key ?? '') ||
    (tokens[at]?.key === '/' && !tokens[at].isJoined);
  // The name starts a word of its own in "heure d'Athènes", and ends one in "Tokio-Zeit".
  const isLead = (at: number): boolean => roleBefore(scan, at, 'zoneOf') !== undefined;
  const stretches: Stretch[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const [start, words] = [at, [] as Run[]];
    for (; at < tokens.length && !isBreak(at); at++) {
      const { type, isJoined, key } = tokens[at] as Token;
      const last = words.at(-1);
      if (type === 'mark') continue;
      const isSameWord =
        last &&
        tokens.slice(last.to, at + 1).every((each) => each.isJoined) &&
        /^[a-z\d]/.test(key) &&
        isJoined &&
        !isUnspaced(tokens[last.from]?.text) &&
        !isLead(at) &&
        !(tokens[at - 1]?.key === '-' && roleAt(scan, at, 'zone'));
      if (isSameWord) words[words.length - 1] = { from: last.from, to: at + 1 };
      else words.push({ from: at, to: at + 1 });
    }
    if (words.length > 0)
      stretches.push({ words, followsPart: isUsed[start - 1] === true, precedesPart: isUsed[at] === true });
  }
  return stretches;
}

const ORDINARY_ROLES: readonly Role[] = [
  'filler',
  'small',
  'pronoun',
  'determiner',
  'and',
  'or',
  'to',
  'for',
  'but',
  'not',
  'before',
  'after',
  'until',
  'except',
  'every',
  'heading',
  'now',
  'end',
  'ago',
];
const TIME_KINDS = [
  '<weekday>',
  '<month>',
  '<which>',
  '<unit>',
  '<number>',
  '<ordinal>',
  '<meridiem>',
  '<partOfDay>',
  '<day>',
  '<event>',
];

class PlaceFinder {
  readonly #scan: Scan;
  readonly #known: KnownPlaces;
  #lookUps = 0;

  constructor(scan: Scan, known: KnownPlaces) {
    this.#scan = scan;
    this.#known = known;
  }

  #text(run: Run): string {
    return textOf(this.#scan.text, run);
  }

  #isAbbreviation(word: Run): boolean {
    return /^(?!OK$|[AP]M$)[A-Z]{2,5}$/.test(this.#text(word).replaceAll('.', ''));
  }

  #hasMeaning({ from, to }: Run, symbols: readonly string[]): boolean {
    return symbols.some((symbol) => this.#scan.chart.at(from, symbol).some((each) => each.to >= to));
  }

  #isOrdinary(word: Run): boolean {
    if (this.#isAbbreviation(word)) return this.#hasMeaning(word, ['filler', 'pronoun', '<weekday>', '<month>']);
    const isListed = this.#scan.grammar.notPlaces.has(this.#text(word).toLowerCase());
    return isListed || this.#hasMeaning(word, [...ORDINARY_ROLES, ...TIME_KINDS]);
  }

  #announcerOf({ from }: Run): Phrase | undefined {
    const start = roleBefore(this.#scan, from, 'the')?.from ?? from;
    return (['zoneOf', 'in', 'inPlace', 'on', 'at'] as const)
      .map((role) => roleBefore(this.#scan, start, role))
      .find(Boolean);
  }

  #isLikely(
    text: string,
    { place: { kind } }: PlaceReading,
    evidence: 'announced' | 'after' | 'before' | 'capitals',
  ): boolean {
    if (evidence === 'capitals') return kind === 'zone' || text === 'UTC' || text === 'GMT';
    if (kind === 'saved' || kind === 'body' || kind === 'zone') return true;
    const looksLikeName =
      evidence === 'announced' ? text.length > 3 : evidence === 'after' && /^\p{Lu}\p{Ll}{3}/u.test(text);
    return looksLikeName || this.#known.gazetteer().isPlainName(text);
  }

  #lookUp(text: string): { name: string; reading: PlaceReading } | undefined {
    for (const name of this.#scan.grammar.placeNames?.(text) ?? [text]) {
      const reading = readNamedPlace(name, this.#known);
      if (reading && !reading.isPartial) return { name, reading };
    }
    return undefined;
  }

  /** Many first names are also a town's, or another spelling of a city's: Anna, George, Sam. */
  #mayBePerson(text: string, { place, isGuess }: PlaceReading): boolean {
    if (isGuess || place.kind === 'saved' || !/^\p{L}\p{Ll}+$/u.test(text)) return false;
    const isShortAlias = /^\p{Lu}/u.test(text) && text.length <= 4 && foldName(text) !== foldName(place.label);
    const isTown = place.kind === 'city' && (place.weight < WELL_KNOWN_POPULATION || isShortAlias);
    return isTown || this.#scan.grammar.givenNames.has(text.toLowerCase());
  }

  #unspacedPlaceAt({ words, followsPart, precedesPart }: Stretch, from: number): PlacePart | undefined {
    const stretch = { from: (words[0] as Run).from, to: (words.at(-1) as Run).to, followsPart, precedesPart };
    for (const { name: run, isZone, ...standing } of unspacedNamesAt(this.#scan, stretch, from)) {
      if (this.#isOrdinary(run)) continue;
      if (this.#lookUps++ >= MAX_LOOK_UPS) return undefined;
      const text = this.#text(run);
      const { name, reading } = this.#lookUp(text) ?? {};
      if (!name || !reading || !(isZone || this.#isLikely(name, reading, 'before'))) continue;
      const notes = standing.isVenue ? [wordAsPlace(text)] : [];
      return { ...standing, slots: { place: { text, reading } }, isWeak: false, notes };
    }
    return undefined;
  }

  /** Reads the longest place that starts at one word of a stretch. */
  #placeAt(stretch: Stretch, start: number, previous?: Run): PlacePart | undefined {
    const { words, followsPart, precedesPart } = stretch;
    const scan = this.#scan;
    const first = words[start] as Run;
    if (isUnspaced(this.#text(first))) return this.#unspacedPlaceAt(stretch, first.from);
    const onlyFillers = (some: readonly Run[]): boolean =>
      some.every((word) => this.#hasMeaning(word, ['filler', 'possessive']));
    const isFirst = onlyFillers(words.slice(0, start));
    const announcer = this.#announcerOf(first);
    // "At" announces a place only straight after the time, as in "09:00 at Jezero".
    const isAfterIn = announcer !== undefined && announcer.value !== 'at';
    // A word such as "im" holds an article, and so stands before ordinary nouns far more often than before names.
    const isAfterArticle = announcer !== undefined && this.#hasMeaning(announcer, ['determiner']);
    for (let end = Math.min(start + MAX_PLACE_WORDS, words.length); end > start; end--) {
      const own = words.slice(start, end);
      const last = own.at(-1) as Run;
      const afterName =
        last.to + Number(/^[.-]$/.test(scan.text.tokens[last.to]?.key ?? '') && scan.text.tokens[last.to]?.isJoined);
      const zoneWord = roleAt(scan, afterName, 'zone') ?? roleAt(scan, last.to, 'placeMark');
      const endsInTime = own.length > 1 && this.#hasMeaning(last, ['zone']);
      const isAnnounced = isAfterIn || zoneWord !== undefined || endsInTime;
      const isBefore = isFirst && precedesPart && onlyFillers(words.slice(end));
      // "9am Tokyo to Berlin" names the place to convert to.
      const isTarget = previous && end === words.length && roleAt(scan, previous.to, 'to')?.to === first.from;
      const evidence = isAnnounced
        ? 'announced'
        : (isFirst && followsPart) || isTarget
          ? 'after'
          : isBefore
            ? 'before'
            : own.length === 1 && this.#isAbbreviation(first)
              ? 'capitals'
              : undefined;
      // In a pasted chat, the speaker's name stands between the stamp and a colon.
      const isSpeaker = scan.text.tokens[first.from - 1]?.key === ']' && scan.text.tokens[last.to]?.key === ':';
      // In "suits me (Havana time)" the small word is no code of a state.
      const isBeforeAside =
        own.length > 1 && scan.text.tokens[first.to]?.key === '(' && /^\p{Ll}{1,3}$/u.test(this.#text(first));
      if (!evidence || isSpeaker || isBeforeAside || roleAt(scan, last.to, 'wrote')) continue;

      const closes =
        this.#text({ from: first.from, to: last.to }).includes('(') && scan.text.tokens[last.to]?.key === ')';
      const run = { from: first.from, to: last.to + Number(closes) };
      const text = this.#text(run).replace(/^(?:[A-Z]\.)+[A-Z]$/, (dotted) => dotted.replaceAll('.', ''));
      const isProper =
        isAnnounced && !isAfterArticle && /^\p{Lu}\p{Ll}{3}/u.test(text) && !this.#hasMeaning(first, TIME_KINDS);
      const isOrdinary = own.every((word) => this.#isOrdinary(word))
        ? !isProper
        : own.length > 1 && !endsInTime && this.#isOrdinary(last) && !/^\d/.test(this.#text(last));
      // The list of places would pass over the 0900 of "0900 Tokyo" as it does a postal code.
      const isHour = /^\d/.test(text) && this.#hasMeaning(first, ['<clock>']);
      const startsOrdinary =
        isHour || (this.#hasMeaning(first, ['filler', 'pronoun', 'determiner']) && !this.#isAbbreviation(first));
      const isName =
        this.#hasMeaning(run, ['placeName']) || (own.length > 1 && !isOrdinary && startsName(scan, first.from));
      if ((isOrdinary || startsOrdinary) && !isName && !this.#known.saved().some(({ label }) => label === text))
        continue;
      if (this.#lookUps++ >= MAX_LOOK_UPS) return undefined;
      const { name, reading } = this.#lookUp(text) ?? {};
      const mayBeNoun = isAfterArticle || (evidence === 'after' && scan.grammar.capitalizesNouns === true);
      if (
        !name ||
        !reading ||
        !this.#isLikely(name, reading, mayBeNoun && evidence !== 'capitals' ? 'before' : evidence)
      )
        continue;
      const extent = { from: announcer?.from ?? run.from, to: Math.max(run.to, zoneWord?.to ?? 0) };
      // "À Marie" may as well say to whom.
      const isSure = isAnnounced && !(announcer?.value === 'inPlace' && !zoneWord);
      const notes = !isSure && this.#mayBePerson(text, reading) ? [wordAsPlace(text)] : [];
      return { ...extent, slots: { place: { text, reading } }, isWeak: false, notes, isAnnounced };
    }
    return undefined;
  }

  placesIn(stretch: Stretch): PlacePart[] {
    const places: PlacePart[] = [];
    for (const [start, word] of stretch.words.entries()) {
      const place = word.from < (places.at(-1)?.to ?? 0) ? undefined : this.#placeAt(stretch, start, places.at(-1));
      if (place) places.push(place);
    }
    return places;
  }

  placeAtStartOf(stretch: Stretch): PlacePart | undefined {
    const [first] = stretch.words;
    return (
      first &&
      this.#placeAt(stretch, Number(stretch.words.length > 1 && this.#hasMeaning(first, ['in', 'inPlace', 'on'])))
    );
  }

  get isExhausted(): boolean {
    return this.#lookUps > MAX_LOOK_UPS;
  }

  /** One word alone after the time, or a name in capitals, may be a town that the list lacks. */
  loneNameIn({ words, followsPart }: Stretch): string | undefined {
    const named = words.filter((word) => !this.#hasMeaning(word, ['filler']));
    const [first, last] = [named[0], named.at(-1)];
    if (
      !followsPart ||
      !first ||
      !last ||
      this.#isOrdinary(first) ||
      this.#scan.text.tokens[first.from - 1]?.key === ':'
    )
      return undefined;
    // Where nouns have capitals, a word without one in a text that uses them is the sentence's verb.
    const { grammar, text } = this.#scan;
    if (grammar.capitalizesNouns && /^\p{Ll}/u.test(this.#text(first)) && /^\p{Lu}/u.test(text.plain)) return undefined;
    // In "à la pointe du Raz" only the last word has a capital.
    const isLed = !grammar.capitalizesNouns && this.#hasMeaning(words[0] as Run, ['inPlace']) && named.length <= 3;
    if (isLed && /^\p{Lu}/u.test(this.#text(last))) return this.#text({ from: first.from, to: last.to });
    const isName =
      named.length === 1
        ? this.#scan.chart.isUnknownWord(first.from)
        : named.length <= 3 && named.every((word) => /^\p{Lu}\p{Ll}/u.test(this.#text(word)));
    return isName ? this.#text({ from: first.from, to: last.to }) : undefined;
  }

  /** A word that has the look and the position of a place must not be passed over in silence. */
  unknownPlaceIn({ words, followsPart }: Stretch): string | undefined {
    const [first, second, third] = words;
    if (!first || !followsPart) return undefined;
    const lead = roleAt(this.#scan, first.from, 'zoneOf');
    const led = lead && words.find(({ to }) => to > lead.to);
    if (led) return this.#isOrdinary(led) ? undefined : this.#text({ from: lead.to, to: led.to });
    const isIn = this.#hasMeaning(first, ['in']) && !this.#hasMeaning(first, ['determiner']);
    const word = isIn ? second : first;
    if (!word || this.#isOrdinary(word) || /\d/.test(this.#text(word))) return undefined;
    const name = this.#text(word);
    const isTimeOf = roleAt(this.#scan, word.to, 'zone') !== undefined && /^\p{Lu}/u.test(name);
    const isName = /^\p{Lu}/u.test(name) || (isIn && !third);
    return (isIn && isName) || isTimeOf || /^[A-Z]{1,4}T$/.test(name) ? name : undefined;
  }
}

export interface FoundPlaces {
  readonly places: readonly PlacePart[];
  /** This name stands where a place would, and is none that is known. */
  readonly unknownName?: string;
  /** This name follows the time, and could be a place. */
  readonly loneName?: string;
  /** The text was too long for all of it to be searched. */
  readonly isPartial: boolean;
}

export function findPlaces(scan: Scan, used: readonly Run[], known: KnownPlaces): FoundPlaces {
  const finder = new PlaceFinder(scan, known);
  // What follows a time is searched first, as a zone is likeliest there.
  const stretches = stretchesOf(scan, used).sort((a, b) => Number(b.followsPart) - Number(a.followsPart));
  const found = stretches.map((stretch) => ({ stretch, places: finder.placesIn(stretch) }));
  return {
    places: found.flatMap(({ places }) => places).sort((a, b) => a.from - b.from),
    unknownName: found
      .map(({ stretch, places }) => (places.length > 0 ? undefined : finder.unknownPlaceIn(stretch)))
      .find(Boolean),
    loneName: stretches.map((stretch) => finder.loneNameIn(stretch)).find(Boolean),
    isPartial: finder.isExhausted,
  };
}

export function unknownPlace(name: string, known: KnownPlaces): InputError {
  const [near] = known.gazetteer().search(name, 1);
  const fix = near
    ? msg('Did you mean {name}?', { name: foundName(near) })
    : msg('Try a city, or an offset such as UTC+2.');
  return new InputError(
    'unknown_place',
    sentences(msg('No place or zone is called {typed}.', { typed: quoted(name) }), fix),
  );
}

/** Reads a zone as invitations name it: `(UTC-05:00) Eastern Time`. That offset is winter's all year, so the name counts. */
function withListedZone(scan: Scan, known: KnownPlaces): Scan {
  const { plain, tokens } = scan.text;
  const label = /\((?:UTC|GMT)(?:[+-]\d\d:\d\d)?\) ?\p{Lu}[^\d!?;|\n]*/u.exec(plain);
  const words = label?.[0].trim().split(' ').slice(0, MAX_LABEL_WORDS) ?? [];
  // Other words may follow the name, so the longest start that is wholly understood is taken.
  for (let length = words.length; label && length > 1; length--) {
    const text = words.slice(0, length).join(' ');
    const reading = known.gazetteer().read(text);
    if (!reading || reading.isPartial) continue;
    const from = tokens.findIndex(({ at }) => at >= label.index);
    let to = tokens.findLastIndex(({ at }) => at < label.index + text.length) + 1;
    while (
      to > from &&
      isFiller(scan, to - 1) &&
      roleAt(scan, to - 1, 'zone') === undefined &&
      tokens[to - 1]?.type === 'word'
    )
      to--;
    const zone: Part = { from, to, slots: { place: { text, reading } }, isWeak: false, notes: [] };
    const others = scan.parts.filter((part) => part.to <= from || part.from >= to);
    return { ...scan, parts: [...others, zone].sort((a, b) => a.from - b.from) };
  }
  return scan;
}

/** In "0900 PST tomorrow" and "evening in Sydney on Friday" the place speaks for the hour before it. */
function withHoursBeforePlaces(scan: Scan, known: KnownPlaces): Scan {
  const isHour = ({ isWeak, slots: { times, partsOfDay } }: Part): boolean =>
    isWeak && (times !== undefined || (partsOfDay !== undefined && !partsOfDay.items[0]?.isOccasion));
  if (!scan.parts.some(isHour) || scan.parts.some(({ isWeak, slots }) => !isWeak && slots.times)) return scan;
  const finder = new PlaceFinder(scan, known);
  const places = stretchesOf(scan, scan.parts)
    .filter(({ words }) => scan.parts.some((part) => isHour(part) && part.to === words[0]?.from))
    .slice(0, MAX_HOURS_BEFORE_PLACES)
    .flatMap((stretch) => finder.placeAtStartOf(stretch) ?? []);
  const isSure = (part: Part): boolean => {
    const place = isHour(part) ? places.find(({ from }) => from === part.to) : undefined;
    // In "2 PT sessions" the number counts what follows.
    const isClosed = (at: number): boolean =>
      at === scan.text.tokens.length || isFiller(scan, at) || scan.parts.some(({ from }) => from === at);
    if (!place || !isClosed(place.to)) return false;
    if (place.slots.place?.reading.place.kind === 'zone') return true;
    // "Movie night in Paris" and "table for 4 in London" give no hour.
    if (part.slots.partsOfDay) return !isAfterNoun(scan, part) && !roleBefore(scan, part.from, 'determiner');
    return (
      part.from === 0 || (/^\d{4}$/.test(textOf(scan.text, part)) && scan.chart.at(part.from, '<year>').length === 0)
    );
  };
  return { ...scan, parts: scan.parts.map((part) => (isSure(part) ? { ...part, isWeak: false } : part)) };
}

/** Revises the parts of a text where only the names of places can tell what they are. */
export const withKnownPlaces = (scan: Scan, known: KnownPlaces): Scan =>
  withHoursBeforePlaces(withListedZone(scan, known), known);
