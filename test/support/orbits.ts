// Paths that are known without Orrery's own two-body code, and a stand-in for Horizons whose bodies move on them.
import { timesOf, wrapReply } from './horizons.ts';
import { startStandIn } from './process.ts';

export const SUN_GM = 132_712_440_041.279;
export const AU_KM = 149_597_870.7;
export const LIGHT_SECOND_KM = 299_792.458;

export const jdOf = (ms: number) => ms / 86_400_000 + 2_440_587.5;
export const apartKm = ({ x, y, z }, [x1, y1, z1]: number[]) =>
  Math.hypot(x * AU_KM - x1, y * AU_KM - y1, z * AU_KM - z1);

/** Returns a path by Kepler's equation, as six numbers for each time in TDB. It is tilted by 0.4 radians. */
export function ellipse(axisAu: number, eccentricity: number, perihelionIso = '2026-01-01') {
  const [major, minor] = [axisAu * AU_KM, axisAu * AU_KM * Math.sqrt(1 - eccentricity ** 2)];
  const rate = Math.sqrt(SUN_GM / major ** 3);
  const tilted = (x, y) => [x, y * Math.cos(0.4), y * Math.sin(0.4)];
  return (tdbMs: number): number[] => {
    const mean = (rate * (tdbMs - Date.parse(perihelionIso))) / 1000;
    let anomaly = mean;
    for (let step = 0; step < 200; step++) anomaly = mean + eccentricity * Math.sin(anomaly);
    const [sin, cos] = [Math.sin(anomaly), Math.cos(anomaly)];
    const turning = rate / (1 - eccentricity * cos);
    return [
      ...tilted(major * (cos - eccentricity), minor * sin),
      ...tilted(-major * sin * turning, minor * cos * turning),
    ];
  };
}

/** From `sinceIso` on, the path circles round itself, as an orbiter does round its planet. */
export function circling(path, radiusKm: number, periodHours: number, sinceIso: string) {
  const rate = (2 * Math.PI) / (periodHours * 3600);
  return (tdbMs: number): number[] => {
    const angle = Math.max(0, (rate * (tdbMs - Date.parse(sinceIso))) / 1000);
    const speed = angle > 0 ? radiusKm * rate : 0;
    const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
    const offset = [radiusKm * sin, radiusKm * (1 - cos), 0, speed * cos, speed * sin, 0];
    return path(tdbMs).map((value, axis) => value + offset[axis]);
  };
}

const RULE = '*'.repeat(79);

function dateText(ms: number) {
  const [, day, month, year, time] = new Date(ms).toUTCString().split(' ');
  return `A.D. ${year}-${month}-${day} ${time}.0000`;
}

function resultFor(body, parameters) {
  if (!body) return `${RULE}\n Matching small-bodies: \n    No matches found.\n${RULE}`;
  const { heading, path, from = '1990-01-01', to = '2100-01-01' } = body;
  const times = timesOf(parameters);
  const refusal = (side, iso) =>
    `No ephemeris for target "${heading}" ${side} ${dateText(Date.parse(iso)).toUpperCase()} TDB\n`;
  if (times[0] < Date.parse(from)) return refusal('prior to', from);
  if (times.at(-1) > Date.parse(to)) return refusal('after', to);
  const cells = (ms) => path(ms).map((value) => value.toExponential(15).toUpperCase());
  return [
    RULE,
    `Target body name: ${heading}      {source: none}`,
    `Center body name: ${parameters.CENTER === '500@10' ? 'Sun (10)' : 'Earth (399)'}`,
    'Output units    : KM-S',
    `Reference frame : ${parameters.REF_PLANE === 'FRAME' ? 'ICRF' : 'Ecliptic of J2000.0'}`,
    RULE,
    'JDTDB, Calendar Date (TDB), X, Y, Z, VX, VY, VZ,',
    RULE,
    '$$SOE',
    ...times.map((ms) => `${[jdOf(ms).toFixed(9), dateText(ms), ...cells(ms)].join(', ')},`),
    '$$EOE',
    RULE,
  ].join('\n');
}

/**
 * Each body is under its COMMAND, with a `heading`, a `path` and perhaps a span `from` and `to`. Its `spoil` may change the
 * reply, and leaves the request unanswered by returning nothing.
 */
export async function startMovingHorizons(bodies) {
  const requests = [];
  const { url, close } = await startStandIn((request, response) => {
    const parameters = Object.fromEntries(
      [...new URL(request.url, url).searchParams].map(([name, value]) => [name, value.replaceAll("'", '')]),
    );
    requests.push(parameters);
    const body = bodies[parameters.COMMAND];
    const result = resultFor(body, parameters);
    const sent = body?.spoil ? body.spoil(result) : result;
    if (sent !== undefined) response.end(wrapReply(sent));
  });
  return { requests, close, options: { env: { ORRERY_HORIZONS_URL: url } } };
}
