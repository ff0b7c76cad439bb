import { get } from 'node:http';
import { networkInterfaces } from 'node:os';
import { expect, test } from 'vitest';
import { startServer, startService } from '../support/service.ts';

/** fetch would not send a Host or Sec-Fetch-Site of our choosing. */
function ask(url: string, headers = {}) {
  return new Promise((resolve, reject) => {
    get(url, { headers }, (response) => {
      resolve({ status: response.statusCode, headers: response.headers });
      response.destroy();
    }).on('error', reject);
  });
}

test.each([
  [{ host: 'rebound.example' }],
  [{ host: 'localhost.example' }],
  [{ origin: 'https://site.example' }],
  [{ origin: 'http://localhost:1' }],
  [{ origin: 'null' }],
  [{ 'sec-fetch-site': 'cross-site' }],
])('%j is refused with 403 and no CORS header', async (headers) => {
  const { url } = await startServer();
  for (const path of ['/api?action=list_locations', '/api/events', '/%61pi/list_locations']) {
    const reply = await ask(url + path, headers);
    expect([reply.status, reply.headers['access-control-allow-origin']]).toEqual([403, undefined]);
  }
});

test('our own page may call the API, and a link from another site may open the page', async () => {
  const { url } = await startServer();
  expect((await ask(`${url}/api/planet_time`, { origin: url, 'sec-fetch-site': 'same-origin' })).status).toBe(200);
  expect((await ask(url, { 'sec-fetch-site': 'cross-site' })).status).toBe(200);
});

test('each loopback address that the computer has answers', async () => {
  const { port } = new URL((await startServer()).url);
  const hasIpv6 = Object.values(networkInterfaces())
    .flat()
    .some(({ address }) => address === '::1');
  for (const host of hasIpv6 ? ['127.0.0.1', '[::1]'] : ['127.0.0.1']) {
    expect((await ask(`http://${host}:${port}/api/planet_time`)).status).toBe(200);
  }
});

test('with a token set, every API request needs it, but the page does not', async () => {
  const { url } = await startServer({ env: { ORRERY_TOKEN: 'open-sesame' } });
  for (const path of ['/api?action=planet_time', '/api/planet_time', '/%61pi/planet_time', '/api/events']) {
    expect(await ask(url + path)).toMatchObject({ status: 401, headers: { 'www-authenticate': 'Bearer' } });
    expect((await ask(url + path, { authorization: 'Bearer wrong' })).status).toBe(401);
    expect((await ask(url + path, { authorization: 'Bearer open-sesame' })).status).toBe(200);
  }
  expect((await ask(url)).status).toBe(200);
});

test('another address is refused unless tokens are on', async () => {
  await expect(startService({ host: '127.0.0.2' }).service.start()).rejects.toThrow('Turn tokens on first');
});
