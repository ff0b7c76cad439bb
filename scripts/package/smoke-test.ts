// Starts an installed app by the path of its executable, and checks its API, its pages, a worker and its command line.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';

const URL = 'http://localhost:3917';
const [program = '', ...switches] = process.argv.slice(2);
const dataFlag = `--data-dir=${mkdtempSync(join(tmpdir(), 'orrery-smoke-'))}`;

async function read(path: string, triesLeft = 60): Promise<string> {
  const response = await fetch(URL + path).catch(() => undefined);
  if (response) return response.text();
  assert(triesLeft > 0, 'The app did not answer within a minute.');
  await delay(1000);
  return read(path, triesLeft - 1);
}

const app = spawn(program, [...switches, dataFlag, '--port=3917'], { stdio: 'inherit' });
try {
  assert.match(await read('/api/app_status'), /"isDesktop":true/);
  assert.match(await read('/'), /<title>Orrery/);
  assert.match(await read('/api/openapi.json'), /planet_time/);
  const { mcpRegistration } = JSON.parse(await read('/api/get_installation')) as { mcpRegistration: string };
  const { args } = (JSON.parse(mcpRegistration) as { mcpServers: { orrery: { args: string[] } } }).mcpServers.orrery;
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  assert.match(execFileSync(program, [args[0] ?? '', 'now', dataFlag], { env, encoding: 'utf8' }), /Perseverance/);
  console.log('The installed app runs.');
} finally {
  app.kill();
}
