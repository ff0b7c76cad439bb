// What electron-builder is told, for each system.
import { join } from 'node:path';
import type { Configuration } from 'electron-builder';
import { APP_ID } from '../../src/main/host/installation.ts';
import { PACKAGE_ROOT } from '../../src/main/host/paths.ts';

/** A package for tests is built on a runtime that is at hand, in place of the Electron that the project names. */
export interface TestRuntime {
  readonly folder: string;
  readonly version: string;
}

export interface Build {
  readonly platform: NodeJS.Platform;
  readonly stageDir: string;
  readonly outputDir: string;
  readonly electronVersion: string;
  readonly testRuntime: TestRuntime | undefined;
  /** Whether a certificate has been given. */
  readonly canSign: boolean;
}

export const LINUX_EXECUTABLE = 'orrery-app';

const packagingFile = (name: string): string => join(PACKAGE_ROOT, 'packaging', name);

/** These follow Electron's security checklist. */
function fuses({ platform, canSign, electronVersion }: Build): Configuration['electronFuses'] {
  return {
    // The command line is the same binary, run as Node.
    runAsNode: true,
    // Without a certificate, macOS would ask for the keychain after each upgrade, for cookies that Orrery never has.
    enableCookieEncryption: platform !== 'darwin' || canSign,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    // Setting a fuse breaks Electron's own signature, and macOS kills such an app. electron-builder signs it afresh
    // only outside pull requests.
    resetAdHocDarwinSignature: platform === 'darwin',
    // This fuse came with Electron 29.
    ...(Number.parseInt(electronVersion) >= 29 && { grantFileProtocolExtraPrivileges: false }),
  };
}

export function builderConfig(build: Build): Configuration {
  const { platform, stageDir, outputDir, electronVersion, testRuntime, canSign } = build;
  const icon = join(stageDir, 'icon.png');
  return {
    appId: APP_ID,
    productName: 'Orrery',
    directories: { app: join(stageDir, 'app'), output: outputDir },
    artifactName: `orrery-\${version}-\${os}-\${arch}${testRuntime ? '-test-build' : ''}.\${ext}`,
    electronVersion,
    electronDist: testRuntime?.folder,
    electronFuses: fuses(build),
    // The interface is in English, and dates are written by ICU, which keeps every locale.
    electronLanguages: platform === 'darwin' ? 'en' : 'en-US',
    npmRebuild: false,
    publish: null,
    // electron-builder fills in the processor, so each package gets the native modules for its own.
    files: [
      '**/*',
      '!node_modules/better-sqlite3/prebuilds/*',
      `node_modules/better-sqlite3/prebuilds/${platform}-\${arch}.node`,
    ],
    asarUnpack: ['**/*.node'],
    linux: { executableName: LINUX_EXECUTABLE, icon, category: 'Utility' },
    mac: {
      icon,
      category: 'public.app-category.productivity',
      identity: canSign ? undefined : '-',
      // The hardened runtime refuses libraries that were signed ad hoc.
      hardenedRuntime: canSign,
      extraResources: [{ from: packagingFile('orrery.sh'), to: 'orrery' }],
      // The first keeps a tray app out of the Dock, and the second lets a notification have its Snooze button.
      extendInfo: { LSUIElement: true, NSUserNotificationAlertStyle: 'alert' },
    },
    win: { icon },
    nsis: {
      oneClick: true,
      perMachine: false,
      createDesktopShortcut: false,
      createStartMenuShortcut: true,
      deleteAppDataOnUninstall: false,
      include: packagingFile('uninstall.nsh'),
    },
  };
}
