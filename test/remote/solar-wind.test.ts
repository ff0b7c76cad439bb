import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RemoteError } from '../../src/main/remote/errors.ts';
import { parseFeed, parseHapi } from '../../src/main/remote/wind-replies.ts';
import { mangled } from '../fuzz/values.ts';
import { startStandIn } from '../support/process.ts';
import { startService } from '../support/service.ts';

const HEADER = '#{"status": {"code": 1200}, "parameters": [{"fill": null}, {"fill": "-1.0E31"}]}';
const HAPI = `${HEADER}\n2026-02-01T03:00:00.000Z,400\n2026-032T04Z,410\n2026-02-02Z,420\n2026-033T01:00Z,-1.0E31\n`;

test('HAPI times may count days of the year, or stop short', () => {
  expect(parseHapi(HAPI).map(({ utcMs }) => utcMs)).toEqual(
    ['2026-02-01T03:00Z', '2026-02-01T04:00Z', '2026-02-02'].map(Date.parse),
  );
});

test.each([
  [parseHapi, HAPI],
  [parseFeed, '[{"time_tag": "2026-02-01T03:00:00", "active": true, "proton_speed": 400.5}]'],
])('a mangled reply gives real samples or a refusal (%#)', (parse, text) => {
  const samplesOf = (reply) => {
    try {
      return parse(reply) ?? [];
    } catch (error) {
      if (error instanceof RemoteError) return [];
      throw error;
    }
  };
  const samples = fc.sample(mangled(text), 500).flatMap(samplesOf);
  expect(samples.length).toBeGreaterThan(5);
  expect(samples.filter(({ utcMs, kmPerSecond }) => !Number.isFinite(utcMs + kmPerSecond))).toEqual([]);
});

test("a window that passes a dataset's end keeps the part before it", async () => {
  const stopDate = '2026-02-01T03:30:00Z';
  const { url } = await startStandIn((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    if (pathname === '/info') response.end(JSON.stringify({ startDate: '1963-001T00:00Z', stopDate }));
    else if (searchParams.get('time.max') > stopDate) response.writeHead(400).end('{"status": {"code": 1405}}');
    else response.end(`${HEADER}\n2026-02-01T03:00:00.000Z,437\n`);
  });
  const { call } = startService({ env: { ORRERY_HAPI_URL: url } });
  const windAt = async (date) =>
    (await call('solar_configuration', { bodies: ['Earth'], measureVsw: true, date })).rows[0];
  expect(await windAt('2026-02-01T03:20Z')).toMatchObject({ vsw: 437, vswSource: 'measured' });
  expect(await windAt('2026-03-01T03:20Z')).toMatchObject({
    vswSource: 'default',
    vswNote: expect.stringContaining('no measurement then'),
  });
});
