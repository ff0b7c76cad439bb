import { msg } from '../../shared/message.ts';
import { SHARED_FEED_PATH } from '../actions/feeds/sharing.ts';
import type { Context } from '../app/context.ts';
import type { Events } from '../app/events.ts';
import type { Caller } from './callers.ts';
import { eventStream } from './event-stream.ts';
import type { ApiRequest, Reply } from './exchange.ts';
import { failureReply, jsonReply, methodNotAllowed } from './failures.ts';
import { pageReply } from './pages.ts';
import { requestLanguage } from './request-language.ts';
import { answerAtPath, answerAtRoot } from './rest.ts';
import { sharedFeedReply } from './shared-feeds.ts';

export type App = (request: ApiRequest, caller: Caller) => Promise<Reply>;

const API_PATH = /^\/api(?:\/([^/]+))?\/?$/;

const MAX_LOCALE_LENGTH = 40;

function decoded(path: string): string {
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}

async function route(request: ApiRequest, caller: Caller, base: Context, events: Events): Promise<Reply> {
  const path = decoded(request.path);
  const [apiPath, name] = API_PATH.exec(path) ?? [];
  if (apiPath !== undefined && name !== 'events' && name !== 'openapi.json') {
    // Our own pages name their locale. In the tray app they run on this computer, whose own is known better.
    const pageLocale = request.header('orrery-locale')?.slice(0, MAX_LOCALE_LENGTH);
    const language = requestLanguage(request);
    if (pageLocale) Object.assign(base.lastPage, { locale: pageLocale, language });
    const locale = pageLocale && (base.desktop.locale ?? pageLocale);
    const context = { ...base, role: caller.role, request, locale, language };
    return name === undefined ? answerAtRoot(request, context) : answerAtPath(name, request, context);
  }
  if (request.method !== 'GET' && request.method !== 'HEAD')
    throw methodNotAllowed(msg('This address takes only GET. The API is at /api.'), 'GET');
  if (name === 'openapi.json') return jsonReply(await base.workers.run('describeApi', null));
  if (SHARED_FEED_PATH.test(path)) return sharedFeedReply(path, { ...base, role: caller.role, request });
  if (name !== 'events') return pageReply(path);
  return request.method === 'HEAD' ? { status: 200, headers: {}, body: null } : eventStream(events, caller);
}

/** The API and the interface as one function, which the HTTP server and the desktop's app:// both serve. */
export function createApp(context: Context, events: Events): App {
  return (request, caller) =>
    route(request, caller, context, events).catch((error: unknown) => failureReply(error, request));
}
