// Reaches outside services through the proxy that the environment or the system names.
import { X509Certificate } from 'node:crypto';
import tls from 'node:tls';
import { Agent, EnvHttpProxyAgent, fetch as undiciFetch, ProxyAgent, type Dispatcher } from 'undici';
import { msgWithId } from '../../shared/message.ts';
import { lazy, memoize } from '../util/memo.ts';
import { RemoteError } from './errors.ts';

/** Answers as a proxy script does, with `DIRECT` or `PROXY host:8080`. Only the tray app can ask the system. */
export type SystemProxy = (url: string) => Promise<string>;

export type OutsideFetch = (url: string, init?: RequestInit) => Promise<Response>;

function isUsable(pem: string, nowMs: number): boolean {
  try {
    return Date.parse(new X509Certificate(pem).validTo) >= nowMs;
  } catch {
    return false;
  }
}

/**
 * A company's proxy or calendar server has a certificate that the system trusts, and Node's own list does not. Systems
 * also keep expired ones, and OpenSSL refuses a sound server if it builds the chain through one of those.
 */
export function trustedCertificates(read: (list: 'default' | 'system') => string[], nowMs: number): string[] {
  const own = new Set(read('default'));
  return [...own, ...read('system').filter((pem) => !own.has(pem) && isUsable(pem, nowMs))];
}

const trusted = lazy(() => ({
  ca: 'getCACertificates' in tls ? trustedCertificates(tls.getCACertificates, Date.now()) : undefined,
}));
const proxyOptions = (): Pick<ProxyAgent.Options, 'requestTls' | 'proxyTunnel'> => ({
  requestTls: trusted(),
  proxyTunnel: false,
});

const plain = lazy(() => new Agent());
const direct = lazy(() => new Agent({ connect: trusted() }));
const byEnvironment = lazy(() => new EnvHttpProxyAgent({ connect: trusted(), ...proxyOptions() }));
const through = memoize((uri: string) => new ProxyAgent({ uri, ...proxyOptions() }));

export function isOnThisComputer({ hostname }: URL): boolean {
  return /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/.test(hostname);
}

/** Returns the address of the first proxy in a system's answer that can be used, or undefined to go direct. */
export function proxyAddress(answer: string): string | undefined {
  for (const choice of answer.split(';')) {
    const [kind, host] = choice.trim().split(' ');
    if (kind === 'DIRECT' || kind === '') return undefined;
    if (kind === 'PROXY' || kind === 'HTTPS') return `${kind === 'PROXY' ? 'http' : 'https'}://${host}`;
  }
  throw new RemoteError(
    'remote_unreachable',
    msgWithId(
      'calendar.socks_proxy',
      "The system's proxy is a SOCKS one, which Orrery cannot use. Set HTTPS_PROXY to an HTTP proxy.",
    ),
  );
}

async function dispatcherFor(url: string, systemProxy: SystemProxy | undefined): Promise<Dispatcher> {
  if (isOnThisComputer(new URL(url))) return url.startsWith('https') ? direct() : plain();
  if (Object.entries(process.env).some(([name, value]) => value && /^https?_proxy$/i.test(name)))
    return byEnvironment();
  const address = proxyAddress((await systemProxy?.(url)) ?? 'DIRECT');
  return address === undefined ? direct() : through(address);
}

export function outsideFetch(systemProxy: SystemProxy | undefined): OutsideFetch {
  // The library's types for requests and responses are copies of the standard ones.
  const send = undiciFetch as unknown as (
    url: string,
    init: RequestInit & { dispatcher: Dispatcher },
  ) => Promise<Response>;
  return async (url, init) => send(url, { ...init, dispatcher: await dispatcherFor(url, systemProxy) });
}
