// The lines of the reply panel: each time that a message proposes, with the nearest free time under one that is taken.
import { listOf, msgWithId } from '../../shared/message.ts';
import type { OutputOf } from '../lib/api.svelte.ts';
import { say, t } from '../lib/say.svelte.ts';

type Proposal = OutputOf<'convert_time'>['proposals'][number];

export interface Row {
  readonly key: string;
  readonly slot: Proposal['slot'];
  readonly remark?: string;
  readonly verdict: string;
  readonly tone: 'working' | 'warning' | 'muted';
  /** A whole day, or a time that has passed, is nothing to offer. */
  readonly canTick: boolean;
  /** What is known to suit starts with a tick. */
  readonly suits: boolean;
}

function verdictOf({ availability, busyWith, dayOff }: Proposal): Pick<Row, 'verdict' | 'tone'> {
  switch (availability) {
    case 'free':
      return { verdict: say(msgWithId('time.free', 'Free')), tone: 'working' };
    case 'in_hours':
      return { verdict: t('In your hours'), tone: 'working' };
    case 'partly_free':
      return { verdict: t('No hour given'), tone: 'muted' };
    case 'busy': {
      const titles = say(listOf(busyWith.filter(Boolean), 'comma'));
      return { verdict: titles === '' ? t('Busy') : t('Busy: {titles}', { titles }), tone: 'warning' };
    }
    case 'day_off':
      return {
        verdict: dayOff === undefined ? t('Day off') : t('Off: {holiday}', { holiday: dayOff }),
        tone: 'warning',
      };
    case 'outside_hours':
      return { verdict: t('Outside your hours'), tone: 'warning' };
    case 'past':
      return { verdict: t('Already past'), tone: 'muted' };
  }
}

const keyOf = ({ startIso, endIso }: Row['slot']): string => `${startIso} ${endIso}`;

function proposedRow(proposal: Proposal): Row {
  const { slot, availability, isWholeDay } = proposal;
  const suits = availability === 'free' || availability === 'in_hours';
  return { key: keyOf(slot), slot, ...verdictOf(proposal), suits, canTick: !isWholeDay && availability !== 'past' };
}

function nearestRow(slot: Row['slot'], { availability }: Proposal, hasCalendar: boolean): Row {
  const isFirst = availability === 'partly_free';
  const [verdict, remark] = hasCalendar
    ? [say(msgWithId('time.free', 'Free')), isFirst ? t('the first free time') : t('the nearest free time')]
    : [t('In your hours'), isFirst ? t('the first time in your hours') : t('the nearest time in your hours')];
  return { key: keyOf(slot), slot, remark, verdict, tone: 'working', suits: true, canTick: true };
}

export function rowsOf({ proposals, hasCalendar }: OutputOf<'convert_time'>): Row[] {
  const proposedKeys = proposals.map(({ slot }) => keyOf(slot));
  const rows = proposals.flatMap((proposal) => {
    const { nearestFree } = proposal;
    const isNew = nearestFree && !proposedKeys.includes(keyOf(nearestFree));
    return [proposedRow(proposal), ...(isNew ? [nearestRow(nearestFree, proposal, hasCalendar)] : [])];
  });
  return rows.filter(({ key }, position) => rows.findIndex((row) => row.key === key) === position);
}
