// Runs Orrery from source: pages reload in place, and the service restarts when its code changes.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { resolveConfig } from 'electron-vite';
import { build, createServer, mergeConfig, type Plugin } from 'vite';

const args = process.argv.slice(2);
const port = /--port[= ](\d+)/.exec(args.join(' '))?.[1] ?? process.env.ORRERY_PORT ?? '3001';
const service = `http://localhost:${port}`;
const { config = {} } = await resolveConfig({ ignoreConfigWarning: true }, 'serve', 'development');

const pages = await createServer(
  mergeConfig(config.renderer ?? {}, {
    server: {
      cors: false,
      proxy: { '^/(api|messages)(/|$)': { target: service, changeOrigin: true, configure: vouchForOwnPages } },
    },
  }),
);

/** The service takes Vite's pages for its own. Any other origin is passed on as it is, and refused there. */
function vouchForOwnPages(proxy: NodeJS.EventEmitter): void {
  proxy.on('proxyReq', (outgoing: import('node:http').ClientRequest) => {
    if (`${String(outgoing.getHeader('origin'))}/` === pagesUrl) outgoing.setHeader('origin', service);
  });
}

const pagesUrl = (await pages.listen()).resolvedUrls?.local[0];
console.log(`Pages that reload as you edit: ${pagesUrl}`);

let app: ChildProcess | undefined;
const restart: Plugin = {
  name: 'restart-orrery',
  async writeBundle() {
    if (app?.exitCode === null && app.kill()) await once(app, 'exit');
    app = spawn(process.execPath, ['bin/orrery.cjs', ...args], {
      stdio: 'inherit',
      env: { ...process.env, ELECTRON_RENDERER_URL: pagesUrl },
    });
  },
};
await build(mergeConfig(config.main ?? {}, { logLevel: 'warn', build: { watch: {} }, plugins: [restart] }));

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.on(signal, () => {
    app?.kill();
    process.exit();
  });
}
