// The replies of NOAA's real-time feed and of CDAWeb's HAPI service, as samples.
import { DateTime } from 'luxon';
import { z } from 'zod';
import { msg } from '../../shared/message.ts';
import { HOUR_MS, type Interval } from '../../shared/units.ts';
import { isMeasurement, type WindSample } from '../engine/sun/wind.ts';
import { tryParseJson } from '../util/json.ts';
import { RemoteError } from './errors.ts';

const feedRow = z.object({
  time_tag: z.string(),
  active: z.boolean().nullish(),
  source: z.string().nullish(),
  proton_speed: z.number(),
});
const hapiHeader = z.object({
  status: z.object({ code: z.number(), message: z.string().optional() }),
  parameters: z.array(z.object({ fill: z.union([z.string(), z.number()]).nullish() })).optional(),
});

/** Both services write UTC, NOAA without the Z. HAPI may count days of the year, and cut a time short. */
const parseUtc = (time: string): number =>
  /^\d{4}-\d\d-\d\dT\d\d:/.test(time)
    ? Date.parse(time.replace(/Z?$/, 'Z'))
    : DateTime.fromISO(time.replace(/Z$/, ''), { zone: 'utc' }).toMillis();

/** NOAA lists several spacecraft each minute. In each hour `source` counts, or else the active one, unless it was silent. */
export function parseFeed(text: string, source?: string): WindSample[] {
  // A dropped sample can be a bare NaN, which is not JSON.
  const rows = tryParseJson(text.replace(/: ?[-+]?(?:NaN|Infinity)\b/g, ':null'));
  if (!Array.isArray(rows)) throw new RemoteError('remote_failed', msg("NOAA's feed is not in the form expected."));
  const samples = rows
    .flatMap((row) => feedRow.safeParse(row).data ?? [])
    .map((row) => ({
      utcMs: parseUtc(row.time_tag),
      kmPerSecond: row.proton_speed,
      isPreferred: source === undefined ? row.active : row.source === source,
    }))
    .filter(isMeasurement);
  const hourOf = ({ utcMs }: WindSample): number => Math.floor(utcMs / HOUR_MS);
  const covered = new Set(samples.filter(({ isPreferred }) => isPreferred).map(hourOf));
  return samples.filter((sample) => sample.isPreferred || !covered.has(hourOf(sample)));
}

/** HAPI's status for a time outside those of the dataset. */
const OUTSIDE_RANGE = 1405;

const hapiInfo = z.object({ startDate: z.string(), stopDate: z.string() });

/** Returns the times that a dataset covers, or undefined if the reply does not say. */
export function parseHapiInfo(text: string): Interval | undefined {
  const info = hapiInfo.safeParse(tryParseJson(text)).data;
  return info && { startMs: parseUtc(info.startDate), endMs: parseUtc(info.stopDate) };
}

/**
 * Reads a HAPI reply of time and one parameter. Its header is JSON behind `#`; an error may be bare JSON. Returns null
 * if the request reached outside the dataset.
 */
export function parseHapi(text: string, httpStatus = 200): WindSample[] | null {
  const lines = text.split(/\r?\n/);
  const headerLines = lines.filter((line) => line.startsWith('#')).map((line) => line.slice(1));
  const header = hapiHeader.safeParse(tryParseJson(headerLines.join('\n') || text)).data;
  if (!header)
    throw new RemoteError(
      'remote_failed',
      httpStatus === 200
        ? msg("CDAWeb's reply has no HAPI header.")
        : msg('{service} answered {status}.', { service: 'CDAWeb', status: httpStatus }),
    );
  if (header.status.code === OUTSIDE_RANGE) return null;
  if (header.status.code >= 1400)
    throw new RemoteError(
      'remote_failed',
      msg('CDAWeb answered {status}: {fault}.', { status: header.status.code, fault: String(header.status.message) }),
    );
  const fill = Number(header.parameters?.[1]?.fill ?? NaN);
  return lines
    .map((line) => line.split(','))
    .map(([time = '', speed]) => ({ utcMs: /^\d{4}-/.test(time) ? parseUtc(time) : NaN, kmPerSecond: Number(speed) }))
    .filter((sample) => sample.kmPerSecond !== fill && isMeasurement(sample));
}
