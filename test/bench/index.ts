// Prints the table of docs/performance.md. Arguments pick parts by name. Linux only.
import { cpus } from 'node:os';
import { ownCalendars } from './calendars.ts';
import { citySearch, scaling, spacecraftPosition, travellersSearch, yearSearch } from './engine.ts';
import { startUp, throughput } from './http.ts';
import { orrery } from './orrery.ts';
import { reading } from './reading.ts';
import { scrubbing } from './scrubbing.ts';
import { stalls } from './stalls.ts';

const wanted = process.argv.slice(2);
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n`);
console.log('| Work | Figure | Baseline | Aim | Holds |\n| --- | --- | --- | --- | --- |');
for (const part of [
  startUp,
  throughput,
  citySearch,
  yearSearch,
  travellersSearch,
  spacecraftPosition,
  reading,
  ownCalendars,
  scaling,
  scrubbing,
  orrery,
  stalls,
]) {
  if (wanted.length === 0 || wanted.includes(part.name)) await part();
}
