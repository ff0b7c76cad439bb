// Tells which legacy code page a file is in. A team list may hold one foreign name, which is too little for chardet:
// it takes a short Russian, Chinese, Japanese or Korean list for Latin. So each reading is priced here by how
// unlikely its letters are, in nats, and the cheapest wins.
import type { CodePageId } from '../../shared/code-page-names.ts';
import { msg, quoted } from '../../shared/message.ts';
import { InputError } from './errors.ts';
import { lazy } from './memo.ts';
import { decodeText, isUnicode } from './text-encoding.ts';

type Pricing = (word: string) => number;

const ASCII_COST = 3;
const SYMBOL_COST = 10;
const IMPOSSIBLE_COST = 25;
/** Names seldom change their script, or return to capitals, in the middle. */
const BREAK_COST = 6;
const MAX_SAMPLE_BYTES = 4000;

const sum = (word: string, costOf: (letter: string) => number): number =>
  [...word].reduce((total, letter) => total + (letter < '\x80' ? ASCII_COST : costOf(letter)), 0);
const count = (word: string, pattern: RegExp): number => word.match(pattern)?.length ?? 0;

function otherCost(character: string): number {
  if (/[\p{C}\ufffd]/u.test(character)) return IMPOSSIBLE_COST;
  return /[\s–—’‘“”«»·・，、（）]/.test(character) ? 5 : SYMBOL_COST;
}

const caseCost = (word: string): number => BREAK_COST * count(word, /\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}/gu);
/** With the `i` flag the Greek iota would match `\P{L}`, because a combining mark folds to it. */
const SCRIPT_CHANGE = /[a-zA-Z](?=[^\P{L}a-zA-Z])|[^\P{L}a-zA-Z](?=[a-zA-Z])/gu;
const mixCost = (word: string): number => BREAK_COST * count(word, SCRIPT_CHANGE);

/** Each alphabet lists one language's accented letters. A word should keep to one of them. */
function latin(alphabets: string): Pricing {
  const lists = alphabets.split(' ');
  return (word) => {
    const costIn = (list: string): number =>
      sum(word, (letter) =>
        list.includes(letter) || list.includes(letter.toLowerCase())
          ? 4
          : /\p{L}/u.test(letter)
            ? 8
            : otherCost(letter),
      );
    const runs = count(word, /[^\0-\x7f](?=[^\0-\x7f])/g) + 2 * count(word, /[^\0-\x7f](?=[^\0-\x7f]{2})/g);
    const symbolsInWord = count(word, /\p{L}[^\p{L}\0-\x7f\s’´–—](?=\p{L})/gu);
    return Math.min(...lists.map(costIn)) + 1.5 * runs + 4 * symbolsInWord + caseCost(word);
  };
}

/** The letters are listed from the most frequent to the least. */
function alphabet(letters: string, neverInside = /$^/g): Pricing {
  return (word) =>
    sum(word, (letter) => {
      const rank = letters.indexOf(letter.toLowerCase());
      return rank < 0 ? otherCost(letter) : 2.3 + rank / 9;
    }) +
    caseCost(word) +
    mixCost(word) +
    BREAK_COST * count(word, neverInside) +
    count(word, /^\p{Ll}|(?<=\p{Lu})\p{Lu}/gu);
}

/** Each national standard puts its everyday characters in one range of codes. */
function doubleByte(encoding: string, first: number, last: number, cost: number, frequent: RegExp): Pricing {
  const everyday = lazy(() => {
    const lowestTrail = /^(?:shift_jis|big5)$/.test(encoding) ? 0x40 : 0xa1;
    const codes = Array.from({ length: last - first + 1 }, (_, index) => first + index).filter(
      (code) => (code & 0xff) >= lowestTrail,
    );
    const bytes = Uint8Array.from(codes.flatMap((code) => [code >> 8, code & 0xff, 0x20]));
    return new Set(new TextDecoder(encoding).decode(bytes).replace(/\P{L}/gu, ''));
  });
  return (word) =>
    sum(word, (letter) => {
      if (frequent.test(letter)) return 5.5;
      if (everyday().has(letter)) return cost;
      return /\p{L}/u.test(letter) ? 14 : otherCost(letter);
    }) + mixCost(word);
}

const CYRILLIC = alphabet(
  'оаеинртслвкмдпуяйыгбьзчхшжюіцфщэёїєъґўјљњћђџ',
  /^[ьыъ]|[бвгджзклмнпрстфхцчшщ]й|[бвгджзклмнпрстфхцчшщ]{5}/gi,
);
/** These are the commonest characters of names and job titles in each language. */
const KOREAN =
  /[김이박최정강조윤장임한오서신권황안송전홍유고문양손배백민지수영현준진성은우희연재호경미주원동상승혜선하도아예태기철인용석훈나사자팀부개발운당직담리관대과실업무자시간름울고객원디이프로트스터니어기획총본계회마케종병창순숙혁규환근형소남심노]/;
const SIMPLIFIED =
  /[王李张刘陈杨黄赵吴周徐孙马朱胡郭何林高罗郑梁谢宋唐伟芳娜敏静丽强磊军洋勇艳杰涛明超秀华平刚文小建国志海工程师经理部值班员姓名城市时区北京上发运]/;
