// The computer's own zone rules. The runtime cannot tell them, since it has its own copy, as old as itself.
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { parseOffsetMinutes } from '../engine/time/zones.ts';
import { systemZone } from './system-zone.ts';

const TIMEOUT_MS = 10_000;

async function ask(program: string, args: string[], env = process.env): Promise<number | undefined> {
  const reply = await promisify(execFile)(program, args, { env, timeout: TIMEOUT_MS, windowsHide: true }).catch(
    () => undefined,
  );
  return reply && parseOffsetMinutes(reply.stdout.trim());
}

/** Returns a zone's offset at this moment in minutes, or undefined where the computer cannot say. */
export async function systemOffsetMinutes(tz: string): Promise<number | undefined> {
  if (process.platform === 'win32') {
    // Windows knows other zones only by its own names.
    const isOwnZone = tz === systemZone() && !process.env.TZ;
    return isOwnZone ? ask('powershell.exe', ['-NoProfile', '-Command', 'Get-Date -Format zzz']) : undefined;
  }
  // For a zone that it lacks, date gives UTC and no error.
  const file = join(process.env.TZDIR || '/usr/share/zoneinfo', tz);
  return existsSync(file) ? ask('date', ['+%z'], { ...process.env, TZ: `:${file}` }) : undefined;
}
