// How soon the popover shows, and the tray app's idle CPU and memory beside those of an empty Electron tray app. Linux only.
import { execFileSync, spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { installedElectron } from '../../src/main/cli/electron-binary.ts';
import { PACKAGE_ROOT, resourceFile } from '../../src/main/host/paths.ts';

// The long wait leaves out one burst of work about 100 s after launch, which looks like a garbage collection.
const [OPEN_SECONDS, SETTLE_SECONDS, IDLE_SECONDS] = [6, 150, 180];
const TICKS_PER_SECOND = 100;
const folder = mkdtempSync(join(tmpdir(), 'orrery-bench-'));

// Both apps show a window for a while and then close it, as a user would. Orrery's popover is then used and left hidden.
const closer = join(folder, 'close.cjs');
writeFileSync(
  closer,
  `const { BrowserWindow, Tray } = require('electron');
   const pause = (ms) => new Promise((done) => setTimeout(done, ms));
   let tray;
   const { setToolTip } = Tray.prototype;
   Tray.prototype.setToolTip = function (text) { setToolTip.call((tray = this), text); };
   async function timeToShow() {
     const startMs = performance.now();
     tray.emit('click');
     const [popover] = BrowserWindow.getAllWindows();
     await new Promise((done) => (popover.isFocused() ? done() : popover.once('focus', done)));
     await popover.webContents.executeJavaScript('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
     const tookMs = performance.now() - startMs;
     await pause(700);
     tray.emit('click');
     await pause(700);
     return Math.round(tookMs);
   }
   setTimeout(async () => {
     BrowserWindow.getAllWindows().forEach((window) => window.close());
     await pause(1000);
     const times = [];
     while (tray && times.length < 10) times.push(await timeToShow());
     if (tray) console.log('Popover, first and then used:', times.join(', '), 'ms');
   }, ${OPEN_SECONDS * 1000});`,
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
  const app = spawn(installedElectron(), ['-r', closer, ...args], { stdio: ['ignore', 'inherit', 'ignore'] });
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
