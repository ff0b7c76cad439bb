// Colours and line styles as matplotlib spells them, which is how Solar-MACH takes them.
import { msg, quoted } from '../../../shared/message.ts';
import { InputError } from '../../util/errors.ts';
import type { DASHES } from './plot-input.ts';

const LETTERS = {
  b: '#0000ff',
  g: '#008000',
  r: '#ff0000',
  c: '#00bfbf',
  m: '#bf00bf',
  y: '#bfbf00',
  k: '#000000',
  w: '#ffffff',
};
const TABLEAU = {
  blue: '#1f77b4',
  orange: '#ff7f0e',
  green: '#2ca02c',
  red: '#d62728',
  purple: '#9467bd',
  brown: '#8c564b',
  pink: '#e377c2',
  gray: '#7f7f7f',
  olive: '#bcbd22',
  cyan: '#17becf',
};
const COLOURS = new Map([
  ...Object.entries(LETTERS),
  ...Object.entries(TABLEAU).flatMap(([name, hex], index) => [
    [`tab:${name}`, hex] as const,
    [`c${index}`, hex] as const,
  ]),
  ['tab:grey', TABLEAU.gray],
]);

/** Returns a colour that SVG understands. A number from 0 to 1 is a shade of grey. */
export function parseColour(text: string): string {
  if (/^(#[\da-f]{3,8}|[a-z]{3,20})$/i.test(text)) return text;
  if (/^(0?\.\d+|0|1(\.0+)?)$/.test(text))
    return `#${Math.round(255 * Number(text))
      .toString(16)
      .padStart(2, '0')
      .repeat(3)}`;
  const colour = COLOURS.get(text.toLowerCase());
  if (colour) return colour;
  throw new InputError(
    'invalid_value',
    msg('{text} is no colour. Give a name such as red or tab:blue, or #rrggbb.', { text: quoted(text) }),
  );
}

type LineStyle = keyof typeof DASHES;
const SYMBOLS = new Map<string, LineStyle>([
  ['-', 'solid'],
  ['--', 'dashed'],
  [':', 'dotted'],
  ['-.', 'dashdot'],
]);

export const lineStyleOfSymbol = (text: string): string => SYMBOLS.get(text.trim()) ?? text;
