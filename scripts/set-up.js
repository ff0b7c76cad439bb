// Installs and builds whatever is missing or stale, so that `npm start` and `npm test` need no step before them.
// It runs on the host's Node, before any dependency exists.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { binaryPackage, isNewEnough, pickVersion } from './node-runtime.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesIn(path) {
  return statSync(path).isDirectory()
    ? readdirSync(path)
        .sort()
        .flatMap((name) => filesIn(join(path, name)))
    : [path];
}

/**
 * Does `work` unless the stamp shows that it was done with the same inputs.
 * @param {string} stamp
 * @param {string[]} inputs
 * @param {() => void} work
 */
function unlessFresh(stamp, inputs, work) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap(filesIn)) hash.update(file).update(readFileSync(file));
  const digest = hash.digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  work();
  writeFileSync(stamp, digest);
}

/** @param {string} command */
function attempt(command) {
  // An install must not inherit --global or --omit from the npm command that started this script.
  const env = {
    ...process.env,
    npm_config_global: 'false',
    npm_config_location: 'project',
    npm_config_dry_run: 'false',
  };
  return spawnSync(command, { shell: true, encoding: 'utf8', env });
}

/**
 * Shows the output only if the command fails.
 * @param {string} command
 */
function run(command) {
  const { status, stdout, stderr } = attempt(command);
  if (status === 0) return;
  console.error(`${stdout}${stderr}\n"${command}" failed.`);
  process.exit(1);
}

const hasOwnNode = () =>
  existsSync(join('node_modules', 'node', 'bin', process.platform === 'win32' ? 'node.exe' : 'node'));

/** @param {string} name */
function publishedVersions(name) {
  const { status, stdout } = attempt(`npm view ${name} versions --json`);
  return status === 0 ? [.../** @type {string[]} */ (stdout.match(/\d[\w.-]+/g) ?? [])] : [];
}

/** The locked version has no binary for some systems, so another that has one is tried next. */
function installNode() {
  attempt('npm rebuild node --ignore-scripts=false');
  if (hasOwnNode()) return;
  const wrappers = publishedVersions('node');
  const versions = publishedVersions(binaryPackage(process.platform, process.arch));
  const version = pickVersion(
    versions.filter((each) => wrappers.includes(each)),
    24,
  );
  if (version !== undefined) {
    attempt(
      `npm install --no-save --include=dev --include=optional --ignore-scripts --no-audit --no-fund node@${version}`,
    );
    attempt('npm rebuild node --ignore-scripts=false');
  }
  if (hasOwnNode()) return;
  console.error(
    `Install Node 22.12 or later from nodejs.org: Orrery cannot run on ${process.versions.node}, and could get no newer one from npm.`,
  );
  process.exit(1);
}

/** @returns {boolean} whether npm has installed what the lock file asks for, be it through this script or not */
function isInstalled() {
  const record = join('node_modules', '.package-lock.json');
  if (!existsSync(record)) return false;
  /** @type {(file: string) => Record<string, { version?: string, optional?: boolean } | undefined>} */
  const packagesOf = (file) => /** @type {{ packages: {} }} */ (JSON.parse(readFileSync(file, 'utf8'))).packages;
  const installed = packagesOf(record);
  return Object.entries(packagesOf('package-lock.json')).every(
    ([path, wanted]) => path === '' || wanted?.optional || installed[path]?.version === wanted?.version,
  );
}

if (!isInstalled()) {
  console.error('Installing dependencies…');
  // Without --ignore-scripts, npm runs node-gyp for better-sqlite3, which needs Python though the addon is prebuilt.
  run('npm install --no-save --include=dev --include=optional --ignore-scripts --no-audit --no-fund');
}
if (!isNewEnough(process.versions.node) && !hasOwnNode()) installNode();
unlessFresh(join('out', '.built'), ['src', 'package.json', 'package-lock.json', 'electron.vite.config.ts'], () => {
  console.error('Building…');
  run('npm run build');
});
