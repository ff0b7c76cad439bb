import manifest from '../../../package.json' with { type: 'json' };
import { FILE_TYPES, type Action, type FileKind } from '../actions/framework/action.ts';
import { jsonSchemaOf } from '../actions/framework/json-schema.ts';
import { ACTIONS } from '../actions/index.ts';

const text = { type: 'string' } as const;
const reference = (name: string): { $ref: string } => ({ $ref: `#/components/schemas/${name}` });

const FAILURE = {
  type: 'object',
  required: ['error', 'code'],
  properties: {
    error: { ...text, description: 'The cause, and the fix.' },
    code: text,
    field: { ...text, description: 'The parameter at fault, such as locations[1].tz.' },
    candidates: { type: 'array', items: { type: 'object', properties: { id: text, name: text } } },
  },
};

function responses(content: object): object {
  const failure = { $ref: '#/components/responses/Failure' };
  return { 200: { description: 'The result.', content }, '4XX': failure, '5XX': failure };
}

function queryParameters(action: Action): object[] {
  const { properties = {} } = jsonSchemaOf(action, 'input');
  return action.inputShape().fields.map(({ name, shape, required }) => {
    const schema = properties[name];
    const isJson = shape.kind === 'list' || shape.kind === 'object' || shape.kind === 'json';
    return {
      name,
      in: 'query',
      required,
      description: shape.schema.description,
      ...(isJson ? { content: { 'application/json': { schema } } } : { schema }),
    };
  });
}

function pathsOf(action: Action): [string, object][] {
  const { name, description, writes, upload, example } = action;
  const parameters = writes ? undefined : queryParameters(action);
  const requestBody = {
    content: {
      'application/json': { schema: reference(`${name}_input`), example },
      ...(upload && { 'application/octet-stream': {} }),
    },
  };
  return [undefined, ...(Object.keys(action.files) as FileKind[])].map((kind) => {
    const operationId = kind ? `${name}_${kind}` : name;
    const common = {
      description,
      responses: responses(
        kind
          ? { [FILE_TYPES[kind]]: kind === 'png' ? {} : { schema: text } }
          : { 'application/json': { schema: reference(`${name}_output`) } },
      ),
    };
    const get = parameters && { operationId: `${operationId}_by_get`, ...common, parameters };
    return [`/api/${name}${kind ? `.${kind}` : ''}`, { post: { operationId, ...common, requestBody }, get }];
  });
}

/** OpenAPI 3.1. */
export function describeApi(): object {
  const schemas = ACTIONS.flatMap((action) =>
    (['input', 'output'] as const).map((io) => [`${action.name}_${io}`, jsonSchemaOf(action, io)] as const),
  );
  const events = {
    operationId: 'events',
    description: 'Server-sent events.',
    responses: responses({ 'text/event-stream': { schema: text } }),
  };
  return {
    openapi: '3.1.0',
    info: {
      title: 'Orrery',
      version: manifest.version,
      description: manifest.description,
      license: { name: 'MIT', identifier: 'MIT' },
    },
    servers: [{ url: '/' }],
    security: [{}, { token: [] }],
    paths: { ...Object.fromEntries(ACTIONS.flatMap(pathsOf)), '/api/events': { get: events } },
    components: {
      schemas: { Failure: FAILURE, ...Object.fromEntries(schemas) },
      responses: {
        Failure: {
          description: 'A refusal or a failure.',
          content: { 'application/json': { schema: reference('Failure') } },
        },
      },
      securitySchemes: { token: { type: 'http', scheme: 'bearer', description: 'Needed only while tokens are on.' } },
    },
  };
}
