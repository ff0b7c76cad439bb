// What the one box can do with a text besides finding a place.
import { formatInstant } from '../../shared/wall-clock.ts';
import { call, toApiError, type OutputOf } from './api.svelte.ts';
import { clockText, dateOrder, longDate, wallText } from './format.ts';
import { route } from './route.svelte.ts';
import { time } from './time.svelte.ts';
import { copyText, toasts } from './toasts.svelte.ts';

export interface Command {
  readonly label: string;
  /** What was understood, with anything that had to be assumed. */
  readonly detail: string;
  readonly run: () => Promise<unknown>;
  /** A command that goes to a time has its reading. */
  readonly reading?: OutputOf<'convert_time'>;
  /** "Easter" is the festival before it is the start of Easter Island. */
  readonly outranksPlaces?: boolean;
}

export interface Commands {
  readonly commands: Command[];
  /** Why text that looks like a time or a reminder cannot be used. */
  readonly problem?: string;
}

export interface TimeAction {
  readonly label: string;
  readonly run: (reading: OutputOf<'convert_time'>) => void;
  /** Shows a time while it is still being typed, and gets no reading once that is given up. */
  readonly preview?: (reading: OutputOf<'convert_time'> | undefined) => void;
}

/** A message that names a zone was most likely pasted, and is no reminder. */
const ZONE = /\b(?:[A-Z]{1,4}T|UTC|AoE|time)\b|\d[+-]\d\d:?\d\d|\dZ\b/;

/** A message that asks or proposes something was most likely pasted too. */
const PROPOSAL =
  /\?|\b(?:let['’]?s|(?:can|could|shall) (?:we|you)|(?:how|what) about|are you|works? for (?:me|you|us|all|everyone))\b/i;

export function announceReminder({ title, nextLocal, notes = [], id }: OutputOf<'save_reminder'>): void {
  toasts.show({
    text: [nextLocal ? `You will be reminded of ${title} on ${wallText(nextLocal)}.` : 'Saved.', ...notes].join(' '),
    undo: () => call('delete_reminder', { id }),
  });
}

function reminderCommand(text: string, preview: OutputOf<'preview_reminder'>): Command {
  const { title, description, repeat, upcomingLocal = [], notes = [] } = preview;
  // The description of a reminder that comes once has its date, unless it is of the next festival or sky event.
  const dates =
    repeat === 'once' && !/\bthe next /i.test(description) ? [] : `Next: ${upcomingLocal.map(wallText).join('; ')}.`;
  return {
    label: `Remind me: ${title}`,
    detail: [`${description}.`, dates, notes].flat().join(' '),
    run: async () => announceReminder(await call('save_reminder', { text })),
  };
}

/** Writes `Passover: Thu 22 Apr 2027`. */
export function namedDateText({ title, date, local }: OutputOf<'find_date'>['dates'][number]): string {
  return `${title}: ${longDate(Date.parse(date))}${local ? `, ${clockText(local)}` : ''}`;
}

function namedDateCommands(text: string, { dates }: OutputOf<'find_date'>): Command[] {
  const address = `#calendars/${encodeURIComponent(text.trim())}`;
  return dates.map((date) => ({
    label: namedDateText(date),
    detail: date.note ?? 'Show it in the calendar.',
    run: () => Promise.resolve(route.view === 'popover' ? window.open(address) : (location.hash = address)),
  }));
}

/** Returns the likelier command first. */
export async function commandsFor(text: string, onTime: TimeAction): Promise<Commands> {
  const [reading, preview, named] = await Promise.allSettled([
    call('convert_time', { text, dateOrder: dateOrder() }),
    call('preview_reminder', { text }),
    call('find_date', { name: text, count: 1 }),
  ]);
  const errors = [preview, reading].flatMap((result) =>
    result.status === 'rejected' ? toApiError(result.reason) : [],
  );
  const problem = errors.find(({ code }) =>
    /^(?:impossible_|invalid_rule|never_occurs|unknown_place)/.test(code),
  )?.message;
  const remind = preview.status === 'fulfilled' ? [reminderCommand(text, preview.value)] : [];
  if (named.status === 'fulfilled') {
    const commands = [...namedDateCommands(text, named.value), ...remind];
    return { commands: commands.map((command) => ({ ...command, outranksPlaces: true })) };
  }
  // A repeat that is not understood must not turn into a single time.
  if (reading.status === 'rejected' || errors.some(({ code }) => code === 'invalid_rule'))
    return { commands: remind, problem };
  const show: Command = {
    label: onTime.label,
    reading: reading.value,
    detail: reading.value.understood,
    run: () => Promise.resolve(onTime.run(reading.value)),
  };
  const isReminder =
    preview.status === 'fulfilled' &&
    (/^\s*(?:remind|timer)/i.test(text) ||
      preview.value.repeat !== 'once' ||
      (!/^(?:Reminder|Timer)$/.test(preview.value.title) && !ZONE.test(text) && !PROPOSAL.test(text)));
  return { commands: isReminder ? [...remind, show] : [show, ...remind] };
}

export async function copyShownTimes(): Promise<void> {
  const { line } = await call('convert_time', { text: formatInstant(time.ms), from: formatInstant(time.nowMs) });
  copyText(line, "everyone's times");
}
