import { DAY_MS, MINUTE_MS } from '../../shared/units.ts';
import { formatInstant } from '../../shared/wall-clock.ts';
import { Query } from './query.svelte.ts';
import { EVERY_CLOCK_CHANGE } from './settings.svelte.ts';
import { floorTo, time } from './time.svelte.ts';

/** Follows the start of today on home's clock, whatever time is shown. Call it while a component initialises. */
export function followHomeDay(): () => number | undefined {
  const clocks = new Query(
    'list_clocks',
    () => ({ ids: [], date: formatInstant(floorTo(time.nowMs, MINUTE_MS)) }),
    EVERY_CLOCK_CHANGE,
  );
  return () => clocks.value && floorTo(clocks.value.home.localMs, DAY_MS);
}
