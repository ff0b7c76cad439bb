// Horizons answers a search, or an ambiguous name, with a list in fixed columns under a line of dashes.
export interface Listed {
  readonly id: string;
  readonly name: string;
  /** The other columns, by their headings. */
  readonly details: Record<string, string>;
}

const RULE = /^ *-{3,}(?: +-{3,})+ *$/;

/** The reply's last list. */
export function parseList(lines: readonly string[]): Listed[] {
  const ruleAt = lines.findLastIndex((line) => line.length < 500 && RULE.test(line));
  if (ruleAt < 1) return [];
  // Numbers overflow their column to the left and names to the right, so cells are cut just before each column.
  const starts = Array.from((lines[ruleAt] as string).matchAll(/-+/g), ({ index }, column) =>
    column === 0 ? 0 : index - 1,
  );
  const cells = (line: string): string[] => starts.map((start, column) => line.slice(start, starts[column + 1]).trim());
  const headings = cells(lines[ruleAt - 1] as string);
  const nameColumn = Math.max(
    1,
    headings.findIndex((heading) => heading.includes('Name')),
  );

  const rows = lines.slice(ruleAt + 1);
  const end = rows.findIndex((line) => line.trim() === '' || /^Multiple|^\*{5}/.test(line));
  return rows.slice(0, end < 0 ? undefined : end).map((line) => {
    const row = cells(line);
    const details = headings
      .map((heading, column) => [heading, row[column] ?? ''] as const)
      .filter(([, cell], column) => cell && column > 0 && column !== nameColumn);
    return { id: row[0] ?? '', name: row[nameColumn] ?? '', details: Object.fromEntries(details) };
  });
}
