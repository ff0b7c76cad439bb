import { ProtocolError, ProtocolErrorCode, Server, type Tool } from '@modelcontextprotocol/server';
import { serveStdio } from '@modelcontextprotocol/server/stdio';
import manifest from '../../../package.json' with { type: 'json' };
import { inEnglish } from '../../shared/format-message.ts';
import type { Language } from '../../shared/languages.ts';
import { msg, quoted } from '../../shared/message.ts';
import type { Action } from '../actions/framework/action.ts';
import { jsonSchemaOf, type JsonSchema } from '../actions/framework/json-schema.ts';
import { ACTIONS, findAction } from '../actions/index.ts';
import { toFailure } from '../app/failure.ts';
import type { Progress } from '../app/jobs.ts';
import { Service } from '../app/service.ts';
import { logError } from '../host/log.ts';
import type { Options } from '../host/options.ts';
import { nameLookup } from '../util/names.ts';

const INSTRUCTIONS =
  'Time, meetings and calendars anywhere in the solar system. search_places turns a name into a location that the other tools take. Instants are ISO 8601, and UTC without an offset.';

const DAILY_TOOLS = [
  'convert_time',
  'list_clocks',
  'planet_time',
  'search_places',
  'list_locations',
  'save_location',
  'next_meeting_slot',
  'export_meeting',
  'save_reminder',
  'list_reminders',
  'delete_reminder',
  'list_events',
];

const BRIEF_LOCATION = {
  anyOf: [{ type: 'string' }, { type: 'object' }],
  description:
    'A saved label or a place name; a location from search_places; or {"type":"saved","id":2,"optional":true}.',
};

/** Leaves out the bounds, which an error names anyway, and the many fields of a location. */
function brief(schema: JsonSchema): JsonSchema {
  const shorten = (key: string, value: JsonSchema | undefined): unknown =>
    /^(?:maxLength|minLength|maximum|minimum)$/.test(key)
      ? undefined
      : value?.title === 'Location'
        ? BRIEF_LOCATION
        : value;
  return JSON.parse(JSON.stringify(schema, shorten)) as JsonSchema;
}

/** The schemas of replies are most of a tool's size, and an assistant can read a reply without them. */
function toTool(action: Action, isBrief: boolean): Tool {
  const { name, description, writes, destroys, online } = action;
  const input = jsonSchemaOf(action, 'input');
  return {
    name,
    description,
    inputSchema: (isBrief ? brief(input) : input) as Tool['inputSchema'],
    outputSchema: isBrief ? undefined : jsonSchemaOf(action, 'output'),
    annotations: {
      readOnlyHint: !writes,
      destructiveHint: destroys,
      openWorldHint: online || action.inputShape().fieldsByKey.has('refetch'),
    },
  };
}

/** The low-level server leaves checking to the actions, whose errors name the fix. */
function createServer(actions: readonly Action[], service: Service, isBrief: boolean, language: Language): Server {
  const server = new Server(
    { name: 'orrery', version: manifest.version },
    { capabilities: { tools: {} }, instructions: INSTRUCTIONS },
  );
  server.setRequestHandler('tools/list', ({ params }) => {
    // The list is one page, so no cursor is ever given out.
    if (params?.cursor !== undefined) throw new ProtocolError(ProtocolErrorCode.InvalidParams, 'Unknown cursor.');
    return { tools: actions.map((action) => toTool(action, isBrief)) };
  });
  server.setRequestHandler('tools/call', async ({ params }, { mcpReq }) => {
    const action = actions.find(({ name }) => name === params.name);
    if (!action)
      throw new ProtocolError(
        ProtocolErrorCode.InvalidParams,
        inEnglish(msg('Unknown tool {name}.', { name: quoted(params.name) })),
      );
    const progressToken = mcpReq._meta?.progressToken;
    let reported = -1;
    const onProgress = ({ done, total }: Progress): void => {
      // MCP wants each report to be further on than the last.
      if (progressToken === undefined || done <= reported) return;
      reported = done;

      mcpReq
        .notify({ method: 'notifications/progress', params: { progressToken, progress: done, total } })
        .catch(logError);
    };
    try {
      const text = JSON.stringify(
        await action.call(params.arguments ?? {}, {
          ...service.context,
          role: 'write',
          language,
          request: { signal: mcpReq.signal, onProgress },
        }),
      );
      return { content: [{ type: 'text', text }], structuredContent: JSON.parse(text) as Record<string, unknown> };
    } catch (error) {
      const failure = toFailure(error, language);
      if (failure.code === 'internal_error') throw new ProtocolError(ProtocolErrorCode.InternalError, failure.error);
      return { content: [{ type: 'text', text: JSON.stringify(failure) }], isError: true };
    }
  });
  return server;
}

function chosenActions(tools: string): Action[] {
  const offered = ACTIONS.filter(({ isForAssistants }) => isForAssistants);
  const find = nameLookup<readonly Action[]>('tool', [
    ['all', offered],
    ['daily', DAILY_TOOLS.map((name) => findAction(name))],
    ...offered.map((action): [string, Action[]] => [action.name, [action]]),
  ]);
  return [...new Set(tools.split(',').flatMap((name) => find(name.trim())))];
}

export function serveMcp(
  options: Options,
  { tools, readOnly = false }: { tools: string; readOnly?: boolean },
  language: Language = 'en',
): void {
  const actions = chosenActions(tools).filter(({ writes }) => !(readOnly && writes));
  const service = new Service(options);
  process.once('exit', () => service.close());
  serveStdio(() => createServer(actions, service, /daily/i.test(tools), language));
}
