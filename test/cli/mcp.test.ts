import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { expect, onTestFinished, test } from 'vitest';
import { ACTIONS } from '../../src/main/actions/index.ts';
import { startHorizons } from '../support/horizons.ts';
import { cleanEnv, LAUNCHER, startOrrery } from '../support/process.ts';
import { startServerWithData } from '../support/service.ts';

async function connect(flags = [], env = {}) {
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(
    new StdioClientTransport({ command: process.execPath, args: [LAUNCHER, 'mcp', ...flags], env: cleanEnv(env) }),
  );
  onTestFinished(() => client.close());
  return { client, tools: (await client.listTools()).tools };
}

test("every tool runs its example, and the SDK's client accepts the reply by its schema", async () => {
  const { client, tools } = await connect([], { ORRERY_DATA_DIR: (await startServerWithData()).dataDir });
  const offered = ACTIONS.filter(({ admin, name }) => !admin && name !== 'save_feed');
  expect(tools.map(({ name }) => name)).toEqual(offered.map(({ name }) => name));
  for (const { name, example, online } of offered) {
    const { isError = false, content } = await client.callTool({ name, arguments: example });
    expect(isError, `${name}: ${content[0].text.slice(0, 200)}`).toBe(online);
  }
});

test('hints tell reading from writing, and bad input comes back with its fix', async () => {
  const { client, tools } = await connect();
  const hints = Object.fromEntries(tools.map(({ name, annotations }) => [name, annotations]));
  // Some clients refuse every tool if one pattern is beyond Python's regular expressions.
  expect(JSON.stringify(tools)).not.toContain('\\p{');
  expect(hints).toMatchObject({
    planet_time: { readOnlyHint: true, openWorldHint: false },
    delete_location: { readOnlyHint: false, destructiveHint: true },
    horizons_query: { readOnlyHint: true, openWorldHint: true },
  });
  const { structuredContent } = await client.callTool({ name: 'planet_time', arguments: { date: '2000-01-06' } });
  expect(structuredContent.timeStringFull).toBe('23:59:39');
  expect(await client.callTool({ name: 'planet_time', arguments: { planet: 'marz' } })).toMatchObject({
    isError: true,
    content: [{ text: expect.stringContaining('Did you mean mars?') }],
  });
});

test('--read-only offers nothing that writes', async () => {
  const { client, tools } = await connect(['--read-only']);
  expect(new Set(tools.map(({ annotations }) => annotations.readOnlyHint))).toEqual(new Set([true]));
  await expect(client.callTool({ name: 'delete_location', arguments: { id: 1 } })).rejects.toThrow('Unknown tool');
});

test('one call can see another that is under way, and cancel it', async () => {
  const { options, requests } = await startHorizons(() => undefined);
  const { client } = await connect([], options.env);
  const stalled = client.callTool({ name: 'horizons_query', arguments: { jobId: 'slow' } });
  await expect.poll(() => requests).toHaveLength(1);
  expect((await client.callTool({ name: 'list_jobs' })).structuredContent.jobs).toMatchObject([{ jobId: 'slow' }]);
  await client.callTool({ name: 'cancel_job', arguments: { jobId: 'slow' } });
  expect((await stalled).content[0].text).toContain('cancelled');
});

test('the daily set is small, and the registration that Settings prints starts it', async () => {
  const { call } = await startServerWithData();
  const { command, args } = JSON.parse(call('get_installation').mcpRegistration).mcpServers.orrery;
  expect([command, args[0]]).toEqual([process.execPath, LAUNCHER]);
  const { client, tools } = await connect(args.slice(2));
  expect(tools.length).toBeGreaterThan(9);
  expect(Buffer.byteLength(JSON.stringify(tools))).toBeLessThan(20_000);
  expect((await client.callTool({ name: 'list_reminders' })).structuredContent.fired[0].title).toBe('Fired');
});

test('--tools takes names, and refuses one that is unknown or for an admin', async () => {
  expect((await connect(['--tools', 'planet_time, light-travel'])).tools.map(({ name }) => name)).toEqual([
    'planet_time',
    'light_travel',
  ]);
  expect(await startOrrery(['mcp', '--tools', 'dayly']).finished).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('daily'),
  });
  expect((await startOrrery(['mcp', '--tools', 'create_token']).finished).code).toBe(1);
});
