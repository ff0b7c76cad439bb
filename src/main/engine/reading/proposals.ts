// Sorts the groups of a message into the times that it offers, and those that it rules out.
import { msgWithId, type Note } from '../../../shared/message.ts';
import type { Phrase } from './chart.ts';
import { isWithinDay, one } from './day-algebra.ts';
import { groupOf, haveOwnDays, isBareTime, joinGroups, mergeSlots, type Group } from './groups.ts';
import { namesDay, namesTime } from './leftovers.ts';
import type { Role } from './lexicon.ts';
import type { Part, Scan } from './scan.ts';
import {
  areNeighbours,
  clauseAround,
  isAttribute,
  isFiller,
  roleAt,
  roleBefore,
  rolesIn,
  sentenceAround,
} from './surroundings.ts';
import { isUnspaced, textOf, type Run } from './tokens.ts';
import type { List, Slots } from './values.ts';

export interface Draft extends Group {
  /** A range that runs to another day or zone has slots for its end. */
  readonly end?: Slots;
  /** It follows "or" or "and", and so stands on a par with the one before. */
  readonly isListed?: boolean;
  readonly notes: readonly Note[];
}

export interface Drafts {
  /** The answer comes first. */
  readonly drafts: readonly Draft[];
  readonly ruledOut: readonly Run[];
  readonly otherPlaces: readonly Part[];
  /** These words joined or negated the times. */
  readonly links: readonly Run[];
}

const isOffset = ({ slots }: Pick<Part, 'slots'>): boolean => slots.place?.reading.place.kind === 'offset';
const isPlaceOnly = ({ slots }: Group): boolean => slots.place !== undefined && !namesDay(slots) && !namesTime(slots);

/** Gives each place to the group that it follows, or else to the one that it stands before. */
function withPlaces(scan: Scan, groups: readonly Group[], named: readonly Part[]): { placed: Group[]; loose: Part[] } {
  const placed = groups.filter((group) => !isPlaceOnly(group));
  const places = [...groups.filter(isPlaceOnly).flatMap(({ parts }) => parts), ...named];
  const attach = (place: Part, position: number): boolean => {
    const group = placed[position];
    if (!group || !areNeighbours(scan, group, place)) return false;
    // An offset is exact, so it outweighs the name beside it.
    const slots =
      isOffset(place) && !isOffset(group) ? { ...group.slots, ...place.slots } : mergeSlots(group.slots, place.slots);
    const joined = slots && joinGroups(group, groupOf(place), slots);
    if (joined) placed[position] = joined;
    return joined !== undefined;
  };
  const loose = places
    .sort((a, b) => a.from - b.from)
    // In text without spaces a place mostly leads its time.
    .filter(
      (place) =>
        !isUnspaced(scan.text.tokens[place.to - 1]?.text) ||
        !attach(
          place,
          placed.findIndex(({ from }) => from === place.to),
        ),
    )
    .filter(
      (place) =>
        !attach(
          place,
          placed.findLastIndex(({ from }) => from < place.from),
        ),
    )
    .filter(
      (place) =>
        !attach(
          place,
          placed.findIndex(({ from }) => from > place.from),
        ),
    );
  return { placed, loose };
}

/** Returns the word that rules a group out: "not Monday", "Monday doesn't work" or "except Monday". */
function negationOf(scan: Scan, group: Group, gapBefore: Run, gapAfter: Run): Run | undefined {
  const clause = clauseAround(scan, group);
  const before = { from: Math.max(clause.from, gapBefore.from), to: group.from };
  const after = { from: group.to, to: Math.min(clause.to, gapAfter.to) };
  const [verdict] = rolesIn(scan, after, 'ruledOut');
  // In "Monday I can't do 3pm" the words are about what follows.
  const mayLookAhead = ({ from, isWeak }: Phrase): boolean => isWeak || roleAt(scan, from, 'pronoun') !== undefined;
  if (verdict && (after.to === clause.to || !mayLookAhead(verdict))) return verdict;
  const spent =
    gapBefore.from > clause.from ? rolesIn(scan, before, 'ruledOut').find((word) => !mayLookAhead(word)) : undefined;
  // The "but" of "any day but Friday" starts no clause.
  const anyBut = roleBefore(scan, group.from, 'but') && roleBefore(scan, group.from, 'not');
  const not = anyBut ?? rolesIn(scan, { ...before, from: spent?.to ?? before.from }, 'not').at(-1);
  // "Not until Friday" and "not before 3" do name their time.
  const isEdge = roleAt(scan, group.from, 'until') ?? roleAt(scan, group.from, 'before');
  const except =
    roleAt(scan, group.from, 'except') ?? roleAt(scan, group.from, 'but') ?? rolesIn(scan, group, 'exceptMark')[0];
  return except ?? (isEdge ? undefined : not);
}

