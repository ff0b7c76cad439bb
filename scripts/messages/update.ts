// Brings each catalogue in line with the source, and lists what is left for a translator. Languages can be named.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createItem, parsePo, stringifyPo, type PoItem } from 'pofile-ts';
import { catalogFile, keyOfItem } from '../../src/main/host/catalogs.ts';
import { PACKAGE_ROOT } from '../../src/main/host/paths.ts';
import { LANGUAGE_DETAILS, LANGUAGES, type Language } from '../../src/shared/languages.ts';
import { keyOf } from '../../src/shared/message.ts';
import { problemsInCatalog, problemsInSource } from './check.ts';
import { extractMessages } from './extract.ts';
import type { SourceMessage } from './source-message.ts';

/** A word such as "Cancel" stands in many files, and a few of them show its meaning. */
const MAX_REFERENCES = 3;

function itemFor(message: SourceMessage, earlier: PoItem | undefined): PoItem {
  const isOutdated = earlier !== undefined && (earlier.msgid !== message.english || earlier.flags.fuzzy === true);
  return {
    ...createItem(),
    msgctxt: message.id ?? null,
    msgid: message.english,
    msgstr: earlier?.msgstr ?? [''],
    comments: earlier?.comments ?? [],
    references: message.files.slice(0, MAX_REFERENCES),
    flags: isOutdated ? { fuzzy: true } : {},
  };
}

function update(language: Language, messages: readonly SourceMessage[]): PoItem[] {
  const file = catalogFile(language);
  const earlier = existsSync(file) ? parsePo(readFileSync(file, 'utf8')).items : [];
  const earlierByKey = new Map(earlier.map((item) => [keyOfItem(item), item]));
  const items = messages.map((message) => itemFor(message, earlierByKey.get(keyOf(message))));
  const { locale, name } = LANGUAGE_DETAILS[language];
  const catalog = {
    comments: [`Orrery in ${name}. The translations are model-written, and each is in ICU's message format.`],
    headers: {
      Language: locale.replace('-', '_'),
      'MIME-Version': '1.0',
      'Content-Type': 'text/plain; charset=UTF-8',
      'Content-Transfer-Encoding': '8bit',
    },
    items,
  };
  writeFileSync(file, stringifyPo(catalog, { foldLength: 0 }));
  return items;
}

const named = process.argv.slice(2);
const { messages, problems: unreadable } = extractMessages(PACKAGE_ROOT);
for (const language of LANGUAGES.filter((each) => named.length === 0 || named.includes(each))) {
  const problems =
    language === 'en'
      ? [...unreadable, ...problemsInSource(messages)]
      : problemsInCatalog(messages, update(language, messages), language);
  for (const problem of problems) console.log(`${language}: ${problem}`);
  console.log(`${language}: ${messages.length} messages, ${problems.length} to mend.`);
}
