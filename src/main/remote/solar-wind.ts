import { isDeepStrictEqual } from 'node:util';
import { msg, placeNamed, sentences, type MessageValue } from '../../shared/message.ts';
import { DAY_MS, MINUTE_MS, type Interval } from '../../shared/units.ts';
import { formatInstant } from '../../shared/wall-clock.ts';
import { nearestHourlyMean, type WindSample } from '../engine/sun/wind.ts';
import { RemoteError } from './errors.ts';
import type { RateLimitedClient } from './rate-limited-client.ts';
import { parseFeed, parseHapi, parseHapiInfo } from './wind-replies.ts';

type Dataset = readonly [id: string, parameter: string];

/** OMNI's values are checked, but days to weeks behind. */
const OMNI: Dataset = ['OMNI2_H0_MRG1HR', 'V1800'];
/** ACE's values are preliminary, and start in July 2017. */
const ACE: Dataset = ['AC_K1_SWE', 'Vp'];
const coho = (prefix: string, parameter: string): Dataset[] => [[`${prefix}_COHO1HR_MERGED_MAG_PLASMA`, parameter]];

/** CDAWeb's datasets for each body, the best first. */
const DATASETS: Partial<Record<string, readonly Dataset[]>> = {
  Earth: [OMNI, ACE],
  'SEMB-L1': [OMNI, ACE],
  ACE: [ACE, OMNI],
  'SOLAR-1': [OMNI, ACE],
  Wind: [['WI_H1_SWE', 'Proton_V_nonlin'], OMNI],
  SOHO: [['SOHO_CELIAS-PM_5MIN', 'V_p']],
  'Parker Solar Probe': coho('PSP', 'ProtonSpeed'),
  'Solar Orbiter': coho('SOLO', 'ProtonSpeed'),
  'STEREO A': coho('STA', 'plasmaSpeed'),
  'STEREO B': coho('STB', 'plasmaSpeed'),
};

const FEED_PATH = '/json/rtsw/rtsw_wind_1m.json';
/** The bodies that the feed covers, and the name in it of one that has rows of its own. */
const IN_FEED = new Map([
  ['Earth', undefined],
  ['SEMB-L1', undefined],
  ['ACE', 'ACE'],
  ['SOLAR-1', 'SOLAR1'],
]);
/** The feed holds about a day, is 3 MB long, and changes once a minute. */
const FEED_REACH_MS = DAY_MS;
const FEED_FRESH_MS = MINUTE_MS;

/** A speed, or null if there is none; and either way, why. */
export interface Measurement {
  readonly kmPerSecond: number | null;
  readonly note: MessageValue;
}

interface RemoteService {
  readonly url: string;
  readonly client: RateLimitedClient;
}

export class SolarWind {
  readonly #noaa: RemoteService;
  readonly #hapi: RemoteService;
  #feed: { text: string; fetchedMs: number } | undefined;

  constructor(noaa: RemoteService, hapi: RemoteService) {
    this.#noaa = noaa;
    this.#hapi = hapi;
  }

  async #feedText(nowMs: number, signal: AbortSignal): Promise<string> {
    if (this.#feed && Math.abs(nowMs - this.#feed.fetchedMs) < FEED_FRESH_MS) return this.#feed.text;
    const { url, client } = this.#noaa;
    const text = await client.get(url.endsWith('.json') ? url : url + FEED_PATH, signal, (body, status) => {
      if (status === 200) return body;
      throw new RemoteError(
        'remote_failed',
        msg('{service} answered {status}.', { service: msg("NOAA's feed"), status }),
      );
    });
    this.#feed = { text, fetchedMs: nowMs };
    return text;
  }

  async #hapiSamples([id, parameter]: Dataset, window: Interval, signal: AbortSignal): Promise<WindSample[]> {
    const { url, client } = this.#hapi;
    const toSecond = (ms: number): string => formatInstant(ms).replace(/\.\d+/, '');
    const ask = ({ startMs, endMs }: Interval): Promise<WindSample[] | null> =>
      client.get(
        `${url}/data?id=${id}&parameters=${parameter}&time.min=${toSecond(startMs)}&time.max=${toSecond(endMs)}&format=csv&include=header`,
        signal,
        parseHapi,
      );
    const samples = await ask(window);
    if (samples) return samples;
    // The server refuses the whole window if any of it lies outside the dataset, so the part inside is asked for.
    const covered = await client.get(`${url}/info?id=${id}&parameters=${parameter}`, signal, parseHapiInfo);
    if (!covered) return [];
    const inside = { startMs: Math.max(window.startMs, covered.startMs), endMs: Math.min(window.endMs, covered.endMs) };
    return inside.startMs < inside.endMs ? ((await ask(inside)) ?? []) : [];
  }

  async measure(
    bodyName: string,
    utcMs: number,
    withinMs: number,
    nowMs: number,
    signal: AbortSignal,
  ): Promise<Measurement> {
    const datasets = Object.hasOwn(DATASETS, bodyName) ? DATASETS[bodyName] : undefined;
    if (!datasets)
      return { kmPerSecond: null, note: msg('No solar wind is measured at {body}.', { body: placeNamed(bodyName) }) };
    if (utcMs - withinMs > nowMs) return { kmPerSecond: null, note: msg('That time is still to come.') };

    const window = { startMs: utcMs - withinMs, endMs: utcMs + withinMs + 1000 };
    const sources: { name: MessageValue; load: () => Promise<WindSample[]> }[] = datasets.map((dataset) => ({
      name: `CDAWeb ${dataset[0]}`,
      load: () => this.#hapiSamples(dataset, window, signal),
    }));
    if (IN_FEED.has(bodyName) && nowMs - utcMs < FEED_REACH_MS + withinMs)
      sources.unshift({
        name: msg("NOAA's real-time feed"),
        load: async () => parseFeed(await this.#feedText(nowMs, signal), IN_FEED.get(bodyName)),
      });

    const reasons: MessageValue[] = [];
    for (const { name, load } of sources) {
      try {
        const mean = nearestHourlyMean(await load(), utcMs, withinMs);
        if (mean)
          return {
            kmPerSecond: mean.kmPerSecond,
            note: msg('Mean of the hour from {time}, by {source}.', { time: formatInstant(mean.utcMs), source: name }),
          };
        reasons.push(msg('{source} has no measurement then.', { source: name }));
      } catch (error) {
        if (!(error instanceof RemoteError)) throw error;
        if (!reasons.some((each) => isDeepStrictEqual(each, error.reason))) reasons.push(error.reason);
      }
    }
    return { kmPerSecond: null, note: sentences(...reasons) };
  }
}
