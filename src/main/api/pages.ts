import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { getMimeType } from 'hono/utils/mime';
import { quote } from '../engine/errors.ts';
import { RENDERER_DIR } from '../host/paths.ts';
import { HttpError } from './failures.ts';

const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "img-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** The build writes only names of this form, so no path can lead out of its folder. */
const BUILT_FILE = /^\/(?:assets\/)?[\w-][\w.-]*$/;

/** Serves the built interface. */
export async function pageResponse(path: string): Promise<Response> {
  const file = path === '/' ? '/index.html' : path;
  const bytes = BUILT_FILE.test(file) ? await readFile(join(RENDERER_DIR, file)).catch(() => undefined) : undefined;
  if (!bytes) throw new HttpError(404, 'not_found', `Nothing is at ${quote(path)}. The API is at /api.`);
  return new Response(bytes, {
    headers: {
      'content-type': getMimeType(file) ?? 'application/octet-stream',
      'cache-control': file.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
      'content-security-policy': CONTENT_SECURITY_POLICY,
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'same-origin',
    },
  });
}
