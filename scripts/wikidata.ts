// Asks Wikidata for the epoch bodies' periods and discovery dates, and judges the answer.
import { z } from 'zod';
import { bodyName, isMoon, type WorldId } from '../src/main/engine/bodies/catalog.ts';
import type { EpochData } from '../src/main/engine/epochs/epoch-clock.ts';
import { DAY_MS } from '../src/shared/units.ts';

export type EpochTable = Record<string, EpochData>;

/** No measurement moves a period this far, or a discovery by a year. A larger change is a wrong unit or a wrong item. */
const PLAUSIBLE_CHANGE = 0.05;
const PLAUSIBLE_DAYS = 366;
const DAY_PRECISION = 11;
const KNOWN_SINCE_ANTIQUITY = ['mercury', 'venus', 'mars', 'jupiter', 'saturn'];

function articleTitle(body: WorldId): string {
  if (isMoon(body) && body !== 'enceladus') return `${bodyName(body)} (moon)`;
  return body === 'mercury' ? 'Mercury (planet)' : bodyName(body);
}

/** Items are found by their English Wikipedia article. psn: gives each period in seconds, whatever unit it was entered in. */
export function sparqlQuery(table: EpochTable): string {
  const rows = Object.keys(table).map((body) => `("${body}" "${articleTitle(body as WorldId)}"@en)`);
  return `SELECT ?body ?rotationSeconds ?orbitSeconds ?discovered ?precision WHERE {
  VALUES (?body ?title) { ${rows.join(' ')} }
  ?article schema:name ?title; schema:isPartOf <https://en.wikipedia.org/>; schema:about ?item.
  OPTIONAL { ?item p:P2147 [ a wikibase:BestRank; psn:P2147/wikibase:quantityAmount ?rotationSeconds ] }
  OPTIONAL { ?item p:P2146 [ a wikibase:BestRank; psn:P2146/wikibase:quantityAmount ?orbitSeconds ] }
  OPTIONAL { ?item p:P575 [ a wikibase:BestRank; psv:P575 [ wikibase:timeValue ?discovered; wikibase:timePrecision ?precision ] ] }
}`;
}

// An unbound variable is simply absent from its row.
const reply = z.object({
  results: z.object({ bindings: z.array(z.record(z.string(), z.object({ value: z.string() }).optional())) }),
});
type Row = z.output<typeof reply>['results']['bindings'][number];

/** An item may hold several values, such as a sidereal and a synodic period. */
function nearest(values: number[], current: number): number | undefined {
  return values.filter(Number.isFinite).sort((a, b) => Math.abs(a - current) - Math.abs(b - current))[0];
}

function refreshBody(body: string, current: EpochData, rows: Row[], problems: string[]): EpochData {
  const period = (variable: string, unitSeconds: number, old: number, name: string): number => {
    const value = nearest(
      rows.map((row) => Math.abs(Number(row[variable]?.value)) / unitSeconds),
      old,
    );
    if (value === undefined) problems.push(`${body}: no ${name} period`);
    else if (Math.abs(value / old - 1) > PLAUSIBLE_CHANGE)
      problems.push(`${body}: its ${name} period would go from ${old} to ${value}`);
    return Number(value?.toFixed(4));
  };
  // A locked moon turns once in each orbit, and often has no rotation period of its own there.
  const turnsWithOrbit = isMoon(body as WorldId) && rows.every((row) => !row.rotationSeconds);
  const periods = {
    rotationHours: period(turnsWithOrbit ? 'orbitSeconds' : 'rotationSeconds', 3600, current.rotationHours, 'rotation'),
    orbitDays: period('orbitSeconds', 86_400, current.orbitDays, 'orbital'),
  };
  if (KNOWN_SINCE_ANTIQUITY.includes(body)) return { ...current, ...periods };

  const oldMs = Date.parse(current.discovery.date);
  const dated = rows.filter((row) => Number(row.precision?.value) >= DAY_PRECISION);
  const newMs = nearest(
    dated.map((row) => Date.parse(row.discovered?.value ?? '')),
    oldMs,
  );
  const date = new Date(newMs ?? oldMs).toISOString().slice(0, 10);
  if (newMs === undefined) problems.push(`${body}: no day of discovery`);
  else if (Math.abs(newMs - oldMs) > PLAUSIBLE_DAYS * DAY_MS)
    problems.push(`${body}: its discovery would go from ${current.discovery.date} to ${date}`);
  return { ...current, ...periods, discovery: { ...current.discovery, date } };
}

/** The table with the reply's figures. Throws, listing every fault, if any part of the reply is missing or implausible. */
export function refreshedTable(table: EpochTable, json: unknown): EpochTable {
  const rows = reply.safeParse(json).data?.results.bindings;
  if (!rows) throw new Error('The reply is not a SPARQL result.');
  const problems: string[] = [];
  const entries = Object.entries(table).map(
    ([body, current]) =>
      [
        body,
        refreshBody(
          body,
          current,
          rows.filter((row) => row.body?.value === body),
          problems,
        ),
      ] as const,
  );
  if (problems.length > 0) throw new Error(`The reply is partial or implausible:\n  ${problems.join('\n  ')}`);
  return Object.fromEntries(entries);
}

export function describeChanges(before: EpochTable, after: EpochTable): string[] {
  const figures = (facts?: EpochData): Record<string, unknown> => ({
    rotationHours: facts?.rotationHours,
    orbitDays: facts?.orbitDays,
    discovery: facts?.discovery.date,
  });
  return Object.keys(before).flatMap((body) =>
    Object.entries(figures(before[body]))
      .map(([name, old]) => [name, String(old), String(figures(after[body])[name])])
      .filter(([, old, fresh]) => old !== fresh)
      .map(([name, old, fresh]) => `${body} ${name}: ${old} → ${fresh}`),
  );
}
