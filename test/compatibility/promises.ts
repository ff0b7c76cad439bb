import { join } from 'node:path';
import { isInputObjectType, isObjectType } from 'graphql';
import { ACTIONS } from '../../src/main/actions/index.ts';
import { buildSchema } from '../../src/main/api/graphql-schema.ts';
import { describeApi } from '../../src/main/api/openapi.ts';

export const RECORDED_AT = '2026-03-16T15:12:07Z';
export const fixture = (name = '') => join(import.meta.dirname, 'fixtures', name);

export async function storedViews(call) {
  const views = {};
  for (const action of ['export_backup', 'list_tokens', 'get_access']) views[action] = await call(action);
  return views;
}

/** `locations[].tz:string` for each field, with `!` where one is required and `=` before each choice. */
function fieldsOf(schema, path = '') {
  return [
    ...(schema.anyOf ?? []).flatMap((form) => fieldsOf(form, path)),
    ...[schema.type ?? []]
      .flat()
      .filter((type) => path && type !== 'null')
      .map((type) => `${path}:${type}`),
    ...(schema.enum ?? []).map((choice) => `${path}=${choice}`),
    ...(schema.required ?? []).map((name) => `${path}.${name}!`),
    ...(schema.items ? fieldsOf(schema.items, `${path}[]`) : []),
    ...Object.entries(schema.properties ?? {}).flatMap(([name, field]) => fieldsOf(field, `${path}.${name}`)),
  ];
}

/** Both schemas as lines of a name and its members. */
export async function apiPromises() {
  const { paths, components } = JSON.parse(JSON.stringify(await describeApi()));
  const types = Object.values(buildSchema(ACTIONS).getTypeMap()).filter(
    (type) => (isObjectType(type) || isInputObjectType(type)) && !type.name.startsWith('__'),
  );
  const graphqlMembers = ({ name, type, args = [] }) => [
    `${name}:${type}`,
    ...args.map((each) => `${name}(${each.name}):${each.type}`),
  ];
  return {
    'openapi.txt': [
      ...Object.entries(paths).map(([path, methods]) => [path, ...Object.keys(methods)].join(' ')),
      ...Object.entries(components.schemas).map(([name, schema]) => [name, ...fieldsOf(schema)].join(' ')),
    ],
    'graphql.txt': types.map((type) =>
      [type.name, ...Object.values(type.getFields()).flatMap(graphqlMembers)].join(' '),
    ),
  };
}
