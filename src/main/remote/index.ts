// The outside services. This module is loaded when one of them is first asked for.
import type { RemoteUrls } from '../host/options.ts';
import type { ReplyCache } from '../store/reply-cache.ts';
import { Horizons } from './horizons/client.ts';
import { PoliteClient, USUAL_MANNERS, type Manners } from './polite-client.ts';
import { SolarWind } from './solar-wind.ts';

export interface Remotes {
  readonly horizons: Horizons;
  readonly solarWind: SolarWind;
}

export function connectRemotes(
  urls: RemoteUrls,
  cache: ReplyCache,
  nowMs: () => number,
  manners: Manners = USUAL_MANNERS,
): Remotes {
  return {
    horizons: new Horizons(urls.horizons, new PoliteClient('JPL Horizons', manners), cache, nowMs),
    solarWind: new SolarWind(
      { url: urls.swpc, client: new PoliteClient("NOAA's feed", manners) },
      { url: urls.hapi, client: new PoliteClient('CDAWeb', manners) },
    ),
  };
}
