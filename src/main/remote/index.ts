// The outside services. This module is loaded when one of them is first asked for.
import type { Options } from '../host/options.ts';
import type { ReplyCache } from '../store/reply-cache.ts';
import { Horizons } from './horizons/client.ts';
import { PoliteClient, USUAL_MANNERS, type Manners } from './polite-client.ts';
import { SolarWind } from './solar-wind.ts';

export interface Remotes {
  readonly horizons: Horizons;
  readonly solarWind: SolarWind;
}

export function connectRemotes(
  { remoteUrls: urls, userAgent }: Options,
  cache: ReplyCache,
  nowMs: () => number,
  manners: Manners = USUAL_MANNERS,
): Remotes {
  return {
    horizons: new Horizons(urls.horizons, new PoliteClient('JPL Horizons', userAgent, manners), cache, nowMs),
    solarWind: new SolarWind(
      { url: urls.swpc, client: new PoliteClient("NOAA's feed", userAgent, manners) },
      { url: urls.hapi, client: new PoliteClient('CDAWeb', userAgent, manners) },
    ),
  };
}
