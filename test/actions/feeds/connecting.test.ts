import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { digestAuthorization } from '../../../src/main/remote/calendars/digest.ts';
import { CalendarHttp } from '../../../src/main/remote/calendars/http.ts';
import { eventItem, item, multistatus, startDavStandIn } from '../../support/dav.ts';
import { calendar, event, meeting } from '../../support/ics.ts';
import { startStandIn } from '../../support/process.ts';
import { startService } from '../../support/service.ts';

const REVIEW = eventItem('Review', '20260318');
const failed = (href, status) =>
  `<d:response><d:href>${href}</d:href><d:status>HTTP/1.1 ${status}</d:status></d:response>`;
const titlesOf = (call) => call('list_events').events.map(({ title }) => title);

test.each([
  ['is cut off between events', multistatus(REVIEW).replace('</d:multistatus>', ''), /cut off/],
  ['has no body', '', /empty/],
  ['has a failed item', multistatus(REVIEW, failed('/work/Planning.ics', '500 Internal Server Error')), /500/],
  [
    'has an item without its data',
    multistatus(REVIEW, item('/work/Planning.ics', '<c:calendar-data/>', '403 Forbidden')),
    /403/,
  ],
  ['is truncated by the server', multistatus(REVIEW, failed('/work/', '507 Insufficient Storage')), /507/],
])('a CalDAV reply that %s leaves the copy, and the next refresh repairs it', async (_name, report, reason) => {
  const { server, address } = await startDavStandIn();
  const { call } = startService();
  await call('save_feed', address);
  Object.assign(server, { ctag: 2, report });
  expect((await call('refresh_feeds')).feeds[0].problem).toMatch(reason);
  expect(titlesOf(call)).toEqual(['Review', 'Planning']);
  server.report = multistatus(REVIEW, eventItem('Retro', '20260320'));
  expect((await call('refresh_feeds')).feeds[0].problem).toBeNull();
  expect(titlesOf(call)).toEqual(['Review', 'Retro']);
  expect(server.queries[0]).toContain('getetag');
});

test('a CalDAV calendar that was really emptied is empty', async () => {
  const { server, address } = await startDavStandIn();
  const { call } = startService();
  await call('save_feed', address);
  Object.assign(server, { ctag: 2, report: multistatus() });
  expect((await call('refresh_feeds')).feeds[0]).toMatchObject({ problem: null, eventCount: 0 });
});

test('a subscription whose events are all unreadable at once keeps its copy', async () => {
  let text = calendar(meeting('Review', '20260318T1000', '20260318T1100'));
  const { url } = await startStandIn((_request, response) => response.end(text));
  const { call } = startService();
  await call('save_feed', { url });
  text = calendar(event('UID:a', 'SUMMARY:Review', 'DTSTART:{{start}}'));
  expect((await call('refresh_feeds')).feeds[0].problem).toMatch(/No event .* can be read/);
  expect(titlesOf(call)).toEqual(['Review']);
});

test.each([
  ['MD5', '8ca523f5e9506fed4657c9700eebdbec'],
  ['SHA-256', '753927fa0e85d155564e2e272a28d1802ca10daf4496794697cf8db5856cb6c1'],
])('Digest with %s gives the response of RFC 7616, section 3.9.1', (algorithm, response) => {
  const challenge = `Basic realm="x", Digest realm="http-auth@example.org", qop="auth, auth-int", algorithm=${algorithm}, nonce="7ypf/xlj9XXwfDPEoM4URrv/xwf94BcCAzFZH4GiTo0v"`;
  const login = { username: 'Mufasa', password: 'Circle of Life', method: 'GET', uri: '/dir/index.html' };
  expect(digestAuthorization(challenge, login, 'f2/wE4q74E6zIJEtWaHKaf5wv/H5QzzpXusqGemxURZJ')).toContain(
    `response="${response}"`,
  );
});

test('a server that takes only Digest connects, and names a wrong password', async () => {
  const md5 = (text) => createHash('md5').update(text).digest('hex');
  const { address } = await startDavStandIn(({ headers, method, url }) => {
    const field = (name) => new RegExp(`\\b${name}="?([^",]+)`).exec(headers.authorization ?? '')?.[1];
    const right = md5(
      `${md5('ops:BaikalDAV:pässword 1')}:n1:${field('nc')}:${field('cnonce')}:auth:${md5(`${method}:${url}`)}`,
    );
    return field('response') === right ? undefined : 'Digest realm="BaikalDAV",qop="auth",nonce="n1",opaque="o"';
  });
  const { call } = startService();
  expect(await call('save_feed', address)).toMatchObject({ name: 'Work', eventCount: 2 });
  await expect(call('save_feed', { ...address, password: 'wrong' })).rejects.toThrow(/password/);
});

test("the User-Agent has a browser's form, and names Orrery", async () => {
  const { url } = await startStandIn(({ headers }, response) => {
    const isBrowser = /^Mozilla\/5\.0 \(.+\) AppleWebKit\/.* Orrery\/[\d.]+ Chrome\/.* Safari\//.test(
      headers['user-agent'],
    );
    response.writeHead(isBrowser ? 200 : 500).end(calendar(meeting('Review', '20260318T1000', '20260318T1100')));
  });
  expect(await startService().call('save_feed', { url })).toMatchObject({ eventCount: 1 });
});

test.each([
  ['DEPTH_ZERO_SELF_SIGNED_CERT', /not trusted.*add that to this computer's certificates/],
  ['UNABLE_TO_VERIFY_LEAF_SIGNATURE', /not trusted/],
  ['CERT_HAS_EXPIRED', /out of date.*clock/],
  ['ERR_TLS_CERT_ALTNAME_INVALID', /for another name/],
])('%s is named with its remedy', async (code, message) => {
  const refuse = () => Promise.reject(new TypeError('fetch failed', { cause: { code } }));
  await expect(new CalendarHttp(refuse, 'Orrery/1', 1000).send({ url: 'https://127.0.0.1/a.ics' }, {})).rejects.toThrow(
    message,
  );
});

test('an address that a calendar quotes inside another address is not stored', async () => {
  const { url } = await startStandIn(({ headers, url: path }, response) => {
    const link = `https://calendar.example.org/add?from=${encodeURIComponent(`webcal://${headers.host}${path}`)}`;
    response.end(calendar(`URL:${link}`, `SOURCE:${link.toLowerCase()}`));
  });
  const { call, service } = startService();
  await call('save_feed', { url: `${url}/feed?key=sesame` });
  expect(service.context.store.feeds.text(1)).toContain('add?from=webcal');
  expect(service.context.store.feeds.text(1)).not.toContain('sesame');
});

test('an address that a calendar quotes, even folded, is not stored', async () => {
  const path = '/private-0123456789abcdef0123/basic.ics';
  const { url } = await startStandIn(({ headers }, response) => {
    const own = `http://${headers.host}${path}`;
    const quoting = meeting(
      'Review',
      '20260318T1000',
      '20260318T1100',
      `LOCATION:${own.slice(0, 35)}\r\n ${own.slice(35)}`,
    );
    response.end(calendar(`X-WR-CALNAME:${own}`, `SOURCE;VALUE=URI:${own.replace('http', 'webcal')}`, quoting));
  });
  const { call, service } = startService();
  await call('save_feed', { url: url + path });
  const stored = JSON.stringify([
    service.context.store.feeds.text(1),
    await call('export_backup'),
    call('list_events'),
  ]);
  expect(stored).toContain('Review');
  expect(stored.replaceAll('\\r\\n ', '')).not.toContain('0123456789abcdef');
});
