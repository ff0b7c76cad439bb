// What kind of reply Horizons has sent. Most of its refusals come with status 200 and no `error` key.
import { listOf, msg, sentences } from '../../../shared/message.ts';
import { InputError } from '../../util/errors.ts';
import { parseJson } from '../../util/json.ts';
import { withoutFence } from '../../util/text-encoding.ts';
import { parseList } from './lists.ts';

export const CUT_SHORT = 'reply_cut_short';
export const UNREADABLE = 'invalid_reply';

const MAX_CANDIDATES = 100;
const NAMED_CANDIDATES = 8;
/** This many characters hold some 7,000 sites. */
const MAX_LIST_LENGTH = 600_000;
const MAX_REASON_LENGTH = 400;

function requireVersionOne(version: unknown): void {
  if (typeof version !== 'string' || /^1(\.|$)/.test(version)) return;
  throw new InputError(
    UNREADABLE,
    msg('The reply is of version {version} of the Horizons API, and Orrery reads 1.x.', {
      version: version.slice(0, 20),
    }),
  );
}

function parseEnvelope(text: string): {
  signature?: { version?: unknown };
  result?: unknown;
  error?: unknown;
  message?: unknown;
} {
  try {
    return parseJson(text, msg('The reply')) as object;
  } catch (error) {
    throw new InputError(CUT_SHORT, sentences((error as InputError).reason, msg('It is cut short or damaged.')));
  }
}

/** The text inside a reply, whether it came as JSON or as text. */
export function unwrap(reply: string): string {
  const text = withoutFence(reply);
  if (!/^\s{0,10000}\{/.test(text)) {
    requireVersionOne(/^API VERSION: (\S+)/.exec(text)?.[1]);
    return text;
  }
  const json = parseEnvelope(text);
  requireVersionOne(json.signature?.version);
  const hasTable = typeof json.result === 'string' && json.result.includes('$$SOE');
  const content = [hasTable ? json.result : json.error, json.result, json.message].find(
    (each) => typeof each === 'string',
  );
  if (content === undefined) throw new InputError(UNREADABLE, msg('This JSON is no Horizons reply: it has no result.'));
  return content;
}

/** The lines at which a refusal, or a list, would stand: all of a short reply, and the end of a long one. */
export function lastLines(text: string): string[] {
  return text.slice(-MAX_LIST_LENGTH).split(/\r\n?|\n/);
}

function ambiguity(lines: readonly string[], text: string): InputError | undefined {
  const listed = /Multiple m|Matching small-bodies/.test(text) ? parseList(lines) : [];
  if (listed.length === 0) return undefined;
  // The target's data sheet comes first if the target was found, and it is the origin that was not.
  const isOrigin = /matching stations|Revised ?:/.test(text);
  const named = listed.slice(0, NAMED_CANDIDATES).map(({ id, name }) => `${name} (${id})`);
  const more =
    listed.length > NAMED_CANDIDATES ? msg('and {count} more', { count: listed.length - NAMED_CANDIDATES }) : '';
  const matches = listOf([...named, more], 'comma');
  const error = isOrigin
    ? new InputError(
        'ambiguous_origin',
        msg("Horizons has several matches for the origin: {matches}. Give one's id.", { matches }),
      )
    : new InputError(
        'ambiguous_target',
        msg("Horizons has several matches for the target: {matches}. Give one's id.", { matches }),
      );
  error.candidates = listed.slice(0, MAX_CANDIDATES).map(({ id, name }) => ({ id, name }));
  return error;
}

/** Why a reply holds no table. */
export function refusalIn(reply: string): InputError {
  const text = reply.slice(-MAX_LIST_LENGTH);
  const lines = lastLines(text);
  const ambiguous = ambiguity(lines, text);
  if (ambiguous) return ambiguous;
  const said = lines
    .map((line) => line.trim())
    .filter((line) => line !== '' && !/^(API (VERSION|SOURCE):|\*{5})/.test(line));
  const refuse = (code: string, reason: string): InputError =>
    new InputError(code, msg('Horizons says: {text}', { text: reason.slice(0, MAX_REASON_LENGTH) }));
  const noEphemeris = said.find((line) => /^(No ephemeris|Insufficient ephemeris)/.test(line));
  if (noEphemeris) return refuse('no_ephemeris', noEphemeris);
  const unknown = said.find((line) =>
    /No matches found|No such (object|record)|Unknown target|out of bounds/i.test(line),
  );
  if (unknown) return refuse('unknown_target', unknown);
  if (text.includes('Target body name:'))
    return new InputError(CUT_SHORT, msg('The reply is cut short: it ends before its table.'));
  if (said.length === 0 || /^</.test(said[0] ?? ''))
    return new InputError(UNREADABLE, msg('This is no Horizons reply.'));
  return refuse('horizons_error', said.slice(-3).join(' '));
}
