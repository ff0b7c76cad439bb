// Tells people from the bots, rooms and closed accounts that a directory also lists.
import { DateTime } from 'luxon';
import { msg, quoted, type Message } from '../../../shared/message.ts';
import { ENGLISH } from '../../../shared/wall-clock.ts';
import { nameKey } from '../../util/names.ts';
import type { Cell } from './columns.ts';

const YES = /^(?:true|yes|y|1|x|wahr|ja|vrai|oui)$/i;
const NO = /^(?:false|no|n|0|falsch|nein|faux|non)$/i;
const GONE =
  /^(?:inactive|deactivated|deleted|disabled|suspended|archived|terminated|deprovisioned|blocked|former\w*|exemployee|left|leaver|resigned|retired|offboarded|dismissed|separated|inaktiv)$/;
const NO_PERSON = /^(?:bot|app|application|serviceaccount|group|(?:room|equipment|shared)mailbox)$/;
const DATE_FORMATS = [
  'yyyy-M-d',
  'yyyy/M/d',
  'd.M.yyyy',
  'M/d/yyyy',
  'd/M/yyyy',
  'M/d/yy',
  'd/M/yy',
  'd-MMM-yyyy',
  'd-MMM-yy',
];

/** Only a column whose header asks whether an account is active says anything by "no". */
const asksIfActive = ({ header }: Cell): boolean => /active|enabled/i.test(header);

export const isStatusWord = (text: string): boolean =>
  [GONE, NO_PERSON, /^(?:active|enabled)$/].some((words) => words.test(nameKey(text)));

/** A date counts only if it is past however it is read: someone who has given notice is still at work. */
function isPast(text: string, nowMs: number): boolean {
  const [date = ''] = text.split(/[T ]/);
  const readings = DATE_FORMATS.map((format) => DateTime.fromFormat(date, format, { ...ENGLISH, zone: 'utc' }));
  const valid = readings.filter((reading) => reading.isValid && reading.year > 1970);
  return valid.length > 0 && valid.every((reading) => reading.plus({ days: 1 }).toMillis() <= nowMs);
}

/** Returns why a row is no colleague at work, or undefined if it is one. */
export function reasonToSkip(cells: readonly Cell[], label: string | undefined, nowMs: number): Message | undefined {
  // Slack does not mark its own bot as one.
  if (label !== undefined && nameKey(label) === 'slackbot') return msg('{name} is a bot.', { name: label });
  for (const cell of cells) {
    const { meaning, header, text } = cell;
    const values = { name: label ?? '', column: header, text: quoted(text) };
    if ((meaning === 'bot' && YES.test(text)) || (meaning === 'status' && NO_PERSON.test(nameKey(text))))
      return label === undefined
        ? msg('It is a bot or a shared account: {column} is {text}.', values)
        : msg('{name} is a bot or a shared account: {column} is {text}.', values);
    const isGone =
      meaning === 'inactive'
        ? YES.test(text) || isPast(text, nowMs)
        : meaning === 'status' && (GONE.test(nameKey(text)) || (NO.test(text) && asksIfActive(cell)));
    if (isGone)
      return label === undefined
        ? msg('It is no longer active: {column} is {text}.', values)
        : msg('{name} is no longer active: {column} is {text}.', values);
  }
  return undefined;
}
