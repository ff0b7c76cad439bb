// npm run data:update: brings all bundled data up to date. A step that fails is named, and the others still run.
import { execSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { DAY_MS } from '../src/shared/units.ts';
import { isoDate } from '../src/shared/wall-clock.ts';

const DATE_FILE = 'src/main/engine/time/zone-rules-date.json';

const run = (command: string) => (): unknown => execSync(command, { stdio: 'inherit' });
const readVersion = (file: string): string => (JSON.parse(readFileSync(file, 'utf8')) as { version: string }).version;

function updateZoneRules(): void {
  run('npm install --save-dev --ignore-scripts --no-audit --no-fund moment-timezone@latest')();
  const version = readVersion('node_modules/moment-timezone/data/packed/latest.json');
  // Rules that are still the newest are as good as those of today.
  writeFileSync(DATE_FILE, `{ "version": "${version}", "date": "${isoDate(Math.floor(Date.now() / DAY_MS))}" }\n`);
}

const STEPS = {
  'zone rules': updateZoneRules,
  holidays: run(
    'npm install --save-dev --ignore-scripts --no-audit --no-fund date-holidays@latest && npm run data:holidays',
  ),
  cities: run('npm run data:cities'),
  'countries, states and airports': run('npm run data:regions'),
  'names in other languages': run('npm run data:names'),
  trajectories: run('npm run data:trajectories'),
  'epoch clocks': run('npm run data:refresh'),
};

const failed = Object.entries(STEPS).flatMap(([name, step]) => {
  console.log(`Updating the ${name}…`);
  try {
    step();
    return [];
  } catch {
    return name;
  }
});
console.log(
  failed.length > 0
    ? `Not updated: ${failed.join('; ')}.`
    : 'All data is up to date. Run npm test before you commit it.',
);
process.exitCode = Number(failed.length > 0);
