import { msg } from './message.ts';

/** These are the legacy encodings among which a file's is guessed, under their WHATWG labels. */
export const CODE_PAGE_NAMES = {
  'windows-1252': msg('Windows-1252 (Western European)'),
  'windows-1250': msg('Windows-1250 (Central European)'),
  'windows-1254': msg('Windows-1254 (Turkish)'),
  'windows-1251': msg('Windows-1251 (Cyrillic)'),
  'koi8-r': msg('KOI8-R (Cyrillic)'),
  ibm866: msg('CP866 (Cyrillic, DOS)'),
  'windows-1253': msg('Windows-1253 (Greek)'),
  'windows-1255': msg('Windows-1255 (Hebrew)'),
  'windows-1256': msg('Windows-1256 (Arabic)'),
  gbk: msg('GBK (Simplified Chinese)'),
  big5: msg('Big5 (Traditional Chinese)'),
  shift_jis: msg('CP932 (Japanese, Shift JIS)'),
  'euc-jp': msg('EUC-JP (Japanese)'),
  'euc-kr': msg('CP949 (Korean)'),
};

export type CodePageId = keyof typeof CODE_PAGE_NAMES;