const TRADITIONAL =
  /[王李張劉陳楊黃趙吳周徐孫林蔡許鄭謝郭洪曾偉芳怡君雅婷志明俊傑家豪淑美文小建國華工程師經理部值班員姓名城市時區台北發運]/;
const JAPANESE =
  /[ぁ-んァ-ヶｦ-ﾟー々佐藤鈴木高橋田中伊渡辺山本村小林加吉井松川野太郎子美一大部長担当運用開発営業氏名前東京都市]/;

interface CodePage {
  readonly encoding: CodePageId;
  /** A rarer code page must fit better by this much. */
  readonly handicap: number;
  readonly price: Pricing;
}

const page = (encoding: CodePageId, handicap: number, price: Pricing): CodePage => ({
  encoding,
  handicap,
  price,
});

const CODE_PAGES = [
  page(
    'windows-1252',
    0,
    latin('äöüßé àâçéèêëîïôùûœ áéíóúñü áàâãçéêíóôõú àèéìòù åäöé æøåé áðéíóúýþæö àçèéíïòóú õäöüšž'),
  ),
  page('windows-1250', 2, latin('ąćęłńóśźż áčďéěíňóřšťúůýžľôä áéíóöőúüű ăâîşţ čćđšž äöüß')),
  page('windows-1254', 3, latin('çğıİöşüâ')),
  page('windows-1251', 1, CYRILLIC),
  page('koi8-r', 4, CYRILLIC),
  page('ibm866', 4, CYRILLIC),
  page('windows-1253', 4, alphabet('αοιετνςρηκπσμλυάίόέγδήωχθύφώβξζψϊ', /ς\p{L}/gu)),
  page('windows-1255', 4, alphabet('יוהלארמבתנשעדכםחקפסןגטצזךףץ', /[םןךףץ]\p{L}/gu)),
  page('windows-1256', 4, alphabet('اليمنروعدبهتسةحفكقأجصشخطىزإضذثغءئظآؤ', /[ةى]\p{L}/gu)),
  page('gbk', 1, doubleByte('gbk', 0xb0a1, 0xd7f9, 8.5, SIMPLIFIED)),
  page('big5', 2, doubleByte('big5', 0xa440, 0xc67e, 9, TRADITIONAL)),
  page('shift_jis', 1, doubleByte('shift_jis', 0x889f, 0x9872, 8.3, JAPANESE)),
  page('euc-jp', 4, doubleByte('euc-jp', 0xb0a1, 0xcfd3, 9, JAPANESE)),
  page('euc-kr', 1, doubleByte('euc-kr', 0xb0a1, 0xc8fe, 9.2, KOREAN)),
];

/** Returns the words that hold a byte outside ASCII. No code page here has a second byte below 0x40. */
function foreignWords(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  for (let start = 0, end = 0; start < bytes.length && sample.length < MAX_SAMPLE_BYTES; start = ++end) {
    while ((bytes[end] ?? 0) >= 0x40) end++;
    const word = bytes.subarray(start, Math.min(end, start + MAX_SAMPLE_BYTES));
    if (word.some((byte) => byte >= 0x80)) sample.push(...word, 0x20);
  }
  return Uint8Array.from(sample);
}

function decodeAs(bytes: Uint8Array, encoding: string): string {
  return encoding === 'windows-1252' ? decodeText(bytes) : new TextDecoder(encoding).decode(bytes);
}

function guessCodePage(bytes: Uint8Array): CodePage {
  const sample = foreignWords(bytes);
  const costs = CODE_PAGES.map(({ encoding, handicap, price }) =>
    decodeAs(sample, encoding)
      .split(' ')
      .reduce((total, word) => total + price(word), handicap),
  );
  return CODE_PAGES[costs.indexOf(Math.min(...costs))] as CodePage;
}

const WINDOWS_NAMES = new Map(Object.entries({ cp932: 'shift_jis', cp936: 'gbk', cp949: 'euc-kr', cp950: 'big5' }));

/** Takes any label of the WHATWG Encoding Standard, and Windows' own names for the East Asian code pages. */
export function findEncoding(label: string): string {
  try {
    return new TextDecoder(WINDOWS_NAMES.get(label.toLowerCase()) ?? label).encoding;
  } catch {
    const known = CODE_PAGES.map(({ encoding }) => encoding).join(', ');
    throw new InputError(
      'unknown_encoding',
      msg('Unknown encoding {name}. Use utf-8, or one of: {choices}.', { name: quoted(label), choices: known }),
    );
  }
}

export interface DecodedFile {
  readonly text: string;
  /** The guess is set where the file does not mark its encoding, and none was stated. */
  readonly guess?: CodePageId;
}

export function decodeFile(bytes: Uint8Array, encoding?: string): DecodedFile {
  if (encoding !== undefined) return { text: decodeAs(bytes, encoding) };
  if (isUnicode(bytes)) return { text: decodeText(bytes) };
  const guess = guessCodePage(bytes).encoding;
  return { text: decodeAs(bytes, guess), guess };
}
