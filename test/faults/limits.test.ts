import { getIntrospectionQuery } from 'graphql';
import { expect, test } from 'vitest';
import { earth } from '../support/places.ts';
import { startOrrery } from '../support/process.ts';
import { startServer } from '../support/service.ts';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const search = (fields) => JSON.stringify({ action: 'next_meeting_slot', locations: [earth('UTC')], ...fields });
const query = (text) => JSON.stringify({ query: text });
const doubling = times(40, (level) => `fragment f${level} on Query { ...f${level + 1} ...f${level + 1} }`).join(' ');

const EXCESSES = [
  ['a large body', ' '.repeat(2 ** 21), 'limit of 1 MiB'],
  [
    'deep JSON',
    `{"action":"planet_time","location":${'['.repeat(200_000)}${']'.repeat(200_000)}}`,
    'nested more than 32',
  ],
  ['a long list', search({ locations: times(20_000, () => earth('UTC')) }), 'the limit is 100'],
  ['many values', search({ locations: times(300_000, () => 0) }), 'over 200000 values'],
  ['many fields', search(Object.fromEntries(times(50_000, (index) => [`f${index}`, 0]))), 'over 1000 fields'],
  ['many values as an upload', `{"action":"restore_backup","text":[${'[],'.repeat(8e6)}0]}`, 'over 200000 values'],
  [
    'a backup of many values',
    JSON.stringify({ action: 'restore_backup', text: `[${'0,'.repeat(8e6)}0]` }),
    'over 1000000 values',
  ],
  ['a long number', `{"action":"restore_backup","text":${'1'.repeat(2e7)}}`, 'not valid JSON'],
  ['a large upload', `{"action":"horizons_parse","text":"${'x'.repeat(2 ** 25)}"}`, 'limit of 32 MiB'],
  ['a long range', search({ maxDays: 1e9 }), '3660'],
  ['a long text', search({ group: 'x'.repeat(500_000) }), '200'],
  ['a far date', search({ from: '9999-01-01' }), '2400'],
  [
    'too many rows',
    JSON.stringify({
      action: 'ephemeris',
      target: 'mars',
      epochs: { start: '1900-01-01', stop: '2100-01-01', step: '1m' },
    }),
    'limit',
  ],
  ['deep GraphQL', query(`${'{a'.repeat(30_000)}${'}'.repeat(30_000)}`), 'nested more than 32'],
  [
    'aliased actions',
    query(`{ ${times(21, (index) => `a${index}: planetTime { hour }`).join(' ')} }`),
    'over 20 actions',
  ],
  [
    'aliased fields',
    query(`{ planetTime { ${times(2000, (index) => `a${index}: hour`).join(' ')} } }`),
    'over 400 fields',
  ],
  ['fragments that double', query(`{ ...f0 } ${doubling} fragment f40 on Query { __typename }`), 'over 400 fields'],
  ['a fragment in itself', query('{ ...f } fragment f on Query { ...f }'), 'over 400 fields'],
  ['aliased introspection', query('{ __schema { a: types { name } b: types { name } } }'), 'no aliases'],
  [
    'a huge reply',
    query(
      `{ meetingHeatMap(days: 93, locations: ${JSON.stringify(times(100, () => earth('UTC'))).replace(/"(\w+)":/g, '$1:')}) { days { cells { ${times(300, (index) => `a${index}: working`).join(' ')} } } } }`,
    ),
    'over 500000 values',
  ],
];

test('each excess gets a clear refusal, from a server with 160 MB of heap that then still answers', async () => {
  const url = await startOrrery(['serve', '--port', '0'], { NODE_OPTIONS: '--max-old-space-size=160' }).address();
  for (const [name, body, cause] of EXCESSES) {
    const reply = await (await fetch(`${url}/api`, { method: 'POST', body })).json();
    expect(reply.error ?? reply.errors[0].message, name).toContain(cause);
  }
  expect((await fetch(`${url}/api/planet_time`)).status).toBe(200);
});

test('the usual introspection query, and a long list, are within the limits', async () => {
  const { post } = await startServer();
  const everything = getIntrospectionQuery({
    specifiedByUrl: true,
    directiveIsRepeatable: true,
    schemaDescription: true,
    inputValueDeprecation: true,
  });
  expect((await post({ query: everything })).body.data.__schema.types.length).toBeGreaterThan(60);
  const { body } = await post({
    query: '{ lightDelays(to: "mars", days: 3000) { points { atMs oneWaySeconds } notes } }',
  });
  expect(body.data.lightDelays).toEqual((await post({ action: 'light_delays', to: 'mars', days: 3000 })).body);
});

test('the event stream takes 100 clients, and another once one has gone', async () => {
  const { service } = await startServer();
  const connect = () => service.fetch(new Request('http://localhost/api/events'));
  const streams = await Promise.all(times(100, connect));
  expect((await connect()).status).toBe(429);
  await streams.pop().body.cancel();
  streams.push(await connect());
  expect(streams.filter(({ status }) => status === 200)).toHaveLength(100);
  await Promise.all(streams.map(({ body }) => body.cancel()));
});
