// The copies of the data file that are kept beside it.
import { readdirSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

const COPIES_KEPT = 3;

/** Removes all but the last few copies that were kept for the same reason as `newest`. Their names sort by time. */
export function removeOldCopies(newest: string, reason: string): void {
  const others = readdirSync(dirname(newest)).filter(
    (name) => name.startsWith(`orrery.${reason}.`) && /\d\.db$/.test(name) && name !== basename(newest),
  );
  for (const name of others.sort().slice(0, 1 - COPIES_KEPT)) rmSync(join(dirname(newest), name), { force: true });
}
