// Thomas Gangale's calendar for Mars, with the leap rule of 1998.
import { msg, quoted } from '../../../shared/message.ts';
import { InputError } from '../../util/errors.ts';
import { requireWithin } from './calendar.ts';
import { parseYearMonthDay } from './date-text.ts';

export const DARIAN_MONTHS =
  `Sagittarius Dhanus Capricornus Makara Aquarius Kumbha Pisces Mina Aries Mesha Taurus Rishabha
  Gemini Mithuna Cancer Karka Leo Simha Virgo Kanya Libra Tula Scorpius Vrishika`.split(/\s+/);

/** The week starts anew with each month. */
export const DARIAN_WEEKDAYS = ['Solis', 'Lunae', 'Martis', 'Mercurii', 'Jovis', 'Veneris', 'Saturni'].map(
  (name) => `Sol ${name}`,
);

/** Sols from 1 Sagittarius of year 0 to Mars Sol Date 0. */
const SOLS_BEFORE_MSD_ZERO = 94_129;
const MEAN_YEAR_SOLS = 668.592;
/** Five months of 28 sols and one of 27. */
const QUARTER_SOLS = 167;

/** Odd years and multiples of 10 have 669 sols, except for multiples of 100 that 500 does not divide. */
function solsBeforeYear(year: number): number {
  const multiplesOf = (step: number): number => Math.ceil(year / step);
  return 668 * year + Math.floor(year / 2) + multiplesOf(10) - multiplesOf(100) + multiplesOf(500);
}

export interface DarianDate {
  readonly year: number;
  readonly month: number;
  readonly sol: number;
}

export function darianFromMarsSolDate(wholeMarsSolDate: number): DarianDate {
  const sols = wholeMarsSolDate + SOLS_BEFORE_MSD_ZERO;
  let year = Math.floor(sols / MEAN_YEAR_SOLS) + 1;
  while (solsBeforeYear(year) > sols) year--;
  const solOfYear = sols - solsBeforeYear(year);
  const quarter = Math.min(3, Math.floor(solOfYear / QUARTER_SOLS));
  const solOfQuarter = solOfYear - quarter * QUARTER_SOLS;
  return { year, month: quarter * 6 + Math.floor(solOfQuarter / 28) + 1, sol: (solOfQuarter % 28) + 1 };
}

export function formatDarian({ year, month, sol }: DarianDate): string {
  return `${sol} ${DARIAN_MONTHS[month - 1]} ${year}`;
}

export function solsInDarianMonth(year: number, month: number): number {
  if (month === 24) return solsBeforeYear(year + 1) - solsBeforeYear(year) - 641;
  return month % 6 === 0 ? 27 : 28;
}

export function darianToMarsSolDate({ year, month, sol }: DarianDate): number {
  requireWithin('month', month, 1, 24);
  requireWithin('sol', sol, 1, solsInDarianMonth(year, month), `${DARIAN_MONTHS[month - 1]} ${year}`);
  return solsBeforeYear(year) + (month - 1) * 28 - Math.floor((month - 1) / 6) + sol - 1 - SOLS_BEFORE_MSD_ZERO;
}

export function parseDarian(text: string): DarianDate {
  const [year, month = 0, sol = 0] =
    parseYearMonthDay(
      text,
      DARIAN_MONTHS.map((name) => [name]),
    ) ?? [];
  if (year !== undefined) return { year, month, sol };
  throw new InputError(
    'invalid_date',
    msg('{text} is not a Darian date. Write it like 13 Rishabha 214.', { text: quoted(text) }),
  );
}
