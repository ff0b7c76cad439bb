import { DateTime } from 'luxon';
import { z } from 'zod';
import { isMeasurement, nearestHourlyMean, type WindSample } from '../engine/sun/wind.ts';
import { formatInstant } from '../engine/time/instant.ts';
import { DAY_MS, HOUR_MS } from '../engine/time/units.ts';
import { RemoteError } from './errors.ts';
import type { PoliteClient } from './polite-client.ts';

type Dataset = readonly [id: string, parameter: string];

const AT_L1: readonly Dataset[] = [
  ['AC_K1_SWE', 'Vp'],
  ['OMNI2_H0_MRG1HR', 'V1800'],
];
const coho = (prefix: string, parameter: string): Dataset[] => [[`${prefix}_COHO1HR_MERGED_MAG_PLASMA`, parameter]];

/** CDAWeb's datasets for each body, the best first. */
const DATASETS: Partial<Record<string, readonly Dataset[]>> = {
  Earth: AT_L1,
  'SEMB-L1': AT_L1,
  ACE: AT_L1,
  'SOLAR-1': AT_L1,
  Wind: [['WI_H1_SWE', 'Proton_V_nonlin'], ...AT_L1.slice(1)],
  SOHO: [['SOHO_CELIAS-PM_5MIN', 'V_p']],
  'Parker Solar Probe': coho('PSP', 'ProtonSpeed'),
  'Solar Orbiter': coho('SOLO', 'ProtonSpeed'),
  'STEREO A': coho('STA', 'plasmaSpeed'),
  'STEREO B': coho('STB', 'plasmaSpeed'),
};

const FEED_PATH = '/json/rtsw/rtsw_wind_1m.json';
/** The feed holds about a day. */
const FEED_REACH_MS = 2 * DAY_MS;

const feedRows = z.array(
  z.object({ time_tag: z.string(), active: z.boolean().nullish(), proton_speed: z.number().nullish() }),
);
const hapiHeader = z.object({
  status: z.object({ code: z.number(), message: z.string().optional() }),
  parameters: z.array(z.object({ fill: z.union([z.string(), z.number()]).nullish() })).optional(),
});

function tryJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Both services write UTC, NOAA without the Z. HAPI may count days of the year, and cut a time short. */
const parseUtc = (time: string): number =>
  /^\d{4}-\d\d-\d\dT\d\d:/.test(time)
    ? Date.parse(time.replace(/Z?$/, 'Z'))
    : DateTime.fromISO(time.replace(/Z$/, ''), { zone: 'utc' }).toMillis();

/** NOAA lists several spacecraft each minute. In each hour the active one counts, unless it was silent. */
export function parseFeed(text: string): WindSample[] {
  const rows = feedRows.safeParse(tryJson(text)).data;
  if (!rows) throw new RemoteError('remote_failed', "NOAA's feed is not in the form expected.");
  const samples = rows
    .map((row) => ({ utcMs: parseUtc(row.time_tag), kmPerSecond: row.proton_speed ?? NaN, active: row.active }))
    .filter(isMeasurement);
  const hourOf = ({ utcMs }: WindSample): number => Math.floor(utcMs / HOUR_MS);
  const activeHours = new Set(samples.filter(({ active }) => active).map(hourOf));
  return samples.filter((sample) => sample.active || !activeHours.has(hourOf(sample)));
}

/** A HAPI reply of time and one parameter. Its header is JSON behind `#`; an error may be bare JSON. */
export function parseHapi(text: string): WindSample[] {
  const lines = text.split(/\r?\n/);
  const headerLines = lines.filter((line) => line.startsWith('#')).map((line) => line.slice(1));
  const header = hapiHeader.safeParse(tryJson(headerLines.join('\n') || text)).data;
  if (!header) throw new RemoteError('remote_failed', "CDAWeb's reply has no HAPI header.");
  if (header.status.code >= 1400)
    throw new RemoteError('remote_failed', `CDAWeb answered ${header.status.code}: ${header.status.message}.`);
  const fill = Number(header.parameters?.[1]?.fill ?? NaN);
  return lines
    .map((line) => line.split(','))
    .map(([time = '', speed]) => ({ utcMs: /^\d{4}-/.test(time) ? parseUtc(time) : NaN, kmPerSecond: Number(speed) }))
    .filter((sample) => sample.kmPerSecond !== fill && isMeasurement(sample));
}

/** A speed, or null if there is none; and either way, why. */
export interface Measurement {
  readonly kmPerSecond: number | null;
  readonly note: string;
}

interface Service {
  readonly url: string;
  readonly client: PoliteClient;
}

export class SolarWind {
  readonly #noaa: Service;
  readonly #hapi: Service;

  constructor(noaa: Service, hapi: Service) {
    this.#noaa = noaa;
    this.#hapi = hapi;
  }

  async measure(
    bodyName: string,
    utcMs: number,
    withinMs: number,
    nowMs: number,
    signal: AbortSignal,
  ): Promise<Measurement> {
    const datasets = Object.hasOwn(DATASETS, bodyName) ? DATASETS[bodyName] : undefined;
    if (!datasets) return { kmPerSecond: null, note: `No solar wind is measured at ${bodyName}.` };
    if (utcMs - withinMs > nowMs) return { kmPerSecond: null, note: 'That time is still to come.' };

    const [from = '', to = ''] = [utcMs - withinMs, utcMs + withinMs + 1000].map((ms) =>
      formatInstant(ms).replace(/\.\d+/, ''),
    );
    const sources = datasets.map(([id, parameter]) => ({
      name: `CDAWeb ${id}`,
      load: () =>
        this.#hapi.client.get(
          `${this.#hapi.url}/data?id=${id}&parameters=${parameter}&time.min=${from}&time.max=${to}&format=csv&include=header`,
          signal,
          parseHapi,
        ),
    }));
    if (datasets === AT_L1 && nowMs - utcMs < FEED_REACH_MS) {
      const { url, client } = this.#noaa;
      sources.unshift({
        name: "NOAA's real-time feed",
        load: () => client.get(url.endsWith('.json') ? url : url + FEED_PATH, signal, parseFeed),
      });
    }

    const reasons = new Set<string>();
    for (const { name, load } of sources) {
      try {
        const mean = nearestHourlyMean(await load(), utcMs, withinMs);
        if (mean)
          return {
            kmPerSecond: mean.kmPerSecond,
            note: `Mean of the hour from ${formatInstant(mean.utcMs)}, by ${name}.`,
          };
        reasons.add(`${name} has no measurement then.`);
      } catch (error) {
        if (!(error instanceof RemoteError)) throw error;
        reasons.add(error.message);
      }
    }
    return { kmPerSecond: null, note: [...reasons].join(' ') };
  }
}
