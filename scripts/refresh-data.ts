// npm run data:refresh -- [--dry-run] [--endpoint URL] [--file PATH]
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { userAgent } from '../src/main/host/options.ts';
import { describeChanges, refreshedTable, sparqlQuery, type EpochTable } from './wikidata.ts';

const TIMEOUT_MS = 60_000;

async function refresh(): Promise<void> {
  const { values } = parseArgs({
    options: {
      'dry-run': { type: 'boolean', default: false },
      endpoint: { type: 'string', default: 'https://query.wikidata.org/sparql' },
      file: {
        type: 'string',
        default: fileURLToPath(new URL('../src/main/engine/epochs/epoch-data.json', import.meta.url)),
      },
    },
  });
  const table = JSON.parse(readFileSync(values.file, 'utf8')) as EpochTable;
  const response = await fetch(values.endpoint, {
    method: 'POST',
    body: new URLSearchParams({ query: sparqlQuery(table) }),
    headers: { accept: 'application/sparql-results+json', 'user-agent': userAgent(process.env) },
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch((error: Error) => {
    throw new Error(`${values.endpoint} cannot be reached: ${error.message}.`);
  });
  if (!response.ok) throw new Error(`The service answered ${response.status}.`);

  const refreshed = refreshedTable(table, await response.json().catch(() => undefined));
  const changes = describeChanges(table, refreshed);
  console.log(changes.join('\n') || 'Nothing would change.');
  // Without the -- before it, npm takes --dry-run for itself and only tells us in the environment.
  if (values['dry-run'] || process.env.npm_config_dry_run === 'true' || changes.length === 0) return;
  writeFileSync(`${values.file}.new`, `${JSON.stringify(refreshed, null, 2)}\n`);
  renameSync(`${values.file}.new`, values.file);
  console.log(`Wrote ${values.file}.`);
}

await refresh().catch((error: Error) => {
  console.error(`${error.message}\nNothing was written.`);
  process.exitCode = 1;
});
