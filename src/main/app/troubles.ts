import { isDeepStrictEqual } from 'node:util';
import type { MessageValue } from '../../shared/message.ts';
import type { Notice } from './notices.ts';

type Kind = 'changes' | 'reminders' | 'calendars' | 'refresh' | 'unsaved' | 'clock' | `reminder ${number}`;

/** What has gone wrong in the background, where no caller can be told. It is kept in memory, as the disk may be the cause. */
export class Troubles {
  readonly #notices = new Map<Kind, Notice>();
  readonly #onChange: () => void;
  #count = 0;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Returns whether this is news. Each piece of news has its own key, so that dismissing one hides no later one. */
  raise(kind: Kind, text: MessageValue): boolean {
    if (isDeepStrictEqual(this.#notices.get(kind)?.text, text)) return false;
    this.#notices.set(kind, { key: `${kind} ${Date.now()} ${++this.#count}`, text });
    this.#onChange();
    return true;
  }

  end(kind: Kind): void {
    if (this.#notices.delete(kind)) this.#onChange();
  }

  list(): Notice[] {
    return [...this.#notices.values()];
  }
}
