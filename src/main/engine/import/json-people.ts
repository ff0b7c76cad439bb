// Finds the people in a JSON file, wherever they are nested, and flattens each into named fields.
import { msg } from '../../../shared/message.ts';
import { isRecord } from '../../../shared/records.ts';
import { JSON_LIMITS, tryParseJson } from '../../util/json.ts';
import { memoize } from '../../util/memo.ts';
import { gridToTable } from './grid.ts';
import { headerScore } from './header-rows.ts';
import { headerWords, isForeignKey, readHeader } from './headers.ts';
import { isNameMeaning, isPlaceMeaning, type Meaning } from './meanings.ts';
import { MAX_COLUMNS, MAX_LINES, quoteFew, recordsToTable, unreadable, type Table } from './table.ts';

type Fields = Map<string, string>;
type JsonObject = Record<string, unknown>;

const PEOPLE_KEY =
  /^(?:people|persons?|users?|members?|employees?|workers?|staff|contacts?|connections|colleagues|participants|attendees|teammates|crew|reports|subordinates)$/;
/** In an organisation chart, the people who hold such a list are people too. */
const REPORTS_KEY = /^(?:reports|subordinates)$/;
/** Such a list describes the file, or what its people refer to. */
const REFERENCE_KEY = /^(?:fields|columns|offices|sites|locations|departments|countries|zones|timezones|holidays)$/;

/** Python writes NaN for an empty cell, and people leave comments and last commas. Strings are stepped over. */
function withoutSlips(text: string): string {
  return text.replace(
    /"(?:[^"\\\n]|\\.){0,9999}"?|(?:\/\/|#).*|,(?=\s{0,200}[\]}])|\bNaN\b|-?\bInfinity\b/g,
    (token) => (token.startsWith('"') ? token : /^[-NI]/.test(token) ? 'null' : ''),
  );
}

function parseJsonOrLines(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const mended = withoutSlips(text);
    const whole = tryParseJson(mended);
    if (whole !== undefined) return whole;
    const lines = mended.split(/[\r\n]+/).filter((line) => line.trim() !== '');
    if (lines.every((line) => tryParseJson(line) !== undefined)) return lines.map(tryParseJson);
    throw unreadable(msg('The file is not valid JSON: {fault}.', { fault: (error as Error).message.slice(0, 200) }));
  }
}

const isScalar = (value: unknown): value is string | number | boolean => value !== null && typeof value !== 'object';
/** JSON.parse turns a number such as 1e999 into Infinity, which the file does not say. */
const isOverflow = (value: unknown): boolean => typeof value === 'number' && !Number.isFinite(value);
const textOf = (value: unknown): string => (isOverflow(value) ? 'too large' : isScalar(value) ? String(value) : '');
const lastWord = (key: string): string => headerWords(key).at(-1) ?? '';

/** Returns the key under which an item of a person's own list goes: an address's type, or a custom field's name. */
function itemKey(item: JsonObject, index: number): string {
  const fieldName = 'value' in item ? textOf(item.label ?? item.name ?? item.key) : '';
  const type = textOf(item.type ?? item.location_type).toLowerCase();
  return fieldName || (/^(?:work|home|other)$/.test(type) ? type : String(index + 1));
}

function flatten(value: unknown, path: string, into: Fields, depth = 0): Fields {
  if (depth > JSON_LIMITS.depth || into.size > MAX_COLUMNS) return into;
  const under = (key: string): string => (path === '' ? key : `${path}.${key}`);
  if (/^(?:workHours|trips)$/.test(path) && typeof value === 'object' && value !== null) {
    // These two are a location's own, and are read whole.
    into.set(path, JSON.stringify(value));
  } else if (Array.isArray(value) && value.some(isRecord)) {
    if (PEOPLE_KEY.test(lastWord(path))) return into;
    const items = value.filter(isRecord).slice(0, 50);
    const keys = items.map(itemKey);
    items.forEach((item, index) => {
      const key = keys[index] ?? '';
      if (keys.indexOf(key) === index) flatten(item, under(key), into, depth + 1);
    });
  } else if (isRecord(value)) {
    // Personio and others wrap each value with its caption.
    if (path !== '' && 'value' in value) return flatten(value.value, path, into, depth + 1);
    for (const [key, inner] of Object.entries(value)) flatten(inner, under(key), into, depth + 1);
  } else {
    into.set(path, Array.isArray(value) ? value.map(textOf).filter(Boolean).join(',') : textOf(value));
  }
  return into;
}

