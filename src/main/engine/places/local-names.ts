// What one language calls places and holidays.
import type { NameKind } from '../../../shared/message.ts';
import { nameKey } from '../../util/names.ts';

export interface LocalName {
  readonly kind: NameKind;
  readonly english: string;
  /** Only a lesser namesake has its zone, as Vienna in Virginia does. Germans do not call that one Wien. */
  readonly tz?: string;
  /** The first is shown, and any can be typed. */
  readonly names: readonly string[];
}

const keyOf = (kind: NameKind, english: string, tz = ''): string => `${kind} ${english}\t${tz}`;

export class LocalNames {
  readonly #byKey: ReadonlyMap<string, LocalName>;

  /** Of two entries for one name, the later counts. */
  constructor(entries: readonly LocalName[]) {
    this.#byKey = new Map(entries.map((entry) => [keyOf(entry.kind, entry.english, entry.tz), entry]));
  }

  find(kind: NameKind, english: string, tz?: string): LocalName | undefined {
    return this.#byKey.get(keyOf(kind, english, tz)) ?? this.#byKey.get(keyOf(kind, english));
  }

  /** Returns the English of each name that a text is, whatever its case and accents. */
  englishFor(kind: NameKind, typed: string): string[] {
    const key = nameKey(typed);
    return this.all(kind).flatMap(({ english, names }) => (names.some((name) => nameKey(name) === key) ? english : []));
  }

  all(kind: NameKind): LocalName[] {
    return [...this.#byKey.values()].filter((entry) => entry.kind === kind);
  }
}
