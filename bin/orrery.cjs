#!/usr/bin/env node
// Picks a runtime that can load better-sqlite3, then hands over to the built command line.
// It is CommonJS because Node's loader for ES modules takes 10 ms to start.

/** @returns {string | undefined} the binary of the optional dependency `node` */
function bundledNode() {
  try {
    return require.resolve(process.platform === 'win32' ? 'node/bin/node.exe' : 'node/bin/node');
  } catch {
    return undefined;
  }
}

/** @param {string} node */
function rerunWith(node) {
  const child = require('node:child_process').spawn(node, [__filename, ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
  });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP']))
    process.on(signal, () => child.kill(signal));
  child.on('exit', (code) => process.exit(code ?? 1));
}

// better-sqlite3 needs Node 22, and Electron's installer 22.12.
const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if (major > 22 || (major === 22 && minor >= 12)) {
  // The channel closes if the launcher that re-ran us is killed outright, and we must not outlive it.
  if (process.channel) process.once('disconnect', () => process.kill(process.pid)).channel?.unref();
  require('node:module').enableCompileCache();
  require(`${__dirname}/../out/main/cli.cjs`);
} else {
  const node = bundledNode();
  if (node) {
    rerunWith(node);
  } else {
    console.error(
      `Install Node 22.12 or later from nodejs.org: Orrery cannot run on ${process.versions.node}, and has no copy of its own.`,
    );
    process.exitCode = 1;
  }
}