/** In "not Thursday, Friday at 1pm" and "not 3pm, 5pm" the two look like a list, and only the first is ruled out. */
function correctionIn(scan: Scan, group: Group): Group | undefined {
  const second = <Item>(name: 'days' | 'times', list: List<Item> | undefined): List<Item> | undefined => {
    const [, meant, third] = list?.items ?? [];
    const part = group.parts.find(({ slots }) => slots[name]);
    if (!part || !meant || third) return undefined;
    const hasComma = scan.text.tokens.slice(part.from + 1, part.to).some(({ key }) => key === ',');
    const isList = (['and', 'or'] as const).some((role) => rolesIn(scan, part, role).length > 0);
    return hasComma && !isList ? one(meant) : undefined;
  };
  const { slots } = group;
  const [days, times] = [second('days', slots.days), second('times', slots.times)];
  return (days ?? times) && { ...group, slots: { ...slots, days: days ?? slots.days, times: times ?? slots.times } };
}

/** Returns the word that links two groups, if nothing else of weight stands between them. */
function linkIn(scan: Scan, gap: Run, roles: readonly Role[]): Run | undefined {
  const link = roles.flatMap((role) => rolesIn(scan, gap, role))[0];
  const isLight = (at: number): boolean => isFiller(scan, at) || scan.chart.at(at, 'small').length > 0;
  for (let at = gap.from; link && at < gap.to; at++)
    if ((at < link.from || at >= link.to) && !isLight(at)) return undefined;
  return link;
}

function rangeLink(scan: Scan, draft: Draft, group: Group): Run | undefined {
  const gap = { from: draft.to, to: group.from };
  const isBetween = scan.chart.at(draft.from - 1, 'between').length > 0;
  const word =
    linkIn(scan, gap, isBetween ? ['to', 'and'] : ['to']) ??
    roleAt(scan, group.from, 'until') ??
    roleAt(scan, group.from, 'through') ??
    (gap.from === gap.to ? roleBefore(scan, draft.to, 'startMark') : undefined);
  // An invitation may give its end on a line of its own, or say "and ends at 5".
  const [heading] = rolesIn(scan, gap, 'endHeading').filter(
    ({ to }) => scan.text.tokens[to]?.key === ':' || (to === group.from && roleAt(scan, to, 'at')),
  );
  if (heading && !draft.end) return heading;
  const mark = gap.to - gap.from === 1 ? scan.text.tokens[gap.from] : undefined;
  const hasBoth = draft.slots.times !== undefined && group.slots.times !== undefined;
  const isDash =
    hasBoth && (mark?.key === '-' || (mark?.key === '/' && mark.isJoined && group.slots.days !== undefined));
  const isOpen = !draft.end && !draft.slots.times?.items[0]?.end;
  return isOpen && (word ? word.from < group.from || areNeighbours(scan, draft, group) : isDash)
    ? (word ?? gap)
    : undefined;
}

/** "Before Friday" and "after 3" name an edge, and the time itself lies to one side of it. */
function edgeNotes(scan: Scan, { parts, end }: Draft, links: readonly Run[]): Note[] {
  return parts.flatMap((part) => {
    if (end && rolesIn(scan, part, 'stopMark').length > 0) return [];
    const original = scan.parts.find(({ from }) => from === part.from)?.slots;
    const edge = original?.firstDay ?? original?.lastDay ?? original?.firstTime ?? original?.lastTime;
    if (!edge || edge.side === 'from' || links.some(({ from }) => from === part.from)) return [];
    return msgWithId('reading.edge', '“{words}” gives only a limit. Showing that limit.', {
      words: textOf(scan.text, part),
    });
  });
}

