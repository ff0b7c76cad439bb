import { readFileSync } from 'node:fs';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { lazy } from '../util/memo.ts';
import { builtFile } from './paths.ts';

const ready = lazy(() => initWasm(readFileSync(builtFile('resvg.wasm'))));

/** Draws an SVG at its own size. The font comes with the app, so the picture is the same on every computer. */
export async function renderPng(svg: string): Promise<Uint8Array> {
  await ready();
  const font = { fontBuffers: [readFileSync(builtFile('inter.woff2'))], defaultFontFamily: 'Inter' };
  const drawing = new Resvg(svg, { font });
  const image = drawing.render();
  try {
    return image.asPng();
  } finally {
    // The garbage collector does not reach WebAssembly's memory.
    image.free();
    drawing.free();
  }
}
