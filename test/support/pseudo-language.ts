// A language without Latin letters and with long words. Any Latin word that a page shows in it has bypassed the catalogue.
import {
  isLiteralElement,
  isPluralElement,
  isSelectElement,
  parse,
  type MessageFormatElement,
} from '@formatjs/icu-messageformat-parser';
import { printAST } from '@formatjs/icu-messageformat-parser/printer.js';
import type { Page } from 'playwright-core';
import { extractMessages } from '../../scripts/messages/extract.ts';
import { keyOf } from '../../src/shared/message.ts';

/** These Cyrillic letters stand for a to z, and are about as wide. */
const LETTERS = 'абцдефгніјклмпорћгѕтичшхуз';
const GROWTH = 0.4;

/** Every name stays distinct, so a test can find a control by its English. */
export function pseudo(english: string): string {
  return english.replace(/\p{Script=Latin}+/gu, (word) => {
    const letters = word.replace(/./gu, (letter) => {
      const swapped = LETTERS[letter.toLowerCase().charCodeAt(0) - 'a'.charCodeAt(0)] ?? 'э';
      return letter === letter.toLowerCase() ? swapped : swapped.toUpperCase();
    });
    return letters + 'ь'.repeat(Math.round(word.length * GROWTH));
  });
}

function translate(elements: MessageFormatElement[]): MessageFormatElement[] {
  for (const element of elements) {
    if (isLiteralElement(element)) element.value = pseudo(element.value);
    if (isPluralElement(element) || isSelectElement(element))
      for (const { value } of Object.values(element.options)) translate(value);
  }
  return elements;
}

export function pseudoCatalog(): Record<string, string> {
  return Object.fromEntries(
    extractMessages(process.cwd()).messages.map((message) => {
      // A message without values is shown as it is written, and need not be valid ICU.
      const hasValues = message.valueNames.some((names) => names?.length !== 0);
      const { english } = message;
      return [keyOf(message), hasValues ? printAST(translate(parse(english, { ignoreTag: true }))) : pseudo(english)];
    }),
  );
}

/** The product's name, addresses, zones' ids and abbreviations, ISO codes of regions and units are the same in every language. */
const UNTRANSLATED =
  /Orrery|http:\S+|UTC|\b[A-Z]{2,3}T\b|\b[A-Z][a-z]+\/[A-Z][\w/]+|\b[A-Z]{2}(?:-[A-Z]{2,3})?\b|\b(?:km|au)\b/g;
const LATIN_WORD = /\p{Script=Latin}{2,}/u;

/** This runs in the page. */
function inspect() {
  const texts: string[] = [];
  const overflows: string[] = [];
  const { documentElement, body } = document;
  if (documentElement.scrollWidth > innerWidth) overflows.push('the page is wider than the window');
  for (const element of body.querySelectorAll('*')) {
    const isShown = (element.closest('select, svg') ?? element).checkVisibility();
    if (!isShown) continue;
    const own = [...element.childNodes].filter((node) => node instanceof Text).map(({ data }) => data);
    const attributes = ['aria-label', 'title', 'placeholder'].map((name) => element.getAttribute(name) ?? '');
    if (!element.closest('body [lang=en], option[lang], [translate=no], code, kbd'))
      texts.push(own.join(' '), ...attributes);

    if (!element.matches('button, a, label, summary, dialog') || element.clientWidth <= 1) continue;
    const isClipped = element.scrollWidth > element.clientWidth + 1;
    if (isClipped && getComputedStyle(element).textOverflow !== 'ellipsis')
      overflows.push(`${element.localName} is clipped: ${element.textContent.trim().slice(0, 40)}`);
  }
  return { texts, overflows };
}

/** Lists each text on the page that has a Latin word, and whatever does not fit. `ownWords` are the user's or a program's. */
export async function languageFaults(page: Page, ownWords = /^$/g): Promise<string[]> {
  const { texts, overflows } = await page.evaluate(inspect);
  const bare = texts.filter((text) => LATIN_WORD.test(text.replace(ownWords, '').replace(UNTRANSLATED, '')));
  return [...new Set([...bare.map((text) => `not translated: ${text.replace(/\s+/g, ' ').trim()}`), ...overflows])];
}