/** A length far from the time is the meeting's only if it is one of hours or minutes. */
const mayMerge = (scan: Scan, draft: Draft, group: Group): boolean =>
  !haveOwnDays(scan, draft, group) &&
  [draft, group].every(({ slots }) => !slots.length || isWithinDay(slots.length) || areNeighbours(scan, draft, group));

function withGroup(scan: Scan, drafts: Draft[], group: Group, links: Run[]): void {
  const last = drafts.at(-1);
  const gap = { from: last?.to ?? 0, to: group.from };
  const range = last && rangeLink(scan, last, group);
  const choice = last && (linkIn(scan, gap, ['or', 'and']) ?? rolesIn(scan, gap, 'or')[0]);
  const merged =
    last && !range && !choice && mayMerge(scan, last, group)
      ? mergeSlots(last.end ?? last.slots, group.slots)
      : undefined;
  if (last && (range ?? merged)) {
    const whole = joinGroups(last, group, last.slots) as Group;
    const changes = range ? { end: group.slots } : last.end ? { end: merged } : { slots: merged as Slots };
    drafts[drafts.length - 1] = { ...last, ...whole, ...changes };
  } else {
    drafts.push({ ...group, isListed: choice !== undefined, notes: [] });
  }
  if (range) links.push(range);
}

const wordsBefore = (scan: Scan, run: Run, role: Role): Run[] =>
  rolesIn(scan, { from: sentenceAround(scan, run).from, to: run.from }, role);

/** German has the verb last, as in "von Dienstag auf Mittwoch verschoben". */
const isMoved = (scan: Scan, run: Run): boolean =>
  roleAt(scan, run.to, 'movedMark') !== undefined ||
  rolesIn(scan, sentenceAround(scan, run), 'moved').some(
    ({ from, to }) => to <= run.from || roleAt(scan, from, 'anywhere'),
  );

/** In "moved from Tuesday to Wednesday" the end of what looks like a range is the new time. */
export function movedSlots(scan: Scan, group: Group): Slots | undefined {
  const { slots } = group;
  const [day, hours] = [slots.days?.items[0], slots.times?.items[0]];
  const isAfterTo = wordsBefore(scan, group, 'to').some(({ to }) => to === group.from);
  if (isAfterTo || slots.repeat || !isMoved(scan, group)) return undefined;
  if (day?.kind === 'range') return { ...slots, days: one(day.last) };
  return hours?.end && { ...slots, times: one({ start: hours.end }) };
}

function afterMove(scan: Scan, draft: Draft): Draft {
  const { slots, end } = draft;
  if (!end) return { ...draft, slots: movedSlots(scan, draft) ?? slots };
  if (!isMoved(scan, draft)) return draft;
  const kept = { days: end.days ?? slots.days, times: end.times ?? slots.times, place: end.place ?? slots.place };
  return { ...draft, slots: { ...slots, ...end, ...kept }, end: undefined };
}

/** "[10:42] Sarah:" and "On Monday at 09:12, Ann wrote:" say when a message was sent. */
function isSendingTime(scan: Scan, group: Group, next: Group | undefined): boolean {
  const { tokens } = scan.text;
  const after = { from: group.to, to: Math.min(next?.from ?? tokens.length, sentenceAround(scan, group).to) };
  const isBracketed = tokens[group.from - 1]?.key === '[' && tokens[group.to]?.key === ']';
  // German names the writer after the verb.
  const isBeforeColon = ({ to }: Run): boolean => tokens.slice(to, after.to).some(({ key }) => key === ':');
  return (isBracketed && next !== undefined) || rolesIn(scan, after, 'wrote').some(isBeforeColon);
}

/** A range takes from its end what its start lacks: "9am to 5pm on Friday". */
function withSharedEnd(draft: Draft): Draft {
  const { slots, end } = draft;
  if (!end) return draft;
  const takesDay = !namesDay(slots) && end.days !== undefined && end.days.items[0]?.kind !== 'relative';
  return {
    ...draft,
    slots: { ...slots, place: slots.place ?? end.place, days: takesDay ? end.days : slots.days },
    end: takesDay ? { ...end, days: undefined } : end,
  };
}

