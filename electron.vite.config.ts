import { readFileSync } from 'node:fs';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';
import type { Plugin } from 'vite';

/** The notices of the libraries that are bundled travel with the package. */
const LICENCES = { fileName: 'licences.md' };

/** The main process reads these files to draw a PNG. */
const PICTURE_FILES = {
  'resvg.wasm': '@resvg/resvg-wasm/index_bg.wasm',
  'inter.woff2': '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2',
};

const copyPictureFiles: Plugin = {
  name: 'copy-picture-files',
  generateBundle() {
    for (const [fileName, path] of Object.entries(PICTURE_FILES))
      this.emitFile({ type: 'asset', fileName, source: readFileSync(`node_modules/${path}`) });
  },
};

export default defineConfig({
  main: {
    plugins: [copyPictureFiles],
    json: { stringify: true },
    build: {
      target: 'node18',
      license: LICENCES,
      externalizeDeps: false,
      rolldownOptions: {
        input: {
          index: 'src/main/index.ts',
          cli: 'src/main/cli/index.ts',
          worker: 'src/main/worker.ts',
          'holiday-library': 'src/main/host/holiday-library.ts',
        },
        external: ['better-sqlite3', 'electron'],
        // Less text loads sooner. Names stay, so that a stack trace can be read.
        output: {
          minify: { mangle: false, compress: false, codegen: true },
          comments: { legal: true, annotation: false, jsdoc: false },
          format: 'cjs',
          entryFileNames: '[name].cjs',
          chunkFileNames: 'chunks/[name].cjs',
        },
      },
    },
  },
  renderer: {
    plugins: [svelte({ configFile: false, compilerOptions: { runes: true } })],
    // Inlined fonts would need a looser content security policy.
    build: { target: 'chrome114', cssTarget: 'chrome114', minify: true, assetsInlineLimit: 0, license: LICENCES },
  },
});
