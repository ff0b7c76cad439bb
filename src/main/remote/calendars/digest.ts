// Digest login (RFC 7616), which Baïkal asks for by default.
import { createHash, randomBytes } from 'node:crypto';

const HASHES: Partial<Record<string, string>> = { MD5: 'md5', 'SHA-256': 'sha256', 'SHA-512-256': 'sha512-256' };

interface Login {
  readonly username: string;
  readonly password: string;
  readonly method: string;
  /** This is the path with its query. */
  readonly uri: string;
}

const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** Returns the Authorization header that answers a WWW-Authenticate header, if that offers a Digest of a known kind. */
export function digestAuthorization(
  challenges: string,
  { username, password, method, uri }: Login,
  cnonce = randomBytes(16).toString('hex'),
): string | undefined {
  const [, challenge = ''] = challenges.split(/(?:^|,)\s*Digest\s+/i);
  const pairs = [...challenge.matchAll(/([\w-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s,]+))/g)].reverse();
  const fields = new Map(
    pairs.map(([, name = '', text, token]) => [name.toLowerCase(), text?.replace(/\\(.)/g, '$1') ?? token]),
  );
  const [realm = '', nonce, opaque, qop, algorithm = 'MD5'] = ['realm', 'nonce', 'opaque', 'qop', 'algorithm'].map(
    (name) => fields.get(name),
  );
  const hashName = HASHES[algorithm.toUpperCase().replace(/-SESS$/, '')];
  if (nonce === undefined || !hashName || (qop !== undefined && !/\bauth\b(?!-)/.test(qop))) return undefined;

  const hash = (...parts: string[]): string => createHash(hashName).update(parts.join(':')).digest('hex');
  const login = hash(username, realm, password);
  const key = /-sess$/i.test(algorithm) ? hash(login, nonce, cnonce) : login;
  // Each request answers a challenge of its own, so its count is always 1.
  const counted = qop === undefined ? [] : ['00000001', cnonce, 'auth'];
  const response = hash(key, nonce, ...counted, hash(method, uri));
  const texts = { username: Buffer.from(username).toString('latin1'), realm, nonce, uri, response, opaque };
  return `Digest ${[
    ...Object.entries(texts).flatMap(([name, text]) => (text === undefined ? [] : `${name}=${quoted(text)}`)),
    `algorithm=${algorithm}`,
    ...(qop === undefined ? [] : ['qop=auth', 'nc=00000001', `cnonce="${cnonce}"`]),
  ].join(', ')}`;
}
