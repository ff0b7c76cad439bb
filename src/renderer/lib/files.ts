import { ApiError, request, type ActionName, type InputOf } from './api.svelte.ts';
import { t } from './say.svelte.ts';

export function saveFile(blob: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** An action's result as the file that the API makes of it. */
export async function fetchFile<Name extends ActionName>(
  name: Name,
  extension: string,
  input: InputOf<Name>,
): Promise<Blob> {
  return (await request(`${name}.${extension}`, { method: 'POST', body: JSON.stringify(input) })).blob();
}

/** The file's name ends in the extension that the API is asked for. */
export async function download<Name extends ActionName>(
  name: Name,
  input: InputOf<Name>,
  fileName: string,
): Promise<void> {
  saveFile(await fetchFile(name, fileName.split('.').at(-1) ?? '', input), fileName);
}

export function svgUrl(svg: string): string {
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

export async function svgToPng(svg: string, scale: number): Promise<Blob> {
  const image = Object.assign(new Image(), { src: svgUrl(svg) });
  await image.decode();
  const canvas = new OffscreenCanvas(image.width * scale, image.height * scale);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

const unreadable = ({ name }: File): ApiError =>
  new ApiError({ error: t('{file} cannot be read.', { file: name }), code: 'page_error' });

export function readBase64(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(/;base64,(.*)/.exec(reader.result as string)?.[1] ?? '');
    reader.onerror = () => reject(unreadable(file));
    reader.readAsDataURL(file);
  });
}

/** Reads a file's text as it was saved, be that UTF-8 or UTF-16. */
export function readText(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(unreadable(file));
    reader.readAsText(file);
  });
}
