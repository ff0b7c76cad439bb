// npm run data:trajectories -- [--file PATH]: fetches each body of the table anew from Horizons. It writes all of them or none.
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { DAY_MS } from '../src/shared/units.ts';
import { formatInstant } from '../src/shared/wall-clock.ts';
import { parseTrajectories, trajectoriesText } from '../src/main/engine/bodies/trajectory-table.ts';
import { spanOf, type Trajectory } from '../src/main/engine/bodies/trajectory.ts';
import { julianDay } from '../src/main/engine/time/scales.ts';
import { resolveOptions } from '../src/main/host/options.ts';
import { resourceFile } from '../src/main/host/paths.ts';
import { comingSpan, fetchStates, tableOf } from '../src/main/remote/horizons/trajectories.ts';
import { connectRemotes } from '../src/main/remote/index.ts';

const MAX_BYTES = 100_000;
const NO_CACHE = { get: () => undefined, put: () => undefined };

/** A craft in orbit round a planet needs many states. The table with most of them ahead gives up its far end first. */
function shortenedToFit(tables: readonly Trajectory[], nowMs: number): Trajectory[] {
  const fitted = tables.map((table) => ({ ...table, states: [...table.states] }));
  const ahead = ({ states }: Trajectory): number => states.filter(([jd]) => jd > julianDay(nowMs)).length;
  while (Buffer.byteLength(trajectoriesText(fitted)) >= MAX_BYTES) {
    const largest = fitted.reduce((most, table) => (ahead(table) > ahead(most) ? table : most));
    if (ahead(largest) <= 2) throw new Error(`The past alone fills the table's ${MAX_BYTES} bytes.`);
    largest.states.length -= Math.ceil(ahead(largest) / 20);
  }
  return fitted;
}

async function build(): Promise<void> {
  const { values } = parseArgs({ options: { file: { type: 'string', default: resourceFile('trajectories.tsv') } } });
  const { horizons } = connectRemotes(resolveOptions({}, process.env), NO_CACHE, Date.now, undefined);
  const nowMs = Date.now();
  const tables: Trajectory[] = [];
  for (const old of parseTrajectories(readFileSync(values.file, 'utf8'))) {
    console.log(`Fetching ${old.name}…`);
    // The past is fetched too, since JPL has by now measured what the old table only predicts.
    const span = { ...comingSpan(old, nowMs), startMs: Math.round(spanOf(old).startMs / DAY_MS) * DAY_MS };
    const source = { horizons, command: old.horizonsId, signal: new AbortController().signal };
    tables.push(await tableOf(old, [], (await fetchStates(source, span, false)).states, nowMs));
  }
  const fitted = shortenedToFit(tables, nowMs);
  for (const table of fitted)
    console.log(`${table.name}: ${table.states.length} states, to ${formatInstant(spanOf(table).endMs).slice(0, 10)}`);
  writeFileSync(`${values.file}.new`, trajectoriesText(fitted));
  renameSync(`${values.file}.new`, values.file);
  console.log(`Wrote ${values.file}.`);
}

await build().catch((error: Error) => {
  console.error(`${error.message}\nNothing was written.`);
  process.exitCode = 1;
});
