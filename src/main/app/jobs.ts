import { msg, quoted } from '../../shared/message.ts';
import type { Task } from '../host/worker-pool.ts';
import { InputError } from '../util/errors.ts';

export interface Progress {
  readonly jobId: string;
  readonly done: number;
  readonly total: number;
}

/** The caller who asked for a piece of work. */
export interface Requester {
  /** The signal is aborted once they have gone away. */
  readonly signal: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

const MAX_RUNNING_JOBS = 32;
const REPORT_EVERY_MS = 100;

/** Passes on the first report, the last, and one in each tenth of a second between. */
export function throttleProgress(report: Task['report']): Task['report'] {
  let reportedMs = -Infinity;
  return (done, total) => {
    if (done < total && performance.now() - reportedMs < REPORT_EVERY_MS) return;
    reportedMs = performance.now();
    report(done, total);
  };
}

/** Long work that is under way, so that it can be watched and cancelled. */
export class Jobs {
  readonly #running = new Map<string, { controller: AbortController; progress: Progress }>();
  readonly #onProgress: (progress: Progress) => void;
  #count = 0;

  constructor(onProgress: (progress: Progress) => void) {
    this.#onProgress = onProgress;
  }

  /** The job is cancelled if its `request` is given up. */
  async run<T>(
    givenId: string | undefined,
    request: Requester | undefined,
    work: (task: Task) => Promise<T>,
  ): Promise<T> {
    const jobId = givenId ?? `job-${++this.#count}`;
    if (this.#running.has(jobId))
      throw new InputError(
        'invalid_value',
        msg('The job {jobId} is running already.', { jobId: quoted(jobId) }),
        'jobId',
      );
    if (this.#running.size >= MAX_RUNNING_JOBS)
      throw new InputError(
        'too_busy',
        msg('{limit} long requests are running. Wait for one, or cancel one.', { limit: MAX_RUNNING_JOBS }),
      );
    const job = { controller: new AbortController(), progress: { jobId, done: 0, total: 1 } };
    const cancel = (): boolean => this.cancel(jobId);
    const report = throttleProgress((done, total) => {
      job.progress = { jobId, done, total };
      if (total === 1) return;
      this.#onProgress(job.progress);
      request?.onProgress?.(job.progress);
    });
    this.#running.set(jobId, job);
    request?.signal.addEventListener('abort', cancel);
    if (request?.signal.aborted) cancel();
    try {
      job.controller.signal.throwIfAborted();
      return await work({ signal: job.controller.signal, report });
    } catch (error) {
      throw job.controller.signal.aborted ? new InputError('cancelled', msg('The request was cancelled.')) : error;
    } finally {
      request?.signal.removeEventListener('abort', cancel);
      this.#running.delete(jobId);
    }
  }

  list(): Progress[] {
    return [...this.#running.values()].map((job) => job.progress);
  }

  cancel(jobId: string): boolean {
    this.#running.get(jobId)?.controller.abort();
    return this.#running.has(jobId);
  }
}
