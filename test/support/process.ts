import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { PACKAGE_ROOT } from '../../src/main/host/paths.ts';
import { NO_OUTSIDE_SERVICES, tempDir } from './service.ts';

export const LAUNCHER = join(PACKAGE_ROOT, 'bin', 'orrery.cjs');

/** The host's environment without Orrery's own settings, and with a data folder of the test's own. */
export function cleanEnv(extra = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('ORRERY_'));
  return { ...Object.fromEntries(inherited), ...NO_OUTSIDE_SERVICES, ORRERY_DATA_DIR: tempDir(), ...extra };
}

/** Starts the built command line. It is stopped when the test ends. */
export function startOrrery(args: string[], env = {}) {
  const child = spawn(process.execPath, [LAUNCHER, ...args], { env: cleanEnv(env) });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const finished = once(child, 'close').then(([code]) => ({ code, ...output }));
  const stop = (signal: NodeJS.Signals = 'SIGTERM') => {
    child.kill(signal);
    return finished;
  };
  onTestFinished(async () => void (await stop()));
  const address = async () => {
    await expect.poll(() => output.stdout + output.stderr, { interval: 10 }).toMatch(/http:\/\/\S+:\d+/);
    return /http:\/\/\S+:\d+/.exec(output.stdout)[0];
  };
  return { child, output, finished, stop, address };
}

/** A server on loopback that stands in for another program or an outside service. */
export async function startStandIn(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const close = () => void server.close().closeAllConnections();
  onTestFinished(close);
  const { port } = server.address();
  return { port, url: `http://127.0.0.1:${port}`, close };
}

export async function postTo(url: string, action: string, input = {}) {
  const response = await fetch(`${url}/api/${action}`, { method: 'POST', body: JSON.stringify(input) });
  return response.json();
}

export async function freePort() {
  const { port, close } = await startStandIn(() => undefined);
  close();
  return port;
}
