import { oneLine } from '../../shared/text.ts';
import { saveReminder } from '../actions/reminders/reminders.ts';
import type { Flags } from '../host/options.ts';
import { InputError } from '../util/errors.ts';
import { withData } from './data.ts';
import { footnotes, printLines } from './terminal.ts';

export async function remind(words: readonly string[], flags: Flags & { json?: boolean }): Promise<void> {
  if (words.length === 0)
    throw new InputError('missing_field', 'Say what and when, as in: orrery remind "tea in 20 min"');
  const reply = await withData(flags, (context) => saveReminder.call({ text: words.join(' ') }, context));
  const { title, description, notes = [], repeat, calendarDay, nextLocal } = reply;
  // Any other description has the date already.
  const next =
    nextLocal && (calendarDay ?? repeat !== 'once') ? ` Next: ${nextLocal.slice(0, 16).replace('T', ' ')}.` : '';
  printLines(flags.json ? [JSON.stringify(reply)] : [oneLine(`${title}: ${description}.${next}`), ...footnotes(notes)]);
}
