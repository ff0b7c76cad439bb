// Puts the engine's messages into the reader's words.
import { formatMessage } from '../../shared/format-message.ts';
import type { MessageValue, Note } from '../../shared/message.ts';
import type { TimeStyle } from '../../shared/time-style.ts';
import { catalogOf } from '../host/catalogs.ts';
import { lazy } from '../util/memo.ts';
import { timeStyle, type Reader } from './time-style.ts';

export function say(value: MessageValue, style: TimeStyle): string {
  return formatMessage(value, style, catalogOf(style.language));
}

/** Returns the function that says things to whoever reads a reply. Their style is looked up once, if it is needed. */
export function speakerFor(reader: Reader): (value: MessageValue) => string {
  const style = lazy(() => timeStyle(reader));
  return (value) => (typeof value === 'string' ? value : say(value, style()));
}

/** Returns the notes of a reply, each once, with the id of each at the same position. */
export function sayNotes(notes: readonly Note[], style: TimeStyle): { notes: string[]; noteIds: string[] } {
  const idsBySentence = new Map(notes.map((each) => [say(each, style), each.id]));
  return { notes: [...idsBySentence.keys()], noteIds: [...idsBySentence.values()] };
}
