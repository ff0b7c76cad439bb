// Finds every message in the source.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse as parseSvelte } from 'svelte/compiler';
import { parseAst } from 'vite';
import { isRecord } from '../../src/shared/records.ts';
import { keyOf } from '../../src/shared/message.ts';

export interface SourceMessage {
  readonly id: string | undefined;
  readonly english: string;
  /** These are relative to the project, and have forward slashes. */
  readonly files: string[];
  /** This is undefined where a call's values cannot be told from its text. */
  readonly valueNames: readonly (readonly string[] | undefined)[];
}

type Node = Record<string, unknown>;

/** Each function that makes a message has the position of its English text. An id stands before that. */
const ENGLISH_AT: Partial<Record<string, number>> = { msg: 0, t: 0, msgWithId: 1 };
/** This file passes its callers' English on. */
const DEFINES_T = 'src/renderer/lib/say.svelte.ts';

function* callsIn(node: unknown): Generator<Node> {
  if (Array.isArray(node)) for (const item of node) yield* callsIn(item);
  if (!isRecord(node)) return;
  if (node.type === 'CallExpression') yield node;
  for (const child of Object.values(node)) if (typeof child === 'object') yield* callsIn(child);
}

function literalText(node: Node | undefined, file: string): string {
  if (typeof node?.value === 'string') return node.value;
  const [only, ...others] = (node?.quasis ?? []) as { value: { cooked: string } }[];
  if (only && others.length === 0) return only.value.cooked;
  throw new Error(`${file} has a message whose id or English is no literal, at character ${String(node?.start)}.`);
}

function valueNames(node: Node | undefined): string[] | undefined {
  if (!node) return [];
  const names = (node.properties as { key?: { name?: string } }[] | undefined)?.map(({ key }) => key?.name);
  return names?.every((name) => name !== undefined) ? names : undefined;
}

function messagesIn(root: string, file: string): SourceMessage[] {
  const source = readFileSync(join(root, file), 'utf8');
  if (file === DEFINES_T || !/\b(?:t|msg|msgWithId)\(/.test(source)) return [];
  const tree = file.endsWith('.svelte') ? parseSvelte(source, { modern: true }) : parseAst(source, { lang: 'ts' });
  return [...callsIn(tree)].flatMap((call) => {
    const at = ENGLISH_AT[String((call.callee as Node).name)];
    if (typeof at !== 'number') return [];
    const given = call.arguments as Node[];
    const id = at === 0 ? undefined : literalText(given[0], file);
    return { id, english: literalText(given[at], file), files: [file], valueNames: [valueNames(given[at + 1])] };
  });
}

/** Returns each message once, in the order of the files, so that a translator meets a view's words together. */
export function extractMessages(root: string): SourceMessage[] {
  const files = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(?:ts|svelte)$/.test(name))
    .map((name) => `src/${name.replaceAll('\\', '/')}`)
    .sort();
  const byKey = new Map<string, SourceMessage>();
  for (const found of files.flatMap((file) => messagesIn(root, file))) {
    const earlier = byKey.get(keyOf(found));
    if (earlier && (earlier.english !== found.english || earlier.id !== found.id))
      throw new Error(`${found.files[0]} and ${earlier.files[0]} have different messages under '${keyOf(found)}'.`);
    byKey.set(keyOf(found), {
      ...found,
      files: [...new Set([...(earlier?.files ?? []), ...found.files])],
      valueNames: [...(earlier?.valueNames ?? []), ...found.valueNames],
    });
  }
  return [...byKey.values()];
}
