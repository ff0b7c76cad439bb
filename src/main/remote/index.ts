// The outside services. This module is loaded when one of them is first asked for.
import { msg, type MessageValue } from '../../shared/message.ts';
import type { Options } from '../host/options.ts';
import { CalendarClient } from './calendars/client.ts';
import { CalendarHttp } from './calendars/http.ts';
import { Horizons, type Cache } from './horizons/client.ts';
import { outsideFetch, type SystemProxy } from './network.ts';
import { DEFAULT_RETRY_POLICY, RateLimitedClient, type RetryPolicy } from './rate-limited-client.ts';
import { SolarWind } from './solar-wind.ts';

export interface Remotes {
  readonly horizons: Horizons;
  readonly solarWind: SolarWind;
  readonly calendars: CalendarClient;
}

export function connectRemotes(
  { remoteUrls: urls, userAgent }: Options,
  cache: Cache,
  nowMs: () => number,
  systemProxy: SystemProxy | undefined,
  retryPolicy: RetryPolicy = DEFAULT_RETRY_POLICY,
): Remotes {
  const fetch = outsideFetch(systemProxy);
  const client = (name: MessageValue, owner = name): RateLimitedClient =>
    new RateLimitedClient(name, userAgent, retryPolicy, fetch, owner);
  return {
    calendars: new CalendarClient(new CalendarHttp(fetch, userAgent, retryPolicy.timeoutMs)),
    horizons: new Horizons(urls.horizons, client('JPL Horizons', 'JPL'), cache, nowMs),
    solarWind: new SolarWind(
      { url: urls.swpc, client: client(msg("NOAA's feed")) },
      { url: urls.hapi, client: client('CDAWeb') },
    ),
  };
}
