import { Hono } from 'hono/tiny';
import type { Context } from '../actions/core/context.ts';
import { lazy } from '../engine/memo.ts';
import type { Events } from '../events.ts';
import { OWNER, type Caller } from './callers.ts';
import { eventStream } from './event-stream.ts';
import { failureResponse, jsonResponse, methodNotAllowed } from './failures.ts';
import { pageResponse } from './pages.ts';
import { answerAtPath, answerAtRoot } from './rest.ts';

/** With no caller, the request comes from the desktop's own window. */
export type Fetch = (request: Request, caller?: Caller) => Response | Promise<Response>;

function requireGet(request: Request): void {
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    throw methodNotAllowed('This address takes only GET. The API is at /api.', 'GET');
  }
}

const description = lazy(async () => (await import('./openapi.ts')).describeApi());

/** The API and the interface as one function, which the HTTP server and the desktop's app:// both serve. */
export function createApp(context: Context, events: Events): Fetch {
  const contexts = {
    admin: context,
    write: { ...context, role: 'write' },
    read: { ...context, role: 'read' },
  } as const;
  const app = new Hono<{ Bindings: Caller }>({ strict: false });
  app.all('/api', ({ req, env: caller }) => answerAtRoot(req.raw, contexts[caller.role]));
  app.all('/api/:name', ({ req, env: caller }) => {
    const name = req.param('name');
    if (name !== 'events' && name !== 'openapi.json') return answerAtPath(name, req.raw, contexts[caller.role]);
    requireGet(req.raw);
    if (name === 'openapi.json') return description().then<Response, never>((document) => jsonResponse(document));
    return req.raw.method === 'HEAD' ? new Response() : eventStream(events, caller);
  });
  app.notFound(async ({ req }) => {
    requireGet(req.raw);
    return pageResponse(req.path);
  });
  app.onError(failureResponse);
  // What notFound throws does not reach onError.
  return (request, caller = OWNER) => {
    const response = app.fetch(request, caller);
    return response instanceof Promise ? response.catch(failureResponse) : response;
  };
}
