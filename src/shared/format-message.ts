// Puts a message into words, for main and the pages alike.
import { IntlMessageFormat } from 'intl-messageformat';
import { localeOf, type Language } from './languages.ts';
import { formatLength } from './lengths.ts';
import { keyOf, type Joiner, type Message, type MessageValue, type NameKind, type Sayable } from './message.ts';
import { capitalize } from './text.ts';
import { formatDate, formatDateTime, formatWeekday, SCRIPT_STYLE, type TimeStyle } from './time-style.ts';
import { DAY_MS } from './units.ts';
import { formatClockTime } from './wall-clock.ts';

/** One language's words. Whatever it lacks is said in English. */
export interface Catalog {
  /** Each message's ICU pattern is under its key. */
  readonly patterns: ReadonlyMap<string, string>;
  readonly nameOf?: (kind: NameKind, english: string, tz?: string) => string | undefined;
}

export const ENGLISH_CATALOG: Catalog = { patterns: new Map() };

const QUOTES: Record<Language, readonly [open: string, close: string]> = {
  en: ["'", "'"],
  de: ['„', '“'],
  fr: ['«\u00a0', '\u00a0»'],
  es: ['«', '»'],
  pt: ['“', '”'],
  ja: ['「', '」'],
  zh: ['“', '”'],
};

const MARKS = { comma: ', ', semicolon: '; ', dot: ' · ', sentences: ' ' };
const OWN_MARKS: Partial<Record<Language, Partial<typeof MARKS>>> = {
  fr: { semicolon: '\u00a0; ' },
  ja: { comma: '、', semicolon: '；', sentences: '' },
  zh: { comma: '，', semicolon: '；', sentences: '' },
};

function joined(items: readonly string[], joiner: Joiner, language: Language): string {
  if (joiner !== 'and' && joiner !== 'or')
    return items.filter((item) => item !== '').join(OWN_MARKS[language]?.[joiner] ?? MARKS[joiner]);
  if (items.length < 2) return items.join();
  // British lists have no comma before their last item.
  const locale = language === 'en' ? 'en-GB' : localeOf(language);
  return new Intl.ListFormat(locale, { type: joiner === 'and' ? 'conjunction' : 'disjunction' }).format(items);
}

/** Patterns come from the source and the catalogues alone, so their number is bounded. */
const formats = new Map<string, IntlMessageFormat>();

function formatOf(pattern: string, language: Language): IntlMessageFormat {
  const key = language + pattern;
  const format = formats.get(key) ?? new IntlMessageFormat(pattern, localeOf(language), undefined, { ignoreTag: true });
  formats.set(key, format);
  return format;
}

const PLACEHOLDER = /\{(\w+)\}/g;

const plainPatterns = new Map<string, boolean>();

/** The first use of ICU loads its number formats, which would make `orrery now` a quarter slower. Most patterns need none. */
function isPlain(pattern: string): boolean {
  const plain = plainPatterns.get(pattern) ?? !/['{}]/.test(pattern.replace(PLACEHOLDER, ''));
  plainPatterns.set(pattern, plain);
  return plain;
}

function filledIn(message: Message, style: TimeStyle, catalog: Catalog): string {
  const translation = catalog.patterns.get(keyOf(message));
  const pattern = translation ?? message.english;
  if (!message.values) return pattern;
  const written = (name: string, value: Sayable): string => {
    const text = formatMessage(value, style, catalog);
    // In many languages a short date or unit ends in a full stop, which then ends the sentence too.
    return translation?.includes(`{${name}}.`) ? text.replace(/(?<=\p{L})\.$/u, '') : text;
  };
  const byName: Record<string, string | number> = {};
  for (const [name, value] of Object.entries(message.values))
    byName[name] = typeof value === 'object' ? written(name, value) : value;
  if (isPlain(pattern)) return pattern.replace(PLACEHOLDER, (whole, name: string) => String(byName[name] ?? whole));
  return formatOf(pattern, translation === undefined ? 'en' : style.language).format<string>(byName) as string;
}

export function formatMessage(value: MessageValue, style: TimeStyle, catalog: Catalog): string {
  if (typeof value !== 'object') return String(value);
  if ('english' in value) return filledIn(value, style, catalog);
  if ('timeOfDayMs' in value) return formatClockTime(value.timeOfDayMs, style);
  if ('day' in value) return formatDate(value.day * DAY_MS, style, value.form ?? 'date');
  if ('weekday' in value) return formatWeekday(value.weekday, style, value.form);
  if ('localMs' in value) return formatDateTime(value.localMs, style, value.form);
  if ('lengthMs' in value) return formatLength(value.lengthMs, style.language);
  if ('name' in value) return catalog.nameOf?.(value.kind, value.name, value.tz) ?? value.name;
  if ('quoted' in value) return QUOTES[style.language].join(value.quoted);
  if ('capitalized' in value) return capitalize(formatMessage(value.capitalized, style, catalog));
  const items = value.list.map((item) => formatMessage(item, style, catalog));
  return joined(items, value.joiner, style.language);
}

/** Puts a value into one reader's words. */
export type Say = (value: MessageValue) => string;

/** Says something as scripts and the log get it. */
export const inEnglish = (value: MessageValue): string => formatMessage(value, SCRIPT_STYLE, ENGLISH_CATALOG);
