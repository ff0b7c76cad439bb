import { Hono } from 'hono/tiny';
import type { Context } from '../actions/core/context.ts';
import type { Events } from '../events.ts';
import { eventStream } from './event-stream.ts';
import { failureResponse, methodNotAllowed } from './failures.ts';
import { pageResponse } from './pages.ts';
import { answerAtPath, answerAtRoot } from './rest.ts';

export type Fetch = (request: Request) => Response | Promise<Response>;

function requireGet(request: Request): void {
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    throw methodNotAllowed('This address takes only GET. The API is at /api.', 'GET');
  }
}

/** The API and the interface as one function, which the HTTP server and the desktop's app:// both serve. */
export function createApp(context: Context, events: Events): Fetch {
  const app = new Hono({ strict: false });
  app.all('/api', ({ req }) => answerAtRoot(req.raw, context));
  app.all('/api/:name', ({ req }) => {
    const name = req.param('name');
    if (name !== 'events') return answerAtPath(name, req.raw, context);
    requireGet(req.raw);
    return req.raw.method === 'HEAD' ? new Response() : eventStream(events);
  });
  app.notFound(async ({ req }) => {
    requireGet(req.raw);
    return pageResponse(req.path);
  });
  app.onError(failureResponse);
  // What notFound throws does not reach onError.
  return (request) => {
    const response = app.fetch(request);
    return response instanceof Promise ? response.catch(failureResponse) : response;
  };
}
