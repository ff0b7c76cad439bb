// Finds every message in the source.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse as parseSvelte } from 'svelte/compiler';
import { parseAst } from 'vite';
import { keyOf } from '../../src/shared/message.ts';
import { isRecord } from '../../src/shared/records.ts';
import { nameMessages } from './names.ts';
import type { SourceMessage } from './source-message.ts';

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

function literalText(node: Node | undefined): string | undefined {
  if (typeof node?.value === 'string') return node.value;
  const [only, ...others] = (node?.quasis ?? []) as { value: { cooked: string } }[];
  return others.length === 0 ? only?.value.cooked : undefined;
}

function valueNames(node: Node | undefined): string[] | undefined {
  if (!node) return [];
  const names = (node.properties as { key?: { name?: string } }[] | undefined)?.map(({ key }) => key?.name);
  return names?.every((name) => name !== undefined) ? names : undefined;
}

/** Gives a line of complaint in place of a message that cannot be read. */
function messagesIn(root: string, file: string): (SourceMessage | string)[] {
  const source = readFileSync(join(root, file), 'utf8');
  if (file === DEFINES_T || !/\b(?:t|msg|msgWithId)\(/.test(source)) return [];
  const tree = file.endsWith('.svelte') ? parseSvelte(source, { modern: true }) : parseAst(source, { lang: 'ts' });
  return [...callsIn(tree)].flatMap((call) => {
    const at = ENGLISH_AT[String((call.callee as Node).name)];
    if (typeof at !== 'number') return [];
    const given = call.arguments as Node[];
    const id = at === 0 ? undefined : literalText(given[0]);
    const english = literalText(given[at]);
    const line = source.slice(0, Number(call.start)).split('\n').length;
    if (english === undefined || (at > 0 && id === undefined))
      return `${file}:${line} has a message that is no literal`;
    return { id, english, files: [file], valueNames: [valueNames(given[at + 1])] };
  });
}

/** Returns each message once, in the order of the files, so that a translator meets a view's words together. */
export function extractMessages(root: string): { messages: SourceMessage[]; problems: string[] } {
  const files = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(?:ts|svelte)$/.test(name))
    .map((name) => `src/${name.replaceAll('\\', '/')}`)
    .sort();
  const byKey = new Map<string, SourceMessage>();
  const all = [...files.flatMap((file) => messagesIn(root, file)), ...nameMessages()];
  const problems = all.filter((each) => typeof each === 'string');
  for (const found of all.filter((each) => typeof each !== 'string')) {
    const earlier = byKey.get(keyOf(found));
    if (earlier && (earlier.english !== found.english || earlier.id !== found.id))
      problems.push(`${found.files[0]} and ${earlier.files[0]} have different messages under '${keyOf(found)}'`);
    byKey.set(keyOf(found), {
      ...found,
      files: [...new Set([...(earlier?.files ?? []), ...found.files])],
      valueNames: [...(earlier?.valueNames ?? []), ...found.valueNames],
    });
  }
  return { messages: [...byKey.values()], problems };
}
