import { Worker } from 'node:worker_threads';
import pLimit from 'p-limit';
import { msg } from '../../shared/message.ts';
import { ExpectedError } from '../util/errors.ts';
import { logError } from './log.ts';
import type { Options } from './options.ts';
import { builtFile } from './paths.ts';

/** Long work reports its progress to this, and is stopped by its signal. */
export interface Task {
  readonly signal: AbortSignal;
  readonly report: (done: number, total: number) => void;
}

/** src/main/worker.ts has a function for each of these. */
export type WorkerFunction = 'runAction' | 'parseBody' | 'selectFields' | 'describeApi' | 'renderPng' | 'storeFeed';

export type WorkerMessage =
  | { readonly kind: 'progress'; readonly done: number; readonly total: number }
  | { readonly kind: 'result'; readonly result: unknown }
  | ({ readonly kind: 'failure' } & Pick<ExpectedError, 'code' | 'reason' | 'field' | 'candidates'>);

const MAX_THREADS = 4;
/** A thread holds some 40 MB, so an idle one is not kept for long. */
const IDLE_MS = 20_000;
/** The largest Horizons table, of 250,000 rows, needs about half of this. */
const WORKER_MEMORY_MB = 1024;

function workerDied(error: NodeJS.ErrnoException): ExpectedError {
  logError(error);
  const reason =
    error.code === 'ERR_WORKER_OUT_OF_MEMORY'
      ? msg('This request needs more memory than Orrery allows itself. Ask for less at a time.')
      : msg('This request stopped unexpectedly ({fault}). Try it again.', { fault: error.message });
  return new ExpectedError('worker_failed', reason);
}

type Outcome = Exclude<WorkerMessage, { kind: 'progress' }>;

/** Sends one piece of work to a thread. It rejects only if the thread has died or has to be ended. */
function ask(worker: Worker, request: object, task: Task | undefined): Promise<Outcome> {
  return new Promise<Outcome>((resolve, reject) => {
    worker.on('message', (message: WorkerMessage) =>
      message.kind === 'progress' ? task?.report(message.done, message.total) : resolve(message),
    );
    worker.on('error', (error: Error) => reject(workerDied(error)));
    worker.on('exit', () =>
      reject(new ExpectedError('worker_failed', msg('This request was ended early. Try it again.'))),
    );
    task?.signal.addEventListener('abort', () => reject(task.signal.reason as Error));
    worker.postMessage(request);
  });
}

/** Runs heavy work on threads that have a memory cap. Work is cancelled by ending its thread. */
export class WorkerPool {
  readonly #options: Options;
  readonly #memoryMb: number;
  readonly #threads = new Set<Worker>();
  /** Each idle thread has the timer that ends it. */
  readonly #idle = new Map<Worker, NodeJS.Timeout>();
  readonly #limit = pLimit(MAX_THREADS);
  #isClosed = false;

  constructor(options: Options, memoryMb = WORKER_MEMORY_MB) {
    this.#options = options;
    this.#memoryMb = memoryMb;
  }

  run<Result>(name: WorkerFunction, input: unknown, task?: Task): Promise<Result> {
    return this.#limit(async () => {
      task?.signal.throwIfAborted();
      if (this.#isClosed) throw new ExpectedError('closing', msg('Orrery is closing.'));
      const worker = this.#take();
      const message = await ask(worker, { name, input }, task).catch((error: unknown) => {
        this.#end(worker);
        throw error;
      });
      this.#release(worker);
      if (message.kind === 'result') return message.result as Result;
      throw Object.assign(new ExpectedError(message.code, message.reason, message.field), {
        candidates: message.candidates,
      });
    });
  }

  close(): void {
    this.#isClosed = true;
    for (const worker of this.#threads) this.#end(worker);
  }

  #take(): Worker {
    const [worker = this.#start()] = this.#idle.keys();
    clearTimeout(this.#idle.get(worker));
    this.#idle.delete(worker);
    worker.ref();
    return worker;
  }

  #release(worker: Worker): void {
    for (const event of ['message', 'error', 'exit']) worker.removeAllListeners(event);
    // Without a listener, an error in an idle thread would end the process.
    worker.on('error', () => this.#end(worker)).unref();
    this.#idle.set(worker, setTimeout(() => this.#end(worker), IDLE_MS).unref());
  }

  #start(): Worker {
    const worker = new Worker(builtFile('worker.cjs'), {
      workerData: this.#options,
      resourceLimits: { maxOldGenerationSizeMb: this.#memoryMb },
    });
    this.#threads.add(worker);
    return worker;
  }

  #end(worker: Worker): void {
    clearTimeout(this.#idle.get(worker));
    this.#idle.delete(worker);
    if (this.#threads.delete(worker)) void worker.terminate();
  }
}
