// Idle CPU and memory of the tray app with its window closed, beside an empty Electron tray app. Linux only.
import { execFileSync, spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { installedElectron } from '../../src/main/cli/electron-binary.ts';
import { PACKAGE_ROOT, resourceFile } from '../../src/main/host/paths.ts';

const [OPEN_SECONDS, SETTLE_SECONDS, IDLE_SECONDS] = [6, 30, 120];
const TICKS_PER_SECOND = 100;
const folder = mkdtempSync(join(tmpdir(), 'orrery-bench-'));

// Both apps show a window for a while and then close it, as a user would.
const closer = join(folder, 'close.cjs');
writeFileSync(
  closer,
  `setTimeout(() => require('electron').BrowserWindow.getAllWindows().forEach((window) => window.close()), ${OPEN_SECONDS * 1000});`,
);
const empty = join(folder, 'empty.cjs');
writeFileSync(
  empty,
  `const { app, BrowserWindow, Tray } = require('electron');
   app.setPath('userData', ${JSON.stringify(join(folder, 'empty'))});
   app.on('window-all-closed', () => {});
   app.whenReady().then(() => {
     globalThis.tray = new Tray(${JSON.stringify(resourceFile('icon.png'))});
     new BrowserWindow().loadURL('about:blank');
   });`,
);

function family(pid: number): number[] {
  const rows = execFileSync('ps', ['-eo', 'pid=,ppid='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((row) => row.trim().split(/\s+/).map(Number));
  const withChildren = (parent) => [
    parent,
    ...rows.filter(([, of]) => of === parent).flatMap(([child]) => withChildren(child)),
  ];
  return withChildren(pid);
}

const sum = (pid, of) => family(pid).reduce((total, each) => total + of(each), 0);
const cpuTicks = (pid) =>
  readFileSync(`/proc/${pid}/stat`, 'utf8')
    .split(') ')[1]
    .split(' ')
    .slice(11, 13)
    .reduce((total, ticks) => total + Number(ticks), 0);
const proportionalKb = (pid) => Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))[1]);

async function measure(name: string, args: string[]) {
  const app = spawn(installedElectron(), ['-r', closer, ...args], { stdio: 'ignore' });
  await delay((OPEN_SECONDS + SETTLE_SECONDS) * 1000);
  const before = sum(app.pid, cpuTicks);
  await delay(IDLE_SECONDS * 1000);
  const percent = (100 * (sum(app.pid, cpuTicks) - before)) / TICKS_PER_SECOND / IDLE_SECONDS;
  console.log(`${name}: ${percent.toFixed(2)}% of a core, ${(sum(app.pid, proportionalKb) / 1024).toFixed(0)} MB`);
  app.kill();
  await delay(2000);
}

await measure('Empty tray app', [empty]);
await measure('Orrery', [PACKAGE_ROOT, `--data-dir=${join(folder, 'data')}`, '--port=0']);
rmSync(folder, { recursive: true });
