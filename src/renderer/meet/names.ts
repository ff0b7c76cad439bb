const LIST = new Intl.ListFormat('en-GB');

/** Returns what a sentence calls each person, which for the one at `homeIndex` is "you". */
export function namesInSentence(labels: readonly string[], homeIndex: number): string[] {
  return labels.map((label, index) => (index === homeIndex ? 'you' : label));
}

/** Writes `you, Sales and Support`. */
export function listed(names: readonly string[]): string {
  return LIST.format(names);
}
