import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { outsideFetch, proxyAddress } from '../../src/main/remote/network.ts';
import { freePort, startOrrery } from '../support/process.ts';

/** A proxy that notes what it is asked for, and reaches nothing. */
async function startProxy() {
  const asked = [];
  const server = createServer((request, response) => response.end(String(asked.push(request.url))));
  server.on(
    'connect',
    (request, socket) => (asked.push(`CONNECT ${request.url}`), socket.end('HTTP/1.1 403 No\r\n\r\n')),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { asked, host: `127.0.0.1:${server.address().port}` };
}

const WITHOUT_PROXY = { https_proxy: undefined, http_proxy: undefined, no_proxy: undefined, NO_PROXY: undefined };

test('HTTPS_PROXY gets the requests for an outside service, but none for this computer', async () => {
  const { asked, host } = await startProxy();
  const query = (url) =>
    startOrrery(['horizons-query'], {
      ...WITHOUT_PROXY,
      HTTPS_PROXY: `http://${host}`,
      HTTP_PROXY: `http://${host}`,
      ORRERY_HORIZONS_URL: url,
    }).finished;
  expect((await query('https://horizons.invalid/api')).stderr).toContain('cannot be reached');
  await query(`http://127.0.0.1:${await freePort()}/api`);
  expect(asked).toEqual(['CONNECT horizons.invalid:443']);
});

test("the system's proxy is used where the environment names none", async () => {
  const { asked, host } = await startProxy();
  const { env } = process;
  process.env = {};
  onTestFinished(() => void (process.env = env));
  await outsideFetch(async () => `PROXY ${host}; DIRECT`)('http://calendar.invalid/a.ics');
  expect(asked).toEqual(['http://calendar.invalid/a.ics']);
  expect(['DIRECT', 'SOCKS5 s:1080; HTTPS p:443'].map(proxyAddress)).toEqual([undefined, 'https://p:443']);
  expect(() => proxyAddress('SOCKS5 s:1080')).toThrow('SOCKS');
});
