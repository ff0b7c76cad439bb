/** Times and days stay figures until the edge writes them in the reader's own style. A day counts from 1970. */
export type MessageValue = string | number | { readonly timeOfDayMs: number } | { readonly day: number };

/** Something to tell a person. Code goes by the id, and only the edge makes a sentence of it. */
export interface Message {
  readonly id: string;
  /** The English text is in ICU's message format. */
  readonly english: string;
  readonly values: Readonly<Record<string, MessageValue>>;
}

export function message(id: string, english: string, values: Message['values'] = {}): Message {
  return { id, english, values };
}