/** A time of day that is no plain number, with a day, is likeliest to be the answer. */
function weightOf(scan: Scan, { slots, parts }: Draft): number {
  if (parts.every((part) => isAttribute(scan, part))) return 0;
  const isNow = slots.shift !== undefined && Object.keys(slots.shift).length === 0;
  if (isNow || (!namesDay(slots) && !namesTime(slots))) return 1;
  return namesTime(slots) && !(isBareTime(slots) && !slots.days) ? 3 : 2;
}

export function draftsOf(scan: Scan, timeGroups: readonly Group[], places: readonly Part[]): Drafts {
  const inMessage = timeGroups.filter((group, position) => !isSendingTime(scan, group, timeGroups[position + 1]));
  const { placed, loose } = withPlaces(scan, inMessage.length > 0 ? inMessage : timeGroups, places);
  const links: Run[] = [];
  const negations: Run[] = [];
  const negated: Group[] = [];
  const offered: Draft[] = [];
  for (const [position, group] of placed.entries()) {
    const before = { from: placed[position - 1]?.to ?? 0, to: group.from };
    const after = { from: group.to, to: placed[position + 1]?.from ?? scan.text.tokens.length };
    const negation = negationOf(scan, group, before, after);
    const followsNegated =
      negated.at(-1) === placed[position - 1] && position > 0 && linkIn(scan, before, ['or', 'and', 'to']);
    if (negation) negations.push(negation);
    const corrected = negation && negation.to <= group.from ? correctionIn(scan, group) : undefined;
    if (corrected) {
      withGroup(scan, offered, corrected, links);
      continue;
    }
    if (negation ?? followsNegated) negated.push(group);
    else withGroup(scan, offered, group, links);
  }

  const isBusy = (draft: Draft): boolean => rolesIn(scan, clauseAround(scan, draft), 'busy').length > 0;
  const free = offered.every(isBusy) ? offered : offered.filter((draft) => !isBusy(draft));
  const taken = offered.filter((draft) => !free.includes(draft));
  const weights = free.map((draft) => weightOf(scan, draft));
  const heaviest = Math.max(...weights);
  const kept = free.filter(
    (draft, position) => weights[position] === heaviest || draft.isListed || free[position + 1]?.isListed,
  );

  // A time with no day or place takes that of another, and "4pm" after "not Friday 3pm" is on Friday.
  const [sharedPlace] = [...loose, ...kept, ...negated]
    .filter(({ slots }) => slots.place)
    .sort((a, b) => Number(isOffset(b)) - Number(isOffset(a)) || Number('parts' in b) - Number('parts' in a));
  const drafts = kept.map((each) => {
    const draft = withSharedEnd(afterMove(scan, each));
    const earlier = [...kept, ...[...negated, ...taken].filter(({ slots }) => slots.times)].filter(
      ({ from, slots }) => from < draft.from && slots.days,
    );
    const lender = earlier.sort((a, b) => a.from - b.from).at(-1) ?? kept.find(({ slots }) => slots.days);
    const days = namesDay(draft.slots) ? draft.slots.days : lender?.slots.days;
    const slots = { ...draft.slots, days, place: draft.slots.place ?? sharedPlace?.slots.place };
    const isLent = !draft.slots.place && sharedPlace && !('parts' in sharedPlace);
    return {
      ...draft,
      slots,
      parts: isLent ? [...draft.parts, sharedPlace] : draft.parts,
      notes: edgeNotes(scan, draft, links),
    };
  });
  const otherPlaces = loose.filter((place) => !drafts.some(({ parts }) => parts.includes(place)));
  // "Not in the morning" narrows the answer rather than naming another, and so stays among the words that are left.
  const isOtherTime = ({ slots }: Group): boolean =>
    drafts.length === 0 ||
    (slots.days
      ? slots.days.items[0]?.kind !== 'period'
      : slots.times !== undefined && drafts.every((draft) => draft.slots.times));
  const ruledOut = [...negated.filter(isOtherTime), ...taken].flatMap(({ parts }) => parts);
  return { drafts, ruledOut, otherPlaces, links: negated.every(isOtherTime) ? [...links, ...negations] : links };
}
