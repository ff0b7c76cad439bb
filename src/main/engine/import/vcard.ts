// vCard 2.1, 3.0 (RFC 2426) and 4.0 (RFC 6350). Outlook and Android still write 2.1, with bare parameters and
// quoted-printable text, which ical.js does not read.
import { msg } from '../../../shared/message.ts';
import { decodeFile, findEncoding } from '../../util/code-pages.ts';
import { unlessRefused } from '../../util/errors.ts';
import { recordsToTable, type Table } from './table.ts';

interface Property {
  readonly name: string;
  readonly parameters: string;
  /** The value is split at its semicolons. */
  readonly parts: string[];
}

const MAX_LINE_LENGTH = 4000;

function unfoldedLines(card: string): string[] {
  const lines: string[] = [];
  let isQuotedPrintable = false;
  for (const line of card.split(/\r{0,2}\n|\r/)) {
    const last = lines.length - 1;
    // What is cut from a long value is part of a photo.
    if ((lines[last]?.length ?? 0) > MAX_LINE_LENGTH && !/^[\w.-]+[;:]/.test(line)) continue;
    if (isQuotedPrintable && lines[last]?.endsWith('=')) lines[last] = lines[last].slice(0, -1) + line;
    else if (/^[ \t]/.test(line) && last >= 0) lines[last] += line.slice(1);
    else {
      lines.push(line);
      isQuotedPrintable = /^[^:]*QUOTED-PRINTABLE/i.test(line);
    }
  }
  return lines;
}

function fromQuotedPrintable(value: string, parameters: string): string {
  const charset = /CHARSET=([\w-]+)/i.exec(parameters)?.[1];
  const encoding = charset === undefined ? undefined : unlessRefused(() => findEncoding(charset));
  const bytes = (value.match(/=[\da-f]{2}|./gis) ?? []).flatMap((token) =>
    token.length === 3 ? parseInt(token.slice(1), 16) : [...new TextEncoder().encode(token)],
  );
  return decodeFile(Uint8Array.from(bytes), encoding).text;
}

const unescaped = (text: string): string =>
  text.replace(/\\(.)/g, (_, mark: string) => (/n/i.test(mark) ? '\n' : mark));

/** Only these are read, so that a photo costs nothing. */
const WANTED =
  /^(?:[\w-]+\.)?(FN|N|NICKNAME|ORG|EMAIL|TZ|GEO|ADR|LABEL|(?:X-ADDRESSBOOKSERVER-)?KIND)(;(?:[^:"]|"[^"]*")*)?:(.*)$/is;

function readProperty(line: string): Property | undefined {
  const [, name, parameters = '', raw = ''] = WANTED.exec(line.slice(0, MAX_LINE_LENGTH)) ?? [];
  if (name === undefined) return undefined;
  const value = /QUOTED-PRINTABLE/i.test(parameters) ? fromQuotedPrintable(raw, parameters) : raw;
  return { name: name.toUpperCase(), parameters, parts: value.split(/(?<!\\);/).map(unescaped) };
}

function fieldsOf({ name, parameters, parts }: Property, site: string): Record<string, string | undefined> {
  const text = parts.join(';');
  switch (name) {
    case 'FN':
      return { Name: text };
    case 'N':
      return { 'First name': parts[1], 'Last name': parts[0] };
    case 'NICKNAME':
    case 'ORG':
      return { 'Known as': parts[0] };
    case 'EMAIL':
      return { Email: text };
    case 'TZ':
      // RFC 2426 lets an offset be followed by other names of the zone.
      return { 'Time zone': /^[+-]/.test(text) && parts.length > 1 ? `${parts[1]} ${parts[0]}` : text };
    case 'GEO': {
      const [latitude, longitude] = text.replace(/^geo:/i, '').split(/[;,]/);
      return { Latitude: latitude, Longitude: longitude };
    }
    case 'ADR': {
      const [, , street, city, state, , country] = parts;
      const label = /LABEL="([^"]*)"/i.exec(parameters)?.[1]?.replace(/\\n|\^n/g, '\n');
      return {
        [`${site} city`]: city,
        [`${site} state`]: state,
        [`${site} country`]: country,
        // Phones put a whole address into the street.
        [`${site} address`]: city ? undefined : (label ?? street),
        [`${site} time zone`]: /;TZ="?([^";]+)/i.exec(parameters)?.[1],
      };
    }
    case 'LABEL':
      return { [`${site} address`]: text };
    default:
      return { Kind: text };
  }
}

function readCard(card: string): Map<string, string> {
  const record = new Map<string, string>();
  const seen = new Set<string>();
  for (const property of unfoldedLines(card).flatMap((line) => readProperty(line) ?? [])) {
    const types = property.parameters.replace(/LABEL="[^"]*"/i, '');
    const site = /\bWORK\b/i.test(types) ? 'Work' : /\bHOME\b/i.test(types) ? 'Home' : 'Other';
    const fields = Object.entries(fieldsOf(property, site)).filter(([, value]) => value?.trim());
    // The parts of two addresses of one type must not be mixed.
    if (fields.length === 0 || seen.has(property.name + site)) continue;
    seen.add(property.name + site);
    for (const [header, value = ''] of fields) if (!record.has(header)) record.set(header, value);
  }
  return record;
}

export const isVcard = (text: string): boolean => /^\s*BEGIN:VCARD/i.test(text);

export function readVcards(text: string): Table {
  const cards = text.split(/^[ \t\ufeff]*BEGIN:VCARD/im).slice(1);
  return recordsToTable(
    cards.map((card) =>
      /^[ \t]?END:VCARD/im.test(card) ? readCard(card) : msg('The card is cut off: it has no END:VCARD.'),
    ),
  );
}