/** All the lists at one path are one collection, as the members of every team are. */
interface Collection {
  readonly path: string;
  readonly key: string;
  readonly entries: { fields: Fields | undefined; position: number }[];
}

class PeopleFinder {
  readonly collections = new Map<string, Collection>();
  readonly grids: unknown[][][] = [];
  readonly #header = memoize(readHeader);
  #position = 0;

  has(fields: Fields | undefined, test: (meaning: Meaning) => boolean): boolean {
    return [...(fields ?? [])].some(([name, text]) => text !== '' && test(this.#header(name)?.meaning ?? 'ignored'));
  }

  /** `inherited` is the place of the office or team under which these people are listed. */
  walk(value: unknown, path: string, key: string, inherited: Fields, depth: number): void {
    if (depth > JSON_LIMITS.depth)
      throw unreadable(msg('The file is nested more than {limit} deep.', { limit: JSON_LIMITS.depth }));
    if (Array.isArray(value)) {
      if (value.length > 0 && value.every(Array.isArray) && !value.flat().some(isRecord)) this.grids.push(value);
      else if (value.flat().some(isRecord) || path === '')
        for (const item of value.flat()) this.#addItem(item, `${path}[]`, key, inherited, depth);
    } else if (isRecord(value) && this.#isKeyedList(value)) {
      for (const [name, item] of Object.entries(value)) this.#addItem(item, `${path}[]`, key, inherited, depth, name);
    } else if (isRecord(value)) {
      this.#walkFields(value, path, inherited, depth);
    }
  }

  #walkFields(object: JsonObject, path: string, inherited: Fields, depth: number): void {
    const own = Object.entries(object).filter(
      ([name, value]) => isScalar(value) && isPlaceMeaning(this.#header(name)?.meaning ?? 'ignored'),
    );
    // A reply's own "offset" is that of its page.
    const places = own.filter(([name]) => name !== 'offset').map(([name, value]) => [name, textOf(value)] as const);
    for (const [key, value] of Object.entries(object)) {
      const isOwnDetail =
        path.includes('[]') && !PEOPLE_KEY.test(lastWord(key)) && (this.#isDetail(key) || isForeignKey(key));
      if (!isOwnDetail)
        this.walk(value, `${path}.${key}`, key, places.length > 0 ? new Map(places) : inherited, depth + 1);
    }
  }

  #isDetail(key: string): boolean {
    return /^(?:address(?:es)?|locations|names|fields|emails)$/.test(lastWord(key)) || this.#header(key) !== undefined;
  }

  /** Some files key their people by name or by id. */
  #isKeyedList(object: JsonObject): boolean {
    const entries = Object.entries(object);
    const isPlaced = (item: unknown): boolean =>
      isRecord(item) &&
      Object.entries(item).some(
        ([name, value]) =>
          name !== 'offset' && !Array.isArray(value) && isPlaceMeaning(this.#header(name)?.meaning ?? 'ignored'),
      ) &&
      !Object.entries(item).some(([name, value]) => Array.isArray(value) && PEOPLE_KEY.test(lastWord(name)));
    return (
      entries.every(
        ([name, item]) => isRecord(item) && !this.#isDetail(name) && !/^(?:data|profile|meta)$/.test(name),
      ) && entries.some(([, item]) => isPlaced(item))
    );
  }

  #addItem(item: unknown, path: string, key: string, inherited: Fields, depth: number, name?: string): void {
    const collection = this.collections.get(path) ?? { path, key, entries: [] };
    this.collections.set(path, collection);
    if (this.collections.size > MAX_COLUMNS || this.#position > MAX_LINES)
      throw unreadable(
        msg('The file holds over {kinds} kinds of list, or over {limit} entries.', {
          kinds: MAX_COLUMNS,
          limit: MAX_LINES,
        }),
      );
    const fields = isRecord(item) ? flatten(item, '', new Map()) : undefined;
    collection.entries.push({ fields, position: this.#position++ });
    if (!fields || !isRecord(item)) return;
    if (name !== undefined && !this.has(fields, isNameMeaning)) fields.set('name', name);
    if (!this.has(fields, isPlaceMeaning) && PEOPLE_KEY.test(lastWord(key)))
      for (const [header, text] of inherited) fields.set(header, text);
    this.#walkFields(item, path, inherited, depth + 1);
  }
}

/** Returns the collections that most look like people. Teams and offices give way to the people in or beside them. */
function bestCollections(finder: PeopleFinder): Collection[] {
  const all = [...finder.collections.values()].map((collection) => {
    const some = (test: (meaning: Meaning) => boolean): boolean =>
      collection.entries.some(({ fields }) => finder.has(fields, test));
    const word = lastWord(collection.key);
    const isPeople = PEOPLE_KEY.test(word) || some((meaning) => meaning.endsWith('Name'));
    return { ...collection, word, isPeople, isNamed: some(isNameMeaning), isPlaced: some(isPlaceMeaning) };
  });
  const scores = all.map(({ path, word, isPeople, isNamed, isPlaced }) => {
    if (!isPlaced) return Number(isPeople) + Number(isNamed);
    const inner = all.filter((other) => other.path.startsWith(`${path}.`));
    if (isPeople || inner.some((other) => REPORTS_KEY.test(other.word))) return 7;
    const isDetail = all.some((outer) => path.startsWith(`${outer.path}.`) && outer.isNamed && outer.isPlaced);
    if (isDetail || !isNamed) return 3;
    return REFERENCE_KEY.test(word) ? 4 : 5;
  });
  const best = Math.max(...scores);
  return all.filter((_, index) => scores[index] === best);
}

export function readJsonPeople(text: string): Table {
  const json = parseJsonOrLines(text);
  const finder = new PeopleFinder();
  const isChart =
    isRecord(json) &&
    Object.keys(json).some((key) => REPORTS_KEY.test(lastWord(key))) &&
    finder.has(flatten(json, '', new Map()), isPlaceMeaning);
  finder.walk(isChart ? [json] : json, '', '', new Map(), 0);
  const best = bestCollections(finder);
  const entries = best.flatMap((collection) => collection.entries);
  const hasPlaces = entries.some(({ fields }) => finder.has(fields, isPlaceMeaning));

  const [grid] = finder.grids;
  if (grid && !hasPlaces) {
    const rows = [...(isRecord(json) && Array.isArray(json.columns) ? [json.columns] : []), ...grid];
    return gridToTable(rows.map((values, index) => ({ row: index + 1, values: values.map(textOf) })));
  }
  if (isRecord(json) && !hasPlaces) {
    const single = flatten(json, '', new Map());
    if (finder.has(single, isPlaceMeaning) && !entries.some(({ fields }) => finder.has(fields, isNameMeaning)))
      return recordsToTable([single]);
    // What is left is a plain map from each name to its place.
    if (entries.length === 0 && Object.values(json).every(isScalar) && headerScore(Object.keys(json)) === 0) {
      const rows = Object.entries(json).map(([name, value], index) => ({
        row: index + 1,
        values: [name, textOf(value)],
      }));
      return { headers: ['key', 'value'], rows };
    }
  }
  entries.sort((a, b) => a.position - b.position);
  const table = recordsToTable(entries.map(({ fields }) => fields ?? msg('It is not an object.')));
  // A list inside a person is among that person's columns, and one around people may lend them its place.
  const isApart = ({ path }: Collection): boolean =>
    best.every((other) => !`${path}.`.startsWith(`${other.path}.`) && !other.path.startsWith(`${path}.`));
  const others = [...finder.collections.values()].filter(isApart).map(({ key }) => key);
  const passedOver =
    others.length > 0
      ? [{ row: 1, reason: msg('The lists under {names} are not read.', { names: quoteFew(others) }), isOfFile: true }]
      : [];
  return { ...table, passedOver: [...(table.passedOver ?? []), ...passedOver] };
}
