import { buildClientSchema, getIntrospectionQuery, validateSchema } from 'graphql';
import { expect, test } from 'vitest';
import { ACTIONS } from '../../src/main/actions/index.ts';
import { startServer } from '../support/service.ts';

test('introspection gives a valid schema with one field for each action', async () => {
  const { body } = await (await startServer()).post({ query: getIntrospectionQuery() });
  const schema = buildClientSchema(body.data);
  expect(validateSchema(schema)).toEqual([]);
  const names = (type) =>
    Object.keys(type.getFields()).map((name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`));
  expect(names(schema.getQueryType())).toEqual(ACTIONS.filter(({ writes }) => !writes).map(({ name }) => name));
  expect(names(schema.getMutationType())).toEqual(ACTIONS.filter(({ writes }) => writes).map(({ name }) => name));
});

test('variables, aliases and fragments work, and milliseconds do not overflow', async () => {
  const { body } = await (
    await startServer()
  ).post({
    query: `query Find($where: [LocationInput!]!) { soon: nextMeetingSlot(locations: $where, maxOptions: 1) { slots { ...When } } }
            fragment When on MeetingSlot { startMs }`,
    variables: { where: [{ type: 'earth', tz: 'UTC' }] },
  });
  expect(body).toEqual({ data: { soon: { slots: [{ startMs: Date.parse('2026-03-16T15:30Z') }] } } });
});

test('a mutation saves', async () => {
  const { post, call } = await startServer();
  const { body } = await post({ query: 'mutation { saveLocation(type: "planet", planet: "Io") { id label tz } }' });
  expect(body.data.saveLocation).toEqual({ id: 5, label: 'Io', tz: null });
  expect(call('list_locations').locations).toHaveLength(5);
});

test('a failed field names its cause, and leaves the others their results', async () => {
  const { body } = await (
    await startServer()
  ).post({ query: '{ bad: planetTime(planet: "marz") { hour } good: planetTime(tz: "UTC") { hour } }' });
  expect(body).toMatchObject({
    data: { bad: null, good: { hour: 15 } },
    errors: [{ extensions: { code: 'unknown_body', field: 'planet' } }],
  });
});

test.each(['{ planetTime { hour }', '{ planetTime { hours } }'])('%s is refused', async (query) => {
  const { status, body } = await (await startServer()).post({ query });
  expect([status, body.errors.length]).toEqual([400, 1]);
});
