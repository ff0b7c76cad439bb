// A stand-in for JPL Horizons. Its bodies rest at 2 AU along the x axis, and each row's Y counts its minutes.
import { startStandIn } from './process.ts';

const RULE = '*'.repeat(79);
const STEP_MS = { m: 60_000, h: 3_600_000, d: 86_400_000 };
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

export const wrapReply = (result: string, version = '1.3') =>
  JSON.stringify({ signature: { source: 'NASA/JPL Horizons API', version }, result });

export function vectorsReply(timesMs: number[]) {
  const rows = timesMs.map((ms) => {
    const date = new Date(ms)
      .toISOString()
      .replace(/-(\d\d)-/, (_all, month) => `-${MONTHS[month - 1]}-`)
      .replace('T', ' ')
      .replace('Z', '0');
    return `${(ms / 86_400_000 + 2_440_587.5).toFixed(9)}, A.D. ${date}, 2.991957414E+08, ${((ms / 60_000) % 1000).toExponential(6).toUpperCase()}, 0.0E+00, 0.0E+00, 0.0E+00, 0.0E+00, 9.98E+02, 2.99E+08, n.a.,`;
  });
  const about = [
    'Target body name: Probe (-1)      {source: none}',
    'Center body name: Sun (10)',
    'Output units    : KM-S',
    'Reference frame : Ecliptic of J2000.0',
  ];
  return [
    RULE,
    ...about,
    RULE,
    'JDTDB, Calendar Date (TDB), X, Y, Z, VX, VY, VZ, LT, RG, RR,',
    RULE,
    '$$SOE',
    ...rows,
    '$$EOE',
    RULE,
  ].join('\n');
}

export const MATCH_LIST = `${RULE}
 Multiple major-bodies match string "IO*"

  ID#      Name                               Designation
  -------  ---------------------------------- -----------
      501  Io
      524  Iocaste                            2000J3

   Number of matches =  2. Use ID# to make unique selection.`;

export function timesOf({ TLIST, START_TIME, STOP_TIME, STEP_SIZE }) {
  if (TLIST) return TLIST.split(' ').map((jd) => Math.round((jd - 2_440_587.5) * 86_400_000));
  const [startMs, stopMs] = [START_TIME, STOP_TIME].map((time) => Date.parse(`${time}Z`));
  const stepMs = /^\d+$/.test(STEP_SIZE)
    ? (stopMs - startMs) / STEP_SIZE
    : Number.parseInt(STEP_SIZE) * STEP_MS[STEP_SIZE.at(-1)];
  return Array.from(
    { length: Math.floor((stopMs - startMs) / stepMs + 1e-9) + 1 },
    (_, index) => startMs + Math.round(index * stepMs),
  );
}

function usualResult(parameters) {
  if (['MB', 'Io'].includes(parameters.COMMAND) || parameters.CENTER.startsWith('*')) return MATCH_LIST;
  if (parameters.COMMAND === '-28')
    return 'No ephemeris for target "JUICE (spacecraft)" prior to A.D. 2023-APR-14 12:43:26.0000 TDB';
  if (parameters.COMMAND === 'Nonesuch')
    return `${RULE}\nJPL/DASTCOM   Small-body Index Search Results\n\n Matching small-bodies: \n    No matches found.\n${RULE}`;
  const times = timesOf(parameters);
  return times.length > 90_000 ? 'Projected output length exceeds 90024 line max' : vectorsReply(times);
}

/** Each of `faults` takes one request in turn, with the response and the reply that was due. */
export async function startHorizons(...faults) {
  const requests = [];
  const seen = { mostAtOnce: 0, underWay: 0 };
  const { url, close } = await startStandIn((request, response) => {
    const parameters = Object.fromEntries(
      [...new URL(request.url, url).searchParams].map(([name, value]) => [name, value.replaceAll("'", '')]),
    );
    requests.push({ ...parameters, userAgent: request.headers['user-agent'] });
    seen.mostAtOnce = Math.max(seen.mostAtOnce, ++seen.underWay);
    response.on('close', () => seen.underWay--);
    const reply = wrapReply(usualResult(parameters));
    setTimeout(() => (faults.shift() ?? (() => response.end(reply)))(response, reply), 5);
  });
  return { requests, seen, close, options: { env: { ORRERY_HORIZONS_URL: url } } };
}
