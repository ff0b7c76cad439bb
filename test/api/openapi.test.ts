import { Validator } from '@seriousme/openapi-schema-validator';
import Ajv from 'ajv/dist/2020';
import { auditServer } from 'graphql-http';
import { expect, test } from 'vitest';
import { ACTIONS } from '../../src/main/actions/index.ts';
import { startServer, startServerWithData } from '../support/service.ts';

test('the description is valid OpenAPI 3.1', async () => {
  const validator = new Validator();
  expect(await validator.validate((await (await startServer()).send('/api/openapi.json')).body)).toEqual({
    valid: true,
  });
  expect(validator.version).toBe('3.1');
});

test("each operation's example, its reply and a refusal fit the description", async () => {
  const { send, post } = await startServerWithData();
  const { paths, components } = (await send('/api/openapi.json')).body;
  const ajv = new Ajv({ strict: false });
  const misfits = ({ $ref }, value) =>
    ajv.validate(components.schemas[$ref.split('/').at(-1)], value) ? [] : ajv.errors;
  const failure = components.responses.Failure.content['application/json'].schema;
  for (const { name, online } of ACTIONS) {
    const { requestBody, responses } = paths[`/api/${name}`].post;
    const { schema, example } = requestBody.content['application/json'];
    const { status, body } = await post(example, 'application/json', `/api/${name}`);
    expect([misfits(schema, example), status], name).toEqual([[], online ? 502 : 200]);
    expect(misfits(online ? failure : responses[200].content['application/json'].schema, body), name).toEqual([]);
  }
  expect(misfits(failure, (await send('/api/planet_time?planet=x')).body)).toEqual([]);
});

test('GraphQL passes the MUST audits of graphql-http', async () => {
  const musts = (await auditServer({ url: `${(await startServer()).url}/api` })).filter(({ name }) =>
    name.startsWith('MUST'),
  );
  expect(musts.length).toBeGreaterThan(10);
  expect(musts.filter(({ status }) => status !== 'ok').map(({ name, reason }) => `${name}: ${reason}`)).toEqual([]);
});
