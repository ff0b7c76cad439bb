import type { Sayable } from '../../shared/message.ts';
import { toFailure } from '../app/failure.ts';
import { InputError } from '../util/errors.ts';
import type { Content } from '../util/text-encoding.ts';
import type { ApiRequest, Reply } from './exchange.ts';
import { languageAskedFor } from './request-language.ts';

/** A request that is refused for how it came, not for what it asks. */
export class HttpError extends InputError {
  readonly status: number;
  readonly headers: Record<string, string>;

  constructor(status: number, code: string, reason: InputError['reason'], headers: Record<string, string> = {}) {
    super(code, reason);
    this.status = status;
    this.headers = headers;
  }
}

/** Any other code is a fault in the request, and has the status 400. */
const STATUS_OF_CODE: Partial<Record<string, number>> = {
  forbidden: 403,
  not_found: 404,
  body_too_large: 413,
  too_busy: 429,
  internal_error: 500,
  worker_failed: 500,
  remote_failed: 502,
  remote_unreachable: 502,
  closing: 503,
  remote_timeout: 504,
  storage_failed: 507,
};

export function jsonReply(json: Content, status = 200, headers?: Record<string, string>): Reply {
  return {
    status,
    headers: {
      'content-type': 'application/json; charset=utf-8',
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      ...headers,
    },
    body: json,
  };
}

export function failureReply(error: unknown, request?: ApiRequest): Reply {
  const failure = toFailure(error, request && languageAskedFor(request));
  const json = JSON.stringify(failure);
  return error instanceof HttpError
    ? jsonReply(json, error.status, error.headers)
    : jsonReply(json, STATUS_OF_CODE[failure.code] ?? 400);
}

export function methodNotAllowed(reason: Sayable, allow: string): HttpError {
  return new HttpError(405, 'method_not_allowed', reason, { allow });
}
