// Times for an ephemeris: a list, or a range with a step in Horizons' notation.
import { msg, quoted } from '../../../shared/message.ts';
import { DAY_MS, findTimeUnit, HOUR_MS, MINUTE_MS } from '../../../shared/units.ts';
import { wallClock } from '../../../shared/wall-clock.ts';
import { InputError } from '../../util/errors.ts';

export interface EpochRange {
  readonly startMs: number;
  readonly stopMs: number;
  /** A step without a unit is the number of equal intervals. */
  readonly step: { readonly count: number; readonly unit: 'm' | 'h' | 'd' | 'mo' | 'y' | '' };
}

export type Epochs = readonly number[] | EpochRange;

const UNIT_MS = { m: MINUTE_MS, h: HOUR_MS, d: DAY_MS };

const STEP_UNITS = { minutes: 'm', hours: 'h', days: 'd', months: 'mo', years: 'y' } as const;

export function parseStep(text: string): EpochRange['step'] {
  const [, digits, word = ''] = /^(\d{1,9}) ?([a-z]*)$/i.exec(text.trim()) ?? [];
  const count = Number(digits);
  if (count > 0 && word === '') return { count, unit: '' };
  const unit = findTimeUnit(word);
  if (count > 0 && unit && unit !== 'weeks') return { count, unit: STEP_UNITS[unit] };
  throw new InputError(
    'invalid_value',
    msg('{text} is no step. Write 10m, 6h, 1d, 1mo or 1y, or a number of intervals.', { text: quoted(text) }),
  );
}

function inMonths({ count, unit }: EpochRange['step']): number {
  return unit === 'y' ? count * 12 : count;
}

export function epochCount(epochs: Epochs): number {
  if (!('step' in epochs)) return epochs.length;
  const { startMs, stopMs, step } = epochs;
  if (step.unit === '') return step.count + 1;
  if (step.unit !== 'mo' && step.unit !== 'y')
    return Math.floor((stopMs - startMs) / (step.count * UNIT_MS[step.unit])) + 1;
  return Math.floor(wallClock(stopMs).diff(wallClock(startMs), 'months').months / inMonths(step)) + 1;
}

export function epochAt(epochs: Epochs, index: number): number {
  if (!('step' in epochs)) return epochs[index] as number;
  const { startMs, stopMs, step } = epochs;
  if (step.unit === '') return startMs + Math.round(((stopMs - startMs) / step.count) * index);
  if (step.unit !== 'mo' && step.unit !== 'y') return startMs + index * step.count * UNIT_MS[step.unit];
  return wallClock(startMs)
    .plus({ months: index * inMonths(step) })
    .toMillis();
}

/** Ranges that hold each epoch just once. They are of even length, as Horizons takes no range of one epoch. */
export function splitRange(range: EpochRange, maxEach: number): EpochRange[] {
  const total = epochCount(range);
  const parts = Math.ceil(total / maxEach);
  if (parts <= 1) return [range];
  return Array.from({ length: parts }, (_, part) => {
    const first = Math.floor((part * total) / parts);
    const last = Math.floor(((part + 1) * total) / parts) - 1;
    const step = range.step.unit === '' ? { count: last - first, unit: range.step.unit } : range.step;
    return { startMs: epochAt(range, first), stopMs: epochAt(range, last), step };
  });
}
