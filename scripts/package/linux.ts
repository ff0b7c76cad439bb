// Turns the folder that electron-builder has made into a .deb and a tar.gz.
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Installer } from 'electron-installer-debian';
import manifest from '../../package.json' with { type: 'json' };
import { launcherEntry } from '../../src/main/desktop/platform/desktop-entry.ts';
import { APP_ID } from '../../src/main/host/installation.ts';
import { PACKAGE_ROOT, resourceFile } from '../../src/main/host/paths.ts';
import { LINUX_EXECUTABLE, type Build } from './config.ts';
import { iconPng, writeFile } from './stage.ts';

/** These come on top of Electron's own. Without secret-tool, of libsecret-tools, calendars' passwords go in a file. */
const DEB_DEPENDS = ['libc6 (>= 2.34)', 'libasound2t64 | libasound2', 'libsecret-tools'];
const ICON_SIZES = [16, 24, 32, 48, 64, 128, 256, 512];
const COMPLETIONS = {
  bash: 'bash-completion/completions/orrery',
  zsh: 'zsh/vendor-completions/_orrery',
  fish: 'fish/vendor_completions.d/orrery.fish',
};

/** Writes the launcher entry, the icons and the completions, laid out as in /usr/share. */
function writeShare(folder: string, program: string, { testRuntime }: Build): void {
  const name = testRuntime ? 'Orrery (test build)' : 'Orrery';
  writeFile(join(folder, 'applications', `${APP_ID}.desktop`), launcherEntry([program], 'orrery', name));
  for (const size of ICON_SIZES)
    writeFile(join(folder, `icons/hicolor/${size}x${size}/apps/orrery.png`), iconPng(size));
  writeFile(join(folder, 'icons/hicolor/scalable/apps/orrery.svg'), readFileSync(resourceFile('icon.svg')));
  for (const [shell, path] of Object.entries(COMPLETIONS))
    writeFile(
      join(folder, path),
      execFileSync(process.execPath, [join(PACKAGE_ROOT, 'bin/orrery.cjs'), 'completion', shell]),
    );
}

/** The library names its launcher entry after the package, but Wayland looks for one named after the app's id. */
class InstallerWithoutEntry extends Installer {
  override createDesktopFile = (): Promise<void> => Promise.resolve();
  override copyLinuxIcons = (): Promise<void> => Promise.resolve();
}

async function makeDeb(appDir: string, file: string, build: Build): Promise<void> {
  const { testRuntime } = build;
  const warning = testRuntime ? `TEST BUILD on Electron ${testRuntime.version}, not for use: ` : '';
  const installer = new InstallerWithoutEntry({
    src: appDir,
    dest: dirname(file),
    rename: () => file,
    logger: () => undefined,
    name: 'orrery',
    bin: 'orrery',
    arch: process.arch === 'x64' ? 'amd64' : process.arch,
    // A tilde sorts first, so the real package of the same version replaces a test build.
    version: testRuntime ? `${manifest.version}~test` : manifest.version,
    description: `${warning}${manifest.description}`,
    productDescription: 'Orrery shows the time for colleagues anywhere, finds when they can meet, and sets reminders.',
    depends: DEB_DEPENDS,
    compression: testRuntime ? 'gzip' : 'xz',
  });
  await installer.generateDefaults();
  installer.generateOptions();
  await installer.createStagingDir();
  await installer.createContents();
  writeShare(join(installer.stagingDir, 'usr/share'), `/usr/lib/orrery/${LINUX_EXECUTABLE}`, build);
  await installer.createPackage();
  await installer.movePackage();
}

function makeTarball(appDir: string, file: string, build: Build): void {
  const folder = join(dirname(appDir), 'orrery');
  renameSync(appDir, folder);
  writeShare(join(folder, 'share'), 'orrery', build);
  execFileSync('tar', ['-czf', file, '--owner=0', '--group=0', '-C', dirname(folder), 'orrery']);
  rmSync(folder, { recursive: true });
}

/** Returns the files that were made. */
export async function packageForLinux(appDir: string, build: Build): Promise<string[]> {
  const { outputDir, electronVersion, testRuntime } = build;
  copyFileSync(join(PACKAGE_ROOT, 'packaging/orrery.sh'), join(appDir, 'orrery'));
  chmodSync(join(appDir, 'orrery'), 0o755);
  copyFileSync(join(PACKAGE_ROOT, 'LICENSE'), join(appDir, 'LICENSE'));
  writeFile(join(appDir, 'version'), electronVersion);
  const stem = join(outputDir, `orrery-${manifest.version}-linux-${process.arch}${testRuntime ? '-test-build' : ''}`);
  const hasDpkg = existsSync('/usr/bin/dpkg-deb');
  if (hasDpkg) await makeDeb(appDir, `${stem}.deb`, build);
  else console.warn('There is no dpkg-deb here, so no .deb is made.');
  makeTarball(appDir, `${stem}.tar.gz`, build);
  return [...(hasDpkg ? [`${stem}.deb`] : []), `${stem}.tar.gz`];
}
