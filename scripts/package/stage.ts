// Gathers what goes into the app's archive. electron-builder refuses the project's own manifest, which depends on Electron.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import manifest from '../../package.json' with { type: 'json' };
import { PACKAGE_ROOT, resourceFile } from '../../src/main/host/paths.ts';

const SQLITE = 'node_modules/better-sqlite3';
const COPIED = ['out', 'resources', 'LICENSE', `${SQLITE}/lib`, `${SQLITE}/prebuilds`, `${SQLITE}/LICENSE`];

await initWasm(readFileSync(join(PACKAGE_ROOT, 'node_modules/@resvg/resvg-wasm/index_bg.wasm')));

export function writeFile(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

export function iconPng(size: number): Uint8Array {
  return new Resvg(readFileSync(resourceFile('icon.svg')), { fitTo: { mode: 'width', value: size } }).render().asPng();
}

export function stageApp(stageDir: string): void {
  const appDir = join(stageDir, 'app');
  for (const path of COPIED) cpSync(join(PACKAGE_ROOT, path), join(appDir, path), { recursive: true });
  const sqlite = JSON.parse(readFileSync(join(PACKAGE_ROOT, SQLITE, 'package.json'), 'utf8')) as { version: string };
  // The addon is prebuilt, so it needs none of what it is compiled with.
  writeFile(join(appDir, SQLITE, 'package.json'), JSON.stringify({ ...sqlite, dependencies: {}, gypfile: false }));
  const { productName, desktopName, version, description, license, type, main } = manifest;
  const own = { name: 'orrery', productName, desktopName, version, description, license, type, main };
  const dependencies = { 'better-sqlite3': sqlite.version };
  writeFile(join(appDir, 'package.json'), JSON.stringify({ ...own, author: 'The Orrery project', dependencies }));
  writeFile(join(stageDir, 'icon.png'), iconPng(1024));
}
