import { isUtf8 } from 'node:buffer';

function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 gives itself away by the zero half of each Latin letter.
  const sample = bytes.subarray(0, 64);
  if (!sample.includes(0)) return undefined;
  const zerosAt = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zerosAt(1) > sample.length / 4) return 'utf-16le';
  return zerosAt(0) > sample.length / 4 ? 'utf-16be' : undefined;
}

/** Bytes 0x80 to 0x9F, where Windows-1252 differs from Latin-1. Some Node releases decode the one as the other. */
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

const UTF_8 = new TextDecoder('utf-8');
const STRICT_UTF_8 = new TextDecoder('utf-8', { fatal: true });

/** A file that two programs wrote to can hold both encodings, so each run of high bytes is judged by itself. */
function fromMixed(bytes: Uint8Array): string {
  return new TextDecoder('latin1').decode(bytes).replace(/[\x80-\uffff]+/g, (run: string, at: number) => {
    const asUtf8 = run.length > 1 ? UTF_8.decode(bytes.subarray(at, at + run.length)) : '\ufffd';
    if (!asUtf8.includes('\ufffd')) return asUtf8;
    return run.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252_HIGH.charAt(control.charCodeAt(0) - 0x80));
  });
}

/** Reads text however it was saved: UTF-8 or UTF-16, with or without a mark, or else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  try {
    return STRICT_UTF_8.decode(bytes);
  } catch {
    return fromMixed(bytes);
  }
}

/** Tells whether the bytes are UTF-16 or valid UTF-8, so that no code page has to be guessed. */
export function isUnicode(bytes: Uint8Array): boolean {
  return utf16Order(bytes) !== undefined || isUtf8(bytes);
}

/** Drops a byte-order mark, and the code fence around text that was pasted from a chat. */
export function withoutFence(text: string): string {
  const bare = text.startsWith('\ufeff') ? text.slice(1) : text;
  const opening = /^\s*```\w*\s*?\n/.exec(bare.slice(0, 100))?.[0];
  if (opening === undefined) return bare;
  const end = bare.lastIndexOf('```');
  return end < opening.length ? bare : bare.slice(opening.length, end);
}

/** Text, or its UTF-8 bytes, which is how a long text comes from a worker thread. */
export type Content = string | Uint8Array<ArrayBuffer>;

export function contentText(content: Content): string {
  return typeof content === 'string'
    ? content
    : Buffer.from(content.buffer, content.byteOffset, content.length).toString();
}
