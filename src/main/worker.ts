// The entry of a worker thread. It opens the data file for itself, as a second process would.
import { parentPort, workerData } from 'node:worker_threads';
import type { HeavyCall } from './actions/framework/action.ts';
import { findAction } from './actions/index.ts';
import type { AnsweredQuery } from './api/graphql.ts';
import { describeApi } from './api/openapi.ts';
import { parseBody } from './api/request.ts';
import type { Context } from './app/context.ts';
import { asExpected } from './app/failure.ts';
import { storeFeed } from './app/feeds/content.ts';
import type { StoreFeedCall } from './app/feeds/sync.ts';
import { throttleProgress } from './app/jobs.ts';
import { Service } from './app/service.ts';
import type { Options } from './host/options.ts';
import type { WorkerFunction, WorkerMessage } from './host/worker-pool.ts';
import { lazy } from './util/memo.ts';

const service = lazy(() => new Service(workerData as Options));

function send(message: WorkerMessage): void {
  const bytes =
    message.kind === 'result' && message.result instanceof Uint8Array ? [message.result.buffer as ArrayBuffer] : [];
  parentPort?.postMessage(message, bytes);
}

/** Text goes back as bytes, which pass between threads without being copied. */
const toBytes = (text: string): Uint8Array => new TextEncoder().encode(text);

async function runAction({
  name,
  given,
  fetched,
  format,
  nowMs,
  systemZone,
  locale,
  language,
  role,
}: HeavyCall): Promise<unknown> {
  const action = findAction(name);
  const context: Context = {
    ...service().context,
    locale,
    language,
    role,
    nowMs: () => nowMs,
    systemZone: () => systemZone,
    reportProgress: throttleProgress((done, total) => send({ kind: 'progress', done, total })),
  };
  const result = await action.callInThisThread(given, context, fetched);
  return format ? toBytes(action.format(result, format, context)) : result;
}

const FUNCTIONS: Record<WorkerFunction, (input: never) => unknown> = {
  runAction,
  parseBody,
  storeFeed: ({ nowMs, systemZone, ...input }: StoreFeedCall) =>
    storeFeed(input, { ...service().context, nowMs: () => nowMs, systemZone: () => systemZone }),
  selectFields: async (answered: AnsweredQuery) => toBytes((await import('./api/graphql.ts')).selectFields(answered)),
  renderPng: async (svg: string) => (await import('./host/png.ts')).renderPng(svg),
  describeApi: () => toBytes(JSON.stringify(describeApi())),
};

/** An unexpected error is left to end the thread, and the pool reports it. */
async function answer({ name, input }: { name: WorkerFunction; input: never }): Promise<void> {
  try {
    send({ kind: 'result', result: await FUNCTIONS[name](input) });
  } catch (error) {
    const expected = asExpected(error);
    if (!expected) throw error;
    const { reason, code, field, candidates } = expected;
    send({ kind: 'failure', reason, code, field, candidates });
  }
}

parentPort?.on('message', (request: Parameters<typeof answer>[0]) => void answer(request));
