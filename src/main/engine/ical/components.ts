// Reads the structure of an iCalendar file (RFC 5545, 3.1). Values stay text, so that a bad one spoils only its own event.
import { msgWithId } from '../../../shared/message.ts';
import { InputError } from '../../util/errors.ts';
import { withoutFence } from '../../util/text-encoding.ts';

export interface Property {
  readonly value: string;
  /** The parameters as they were written, each after a semicolon. */
  readonly parameters: string;
}

export interface Component {
  readonly name: string;
  readonly properties: Map<string, Property[]>;
  readonly children: Component[];
}

const MAX_DEPTH = 10;
const CONTENT_LINE = /^([\w-]+) *((?:;(?:"[^"]*"|[^":])*)?):(.*)$/s;

export const all = (component: Component, name: string): Property[] => component.properties.get(name) ?? [];
export const first = (component: Component, name: string): Property | undefined => component.properties.get(name)?.[0];

export function parameter({ parameters }: Property, name: string): string | undefined {
  if (parameters === '') return undefined;
  const found = [...parameters.matchAll(/;([\w-]+)=(?:"([^"]*)"|([^;]*))/g)].find(
    ([, key]) => key?.toUpperCase() === name,
  );
  return found && (found[2] ?? found[3]);
}

/** Returns a property's text without its escapes, or an empty text if there is none. */
export function textOf(component: Component, name: string): string {
  const value = first(component, name)?.value ?? '';
  return value.replace(/\\([\\;,nN])/g, (_, escaped: string) => (/n/i.test(escaped) ? '\n' : escaped)).trim();
}

export const keywordOf = (component: Component, name: string): string => textOf(component, name).toUpperCase();

function notACalendar(text: string): InputError {
  if (/<(?:!doctype html|html|form|body)\b/i.test(text.slice(0, 5000)))
    return new InputError(
      'login_page',
      msgWithId(
        'calendar.web_page',
        "This is a web page, such as a login page, and not a calendar. Use the calendar's own .ics address.",
      ),
    );
  return new InputError(
    'unreadable_file',
    text.trim() === ''
      ? msgWithId('calendar.empty', 'This is empty, so it is not an .ics calendar.')
      : msgWithId('calendar.not_a_calendar', 'This has no line BEGIN:VCALENDAR, so it is not an .ics calendar.'),
  );
}

const cutOff = (): InputError =>
  new InputError(
    'unreadable_file',
    msgWithId('calendar.cut_off', 'The calendar is cut off: it has no line END:VCALENDAR.'),
  );

/** A quote that is never closed would take the value with it. */
const LINE_WITH_OPEN_QUOTE = /^([\w-]+)(;.*):([^:]*)$/s;

/** A zone such as UTC-07:00 needs quotes for its colon, and some programs leave them out. */
const LINE_WITH_BARE_OFFSET = /^([\w-]+)(;(?:VALUE=[\w-]+;)?TZID=[^":;]*\d:\d\d\b[^":]*):(\d{8}.*)$/is;

/** In a file that was indented by hand, a folded line is one that starts no property, or goes just one space further. */
function withoutIndent(text: string): string {
  if (!/^[ \t]+BEGIN:V[A-Z]+\s*\n[ \t]+[A-Z]/m.test(text)) return text;
  let [indent, isAfterEdge] = [0, true];
  const lines = text.split('\n').map((line) => {
    const own = line.length - line.trimStart().length;
    const isEdge = /^\s*(?:BEGIN|END):/.test(line);
    const isFolded =
      !isEdge && !isAfterEdge && own > indent && (own === indent + 1 || !/^\s*[A-Z][A-Z\d-]+[;:]/.test(line));
    if (isFolded) return ` ${line.slice(indent + 1)}`;
    if (line.trim() !== '') [indent, isAfterEdge] = [own, isEdge];
    return line.trimStart();
  });
  return lines.join('\n');
}

/** Returns each VCALENDAR of a text. A CalDAV server gives one for each event. */
export function readCalendars(text: string): Component[] {
  const lines = withoutIndent(withoutFence(text).replace(/\r+\n?/g, '\n'))
    .replace(/\n+[ \t](?![ \t]*(?:BEGIN|END):V[A-Z]+ *$)/gm, '')
    .replace(/(?<=END:VCALENDAR)\ufeff?(?=BEGIN)/gi, '\n')
    .split('\n');
  const root: Component = { name: '', properties: new Map(), children: [] };
  const open = [root];
  for (const line of lines) {
    const [, key, parameters = '', value = ''] =
      LINE_WITH_BARE_OFFSET.exec(line.trim()) ??
      CONTENT_LINE.exec(line.trim()) ??
      LINE_WITH_OPEN_QUOTE.exec(line.replaceAll('"', '').trim()) ??
      [];
    const name = key?.toUpperCase();
    if (name === 'BEGIN' || name === 'END') {
      const kind = value.trim().toUpperCase();
      // Closing by name keeps an event that lacks its END from swallowing those after it.
      const depth = open.findLastIndex((component) => component.name === kind);
      if (name === 'BEGIN' && kind === 'VCALENDAR' && depth > 0 && open[depth]?.children.length) throw cutOff();
      if (depth > 0) open.length = depth;
      if (name === 'END') continue;
      const component = { name: kind, properties: new Map(), children: [] };
      open.at(-1)?.children.push(component);
      if (open.length < MAX_DEPTH) open.push(component);
    } else if (name !== undefined) {
      const { properties } = open.at(-1) as Component;
      if (!properties.get(name)?.push({ value, parameters })) properties.set(name, [{ value, parameters }]);
    }
  }
  const calendars = root.children.filter(({ name }) => name === 'VCALENDAR');
  if (calendars.length === 0) throw notACalendar(text);
  // A download that broke off must not replace a whole copy, and free the time of every event that it lacks.
  if (open.length > 1) throw cutOff();
  return calendars;
}
