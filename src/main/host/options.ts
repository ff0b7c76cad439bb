import { resolve } from 'node:path';
import manifest from '../../../package.json' with { type: 'json' };
import { msg, quoted } from '../../shared/message.ts';
import { InputError } from '../util/errors.ts';
import { nameLookup } from '../util/names.ts';
import { LOG_LEVELS, type LogLevel } from './log.ts';
import { defaultDataDir } from './paths.ts';

export interface Flags {
  readonly port?: string;
  readonly dataDir?: string;
  readonly host?: string;
  readonly hidden?: boolean;
  readonly verbose?: boolean;
}

interface RemoteUrls {
  readonly horizons: string;
  readonly swpc: string;
  readonly hapi: string;
}

export interface Options {
  readonly remoteUrls: RemoteUrls;
  readonly userAgent: string;
  readonly dataDir: string;
  readonly port: number | undefined;
  readonly host: string | undefined;
  readonly token: string | undefined;
  /** Start in the tray, with no window. */
  readonly isHidden: boolean;
  readonly logLevel: LogLevel;
  readonly usesSystemKeyStore: boolean;
}

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text.trim()) && Number(text) <= 65_535) return Number(text);
  throw new InputError(
    'invalid_value',
    msg('The port {text} is not a whole number from 0 to 65535.', { text: quoted(text) }),
    'port',
  );
}

const findLogLevel = nameLookup(
  'log_level',
  LOG_LEVELS.map((level) => [level, level]),
);

export function isLoopback(host = 'localhost'): boolean {
  return ['localhost', '127.0.0.1', '::1'].includes(host.toLowerCase());
}

/** JPL and Wikimedia ask for a way to reach whoever sends the requests, which only the user can give. */
export function userAgent(env: NodeJS.ProcessEnv): string {
  const contact = env.ORRERY_CONTACT?.replace(/[^ -~]|[()\\]/g, '').trim();
  return `Orrery/${manifest.version}${contact ? ` (${contact})` : ''}`;
}

/** A flag wins over the environment. */
export function resolveOptions(flags: Flags, env: NodeJS.ProcessEnv): Options {
  const port = flags.port ?? (env.ORRERY_PORT || undefined);
  return {
    dataDir: resolve(flags.dataDir ?? (env.ORRERY_DATA_DIR || defaultDataDir())),
    port: port === undefined ? undefined : parsePort(port),
    host: flags.host,
    remoteUrls: {
      horizons: env.ORRERY_HORIZONS_URL || 'https://ssd.jpl.nasa.gov/api/horizons.api',
      swpc: (env.ORRERY_SWPC_URL || 'https://services.swpc.noaa.gov').replace(/\/$/, ''),
      hapi: (env.ORRERY_HAPI_URL || 'https://cdaweb.gsfc.nasa.gov/hapi').replace(/\/(data)?$/, ''),
    },
    userAgent: userAgent(env),
    isHidden: flags.hidden ?? false,
    usesSystemKeyStore: env.ORRERY_KEY_STORE !== 'file',
    token: env.ORRERY_TOKEN?.trim() || undefined,
    logLevel: flags.verbose ? 'debug' : findLogLevel(env.ORRERY_LOG || 'warn'),
  };
}

/** Returns the flags that start another process on the same data and address. */
export function optionFlags({ dataDir, port, host }: Pick<Options, 'dataDir' | 'port' | 'host'>): string[] {
  return Object.entries({ 'data-dir': dataDir, port, host }).flatMap(([name, value]) =>
    value === undefined ? [] : `--${name}=${value}`,
  );
}

/** The command that started the tray app waits for one of these. */
export const READY_MESSAGES = {
  started: 'Orrery is in the tray; start it again to bring back its window.',
  runningAlready: 'Orrery is running already, and shows its window.',
};
