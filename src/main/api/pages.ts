import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { LANGUAGES } from '../../shared/languages.ts';
import { msg, quoted } from '../../shared/message.ts';
import { catalogOf } from '../host/catalogs.ts';
import { RENDERER_DIR } from '../host/paths.ts';
import type { Reply } from './exchange.ts';
import { HttpError, jsonReply } from './failures.ts';

const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "img-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const MEDIA_TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.md': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

/** The build writes only names of this form, so no path can lead out of its folder. */
const BUILT_FILE = /^\/(?:assets\/)?[\w-][\w.-]*$/;

/** Serves the built interface, and the catalogue of each language. */
export async function pageReply(path: string): Promise<Reply> {
  const language = LANGUAGES.find((each) => path === `/messages/${each}.json`);
  if (language) return jsonReply(JSON.stringify([...catalogOf(language).patterns]));
  const file = path === '/' ? '/index.html' : path;
  const bytes = BUILT_FILE.test(file) ? await readFile(join(RENDERER_DIR, file)).catch(() => undefined) : undefined;
  if (!bytes)
    throw new HttpError(404, 'not_found', msg('Nothing is at {path}. The API is at /api.', { path: quoted(path) }));
  return {
    status: 200,
    body: bytes,
    headers: {
      'content-type': MEDIA_TYPES[extname(file)] ?? 'application/octet-stream',
      'cache-control': file.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
      'content-security-policy': CONTENT_SECURITY_POLICY,
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'same-origin',
    },
  };
}
