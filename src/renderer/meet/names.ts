import { listOf, msgWithId, weekdayNamed } from '../../shared/message.ts';
import { WEEKDAY_IDS } from '../../shared/weekdays.ts';
import { say } from '../lib/say.svelte.ts';

/** Returns what a sentence calls each person, which for the one at `homeIndex` is "you". */
export function namesInSentence(labels: readonly string[], homeIndex: number): string[] {
  return labels.map((label, index) => (index === homeIndex ? say(msgWithId('people.you', 'you')) : label));
}

/** Writes `you, Sales and Support`. */
export function listed(names: readonly string[]): string {
  return say(listOf(names));
}

/** Replies give a place's own weekday as a code such as `Mon`. This returns its number from 0, Monday, or -1. */
export function weekdayOfCode(code: string | null): number {
  return WEEKDAY_IDS.findIndex((id) => id === code?.toLowerCase());
}

export function weekdayText(code: string): string {
  return say(weekdayNamed(weekdayOfCode(code), 'shortWeekday'));
}
