import { strToU8, zipSync } from 'fflate';

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** ECMA-376 gives number format 14 to dates and 20 to times. Both are counts of days from 30 December 1899. */
export const dateCell = (serial: number) => ({ style: 1, serial });
export const timeCell = (hours: number) => ({ style: 2, serial: hours / 24 });

interface Layout {
  state?: 'hidden' | 'veryHidden';
  merges?: string[];
  hiddenRows?: number[];
}

/** Writes the parts of a workbook as Excel does, with shared strings. A sheet may also be given as its XML. */
export function workbook(sheets: Record<string, unknown[][] | string>, layouts: Record<string, Layout> = {}) {
  const strings = [];
  const cell = (value, at: string) => {
    if (value === undefined) return '';
    if (typeof value === 'string') return `<c r="${at}" t="s"><v>${strings.push(value) - 1}</v></c>`;
    if (typeof value === 'boolean') return `<c r="${at}" t="b"><v>${Number(value)}</v></c>`;
    return `<c r="${at}" s="${value.style ?? 0}"><v>${value.serial ?? value}</v></c>`;
  };
  const row = (values: unknown[], index: number, { hiddenRows = [] }: Layout = {}) =>
    values.length === 0
      ? ''
      : `<row r="${index + 1}" hidden="${Number(hiddenRows.includes(index + 1))}">${values.map((value, at) => cell(value, `${String.fromCharCode(65 + at)}${index + 1}`)).join('')}</row>`;
  const merged = ({ merges }: Layout = {}) =>
    merges ? `<mergeCells>${merges.map((range) => `<mergeCell ref="${range}"/>`).join('')}</mergeCells>` : '';
  const names = Object.keys(sheets);
  const parts = Object.fromEntries(
    Object.values(sheets).map((rows, index) => [
      `xl/worksheets/sheet${index}.xml`,
      `<worksheet ${MAIN}><sheetData>${typeof rows === 'string' ? rows : rows.map((values, at) => row(values, at, layouts[names[index]])).join('')}</sheetData>${merged(layouts[names[index]])}</worksheet>`,
    ]),
  );
  parts['xl/workbook.xml'] =
    `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${names.map((name, index) => `<sheet name="${name}" state="${layouts[name]?.state ?? 'visible'}" sheetId="${index + 1}" r:id="rId${index}"/>`).join('')}</sheets></workbook>`;
  parts['xl/_rels/workbook.xml.rels'] =
    `<Relationships>${names.map((_, index) => `<Relationship Id="rId${index}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${index}.xml"/>`).join('')}</Relationships>`;
  parts['xl/sharedStrings.xml'] = `<sst ${MAIN}>${strings.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`;
  parts['xl/styles.xml'] =
    `<styleSheet ${MAIN}><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="20"/></cellXfs></styleSheet>`;
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]))));
}
