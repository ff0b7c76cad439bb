import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { hostname, networkInterfaces } from 'node:os';
import { msg } from '../../shared/message.ts';
import { isLoopback } from '../host/options.ts';
import { InputError } from '../util/errors.ts';
import type { App } from './app.ts';
import type { AuthOptions } from './callers.ts';
import { guard } from './guards.ts';
import { overHttp, refuseUnreadable } from './over-http.ts';

export interface ListenOptions {
  readonly port: number;
  readonly host: string | undefined;
  readonly auth: AuthOptions;
}

export interface Listener {
  readonly url: string;
  readonly port: number;
  close(): void;
}

const LOOPBACK_NAMES = ['localhost', '127.0.0.1', '[::1]'];
const ANY_ADDRESS = ['0.0.0.0', '::'];
const NO_IPV6 = ['EADDRNOTAVAIL', 'EAFNOSUPPORT', 'EPROTONOSUPPORT'];

const inUrl = (address: string): string => (address.includes(':') ? `[${address}]` : address.toLowerCase());

function hostNames(host: string): Set<string> {
  if (isLoopback(host)) return new Set(LOOPBACK_NAMES);
  const addresses = Object.values(networkInterfaces()).flatMap((list) => list?.map((each) => each.address) ?? []);
  return new Set([...LOOPBACK_NAMES, ...[host, hostname(), `${hostname()}.local`, ...addresses].map(inUrl)]);
}

async function listenOn(listener: RequestListener, port: number, address: string): Promise<Server> {
  const server = createServer(listener).on('clientError', refuseUnreadable).listen(port, address);
  await once(server, 'listening');
  return server;
}

function explain(error: NodeJS.ErrnoException, port: number, host: string): InputError {
  if (error.code !== 'EADDRINUSE')
    return new InputError(
      'cannot_listen',
      msg('Cannot listen on {host}, port {port}: {fault}.', { host, port, fault: error.message }),
      'port',
    );
  return new InputError(
    'port_in_use',
    msg('Port {port} is in use by another program. Close that, or choose another port.', { port }),
    'port',
  );
}

/** Serves `app` behind the guards, on both loopback addresses unless a host is given. */
export async function listen(app: App, { port, host = 'localhost', auth }: ListenOptions): Promise<Listener> {
  if (!isLoopback(host) && auth.token === undefined && !auth.store.settings.get('tokensOn')) {
    throw new InputError(
      'tokens_needed',
      msg(
        '--host {host} would let other computers in. Turn tokens on first: orrery save-access --tokens-on, or set ORRERY_TOKEN.',
        { host },
      ),
    );
  }
  const listener = overHttp(guard(app, { ...auth, hostNames: hostNames(host) }));

  const servers: Server[] = [];
  const close = (): void => {
    for (const server of servers) {
      server.close();
      server.closeAllConnections();
    }
  };
  try {
    const first = await listenOn(listener, port, host === 'localhost' ? '127.0.0.1' : host);
    servers.push(first);
    const boundPort = (first.address() as AddressInfo).port;
    if (host === 'localhost') {
      await listenOn(listener, boundPort, '::1').then(
        (server) => servers.push(server),
        (error: NodeJS.ErrnoException) => {
          if (!NO_IPV6.includes(error.code ?? '')) throw error;
        },
      );
    }
    return {
      url: `http://${ANY_ADDRESS.includes(host) ? 'localhost' : inUrl(host)}:${boundPort}`,
      port: boundPort,
      close,
    };
  } catch (error) {
    close();
    throw explain(error as NodeJS.ErrnoException, port, host);
  }
}
