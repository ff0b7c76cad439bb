// What can be wrong with a message, or with a catalogue of translations.
import {
  isLiteralElement,
  isPluralElement,
  isPoundElement,
  isSelectElement,
  parse,
  type MessageFormatElement,
} from '@formatjs/icu-messageformat-parser';
import type { PoItem } from 'pofile-ts';
import { keyOfItem } from '../../src/main/host/catalogs.ts';
import { localeOf, type Language } from '../../src/shared/languages.ts';
import { keyOf } from '../../src/shared/message.ts';
import type { SourceMessage } from './source-message.ts';

function flattened(elements: readonly MessageFormatElement[]): MessageFormatElement[] {
  return elements.flatMap((element) =>
    isPluralElement(element) || isSelectElement(element)
      ? [element, ...Object.values(element.options).flatMap(({ value }) => flattened(value))]
      : element,
  );
}

const elementsOf = (pattern: string): MessageFormatElement[] => flattened(parse(pattern, { ignoreTag: true }));

const sortedOnce = (names: readonly string[]): string[] => [...new Set(names)].sort();

function placeholdersOf(elements: readonly MessageFormatElement[]): string[] {
  return sortedOnce(elements.flatMap((each) => (isLiteralElement(each) || isPoundElement(each) ? [] : each.value)));
}

function choicesOf(elements: readonly MessageFormatElement[]): string[] {
  return sortedOnce(
    elements
      .filter(isSelectElement)
      .flatMap(({ value, options }) => Object.keys(options).map((key) => `${value}:${key}`)),
  );
}

/** In ICU an apostrophe before a brace turns the placeholder into plain text. */
const losesPlaceholder = (elements: readonly MessageFormatElement[]): boolean =>
  elements.some((element) => isLiteralElement(element) && /\{\w+[,}]/.test(element.value));

function orSyntaxError(problems: () => string[]): string[] {
  try {
    return problems();
  } catch (error) {
    return [`is not in ICU's format (${(error as Error).message})`];
  }
}

function problemsInEnglish({ english, valueNames }: SourceMessage): string[] {
  // A message without values is shown as it is written.
  if (valueNames.every((names) => names?.length === 0)) return /\{\w+[,}]/.test(english) ? ['is given no values'] : [];
  return orSyntaxError(() => {
    const elements = elementsOf(english);
    const lacking = placeholdersOf(elements).filter((name) =>
      valueNames.some((names) => names && !names.includes(name)),
    );
    return [
      ...lacking.map((name) => `is given no value for ${name}`),
      ...(losesPlaceholder(elements) ? ['has an apostrophe before a placeholder'] : []),
    ];
  });
}

export function problemsInSource(messages: readonly SourceMessage[]): string[] {
  return messages.flatMap((each) => problemsInEnglish(each).map((problem) => `'${keyOf(each)}' ${problem}`));
}

function problemsInTranslation({ english, valueNames }: SourceMessage, pattern: string, language: Language): string[] {
  if (valueNames.every((names) => names?.length === 0))
    return /\{\w+[,}]/.test(pattern) ? ['has a placeholder too many'] : [];
  return orSyntaxError(() => {
    const [source, translated] = [elementsOf(english), elementsOf(pattern)];
    const [wanted, given] = [source, translated].map((elements) => placeholdersOf(elements).join(', '));
    const hasSingular = new Intl.PluralRules(localeOf(language)).select(1) === 'one';
    const lacksSingular = translated
      .filter(isPluralElement)
      .some(({ pluralType, options }) => pluralType === 'cardinal' && !options.one && !options['=1']);
    // A language may need no choice where English has one, but it cannot have a case that the code never gives.
    const strays = choicesOf(translated).filter((choice) => !choicesOf(source).includes(choice));
    return [
      wanted !== given && `has the placeholders (${given}) for (${wanted})`,
      hasSingular && lacksSingular && 'has a plural without its singular',
      strays.length > 0 && `has the unknown cases ${strays.join(', ')}`,
      losesPlaceholder(translated) && 'has an apostrophe before a placeholder',
    ].filter((problem) => problem !== false);
  });
}

/** Returns a line for each message that is missing, outdated, unused or unlike its English. */
export function problemsInCatalog(
  messages: readonly SourceMessage[],
  items: readonly PoItem[],
  language: Language,
): string[] {
  const itemsByKey = new Map(items.map((item) => [keyOfItem(item), item]));
  const problemsOf = (message: SourceMessage): string[] => {
    const item = itemsByKey.get(keyOf(message));
    if (!item?.msgstr[0]) return ['is not translated'];
    if (item.msgid !== message.english || item.flags.fuzzy) return ['has changed since it was translated'];
    return problemsInTranslation(message, item.msgstr[0], language);
  };
  const used = new Set(messages.map(keyOf));
  return [
    ...messages.flatMap((message) => problemsOf(message).map((problem) => `'${keyOf(message)}' ${problem}`)),
    ...[...itemsByKey.keys()].filter((key) => !used.has(key)).map((key) => `'${key}' is not used`),
  ];
}
