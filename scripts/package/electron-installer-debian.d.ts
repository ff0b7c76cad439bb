// The package has no types of its own. These are the parts that are used.
declare module 'electron-installer-debian' {
  export class Installer {
    constructor(options: Record<string, unknown>);
    readonly stagingDir: string;
    readonly stagingAppDir: string;
    generateDefaults(): Promise<void>;
    generateOptions(): void;
    createStagingDir(): Promise<void>;
    createContents(): Promise<void>;
    createPackage(): Promise<void>;
    movePackage(): Promise<void>;
    createDesktopFile(): Promise<void>;
    copyLinuxIcons(): Promise<void>;
  }
}
