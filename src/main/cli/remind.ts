import type { Say } from '../../shared/format-message.ts';
import { msg, sentences } from '../../shared/message.ts';
import { oneLine } from '../../shared/text.ts';
import { saveReminder } from '../actions/reminders/reminders.ts';
import { speakerFor } from '../app/say.ts';
import { InputError } from '../util/errors.ts';
import { withDataForUser, type CommandFlags } from './data.ts';
import { footnotes, printLines } from './terminal.ts';

function describe(
  { title, description, notes = [], repeat, calendarDay, nextLocal }: Awaited<ReturnType<typeof saveReminder.call>>,
  say: Say,
): string[] {
  // Any other description has the date already.
  const next =
    nextLocal && (calendarDay ?? repeat !== 'once')
      ? msg('Next: {time}.', { time: nextLocal.slice(0, 16).replace('T', ' ') })
      : undefined;
  return [oneLine(say(sentences(msg('{title}: {description}.', { title, description }), next))), ...footnotes(notes)];
}

export async function remind(words: readonly string[], flags: CommandFlags): Promise<void> {
  const lines = await withDataForUser(flags, async (context) => {
    if (words.length === 0)
      throw new InputError('missing_field', msg('Say what and when, as in: orrery remind "tea in 20 min"'));
    const reply = await saveReminder.call({ text: words.join(' ') }, context);
    return flags.json ? [JSON.stringify(reply)] : describe(reply, speakerFor(context));
  });
  printLines(lines);
}
