// npm run package: builds the packages for the system that it runs on, into dist.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Arch, build as runBuilder, Platform } from 'electron-builder';
import { PACKAGE_ROOT } from '../../src/main/host/paths.ts';
import { builderConfig, type Build } from './config.ts';
import { packageForLinux } from './linux.ts';
import { stageApp } from './stage.ts';

const ownArch = process.arch === 'arm64' ? Arch.arm64 : Arch.x64;
const TARGETS: Partial<Record<NodeJS.Platform, ReturnType<Platform['createTarget']>>> = {
  linux: Platform.LINUX.createTarget('dir', ownArch),
  darwin: Platform.MAC.createTarget('dmg', Arch.x64, Arch.arm64),
  win32: Platform.WINDOWS.createTarget('nsis', ownArch),
};

function describeBuild(stageDir: string): Build {
  const folder = process.env.ELECTRON_DIST;
  const testRuntime = folder ? { folder, version: readFileSync(join(folder, 'version'), 'utf8').trim() } : undefined;
  const { version } = createRequire(import.meta.url)('electron/package.json') as { version: string };
  return {
    platform: process.platform,
    stageDir,
    outputDir: join(PACKAGE_ROOT, 'dist'),
    electronVersion: testRuntime?.version ?? version,
    testRuntime,
    canSign: Boolean(process.env.CSC_LINK || process.env.CSC_NAME),
  };
}

const targets = TARGETS[process.platform];
if (!targets) throw new Error(`Packages are made on Linux, macOS and Windows, not on ${process.platform}.`);
// A workflow passes a secret that was never set as empty text, which electron-builder would take for a path.
for (const [name, value] of Object.entries(process.env))
  if (value === '' && /CSC_|^APPLE_/.test(name)) delete process.env[name];

const stageDir = mkdtempSync(join(tmpdir(), 'orrery-package-'));
process.on('exit', () => rmSync(stageDir, { recursive: true, force: true }));
const build = describeBuild(stageDir);
rmSync(build.outputDir, { recursive: true, force: true });
stageApp(stageDir);
const made = await runBuilder({
  projectDir: join(stageDir, 'app'),
  targets,
  config: builderConfig(build),
  publish: 'never',
});
const unpacked = readdirSync(build.outputDir).find((name) => /^linux.*-unpacked$/.test(name));
const files = unpacked ? await packageForLinux(join(build.outputDir, unpacked), build) : made;
console.log(files.join('\n'));
if (build.testRuntime) console.log(`These are test builds on Electron ${build.electronVersion}. Do not hand them out.`);
