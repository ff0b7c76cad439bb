// Keeps secrets in the system's key store, or else in a file that only the user can read.
// Each system's own tool is used, so that the tray app, serve and the commands all reach the same secrets.
import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { newSecret } from './secrets.ts';

export const SECRET_STORES = ['system', 'file'] as const;

/** This says where a secret is, and tells nothing of it. */
export interface SecretRef {
  readonly id: string;
  readonly store: (typeof SECRET_STORES)[number];
}

type Operation = 'save' | 'read' | 'remove';

interface ToolCall {
  readonly program: string;
  readonly args: string[];
  readonly input: string;
}

/** The user may have to unlock the store first. */
const TIMEOUT_MS = 30_000;
const VAULT =
  '$ErrorActionPreference = "Stop"; $vault = [Windows.Security.Credentials.PasswordVault, Windows.Security.Credentials, ContentType = WindowsRuntime]::new()';

/** A secret goes in on standard input, since arguments can be seen by other users. `id` and `base64` need no quoting. */
export function keyStoreCall(platform: NodeJS.Platform, operation: Operation, id: string, base64 = ''): ToolCall {
  if (platform === 'darwin') {
    const item = ['-s', 'Orrery', '-a', id];
    if (operation === 'save')
      return { program: 'security', args: ['-i'], input: `add-generic-password -U ${item.join(' ')} -w ${base64}\n` };
    return {
      program: 'security',
      args: operation === 'read' ? ['find-generic-password', ...item, '-w'] : ['delete-generic-password', ...item],
      input: '',
    };
  }
  if (platform === 'win32') {
    const item = `$vault.Retrieve('Orrery', '${id}')`;
    const script = {
      save: `$vault.Add([Windows.Security.Credentials.PasswordCredential]::new('Orrery', '${id}', [Console]::In.ReadToEnd()))`,
      read: `${item}.Password`,
      remove: `$vault.Remove(${item})`,
    }[operation];
    const encoded = Buffer.from(`${VAULT}; ${script}`, 'utf16le').toString('base64');
    return {
      program: 'powershell.exe',
      args: ['-NoProfile', '-NonInteractive', '-EncodedCommand', encoded],
      input: base64,
    };
  }
  const verb = { save: ['store', '--label=Orrery calendar'], read: ['lookup'], remove: ['clear'] }[operation];
  return { program: 'secret-tool', args: [...verb, 'service', 'Orrery', 'id', id], input: base64 };
}

/** Returns undefined if the tool is missing or fails. Its error is dropped, as that could quote the secret. */
function askSystem(operation: Operation, id: string, base64?: string): Promise<string | undefined> {
  const { program, args, input } = keyStoreCall(process.platform, operation, id, base64);
  return new Promise((resolve) => {
    const child = execFile(program, args, { timeout: TIMEOUT_MS, windowsHide: true }, (error, stdout) =>
      resolve(error ? undefined : stdout.trim()),
    );
    child.stdin?.on('error', () => undefined).end(input);
  });
}

export class KeyStore {
  readonly #folder: string;
  readonly #usesSystem: boolean;

  constructor(dataDir: string, usesSystem: boolean) {
    this.#folder = join(dataDir, 'secrets');
    this.#usesSystem = usesSystem;
  }

  async save(secret: string): Promise<SecretRef> {
    const id = `s${newSecret()}`;
    const base64 = Buffer.from(secret).toString('base64');
    // Only reading it back shows that the system has really kept it.
    if (
      this.#usesSystem &&
      (await askSystem('save', id, base64)) !== undefined &&
      (await askSystem('read', id)) === base64
    )
      return { id, store: 'system' };
    mkdirSync(this.#folder, { recursive: true, mode: 0o700 });
    writeFileSync(join(this.#folder, id), secret, { mode: 0o600, flush: true });
    return { id, store: 'file' };
  }

  /** Returns undefined if the secret is gone, or the store is locked. */
  async read({ id, store }: SecretRef): Promise<string | undefined> {
    if (store === 'system') return Buffer.from((await askSystem('read', id)) ?? '', 'base64').toString() || undefined;
    try {
      return readFileSync(join(this.#folder, id), 'utf8');
    } catch {
      return undefined;
    }
  }

  async remove({ id, store }: SecretRef): Promise<void> {
    if (store === 'system') await askSystem('remove', id);
    else rmSync(join(this.#folder, id), { force: true });
  }
}
