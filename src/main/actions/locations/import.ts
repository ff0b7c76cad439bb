import { z } from 'zod';
import { CODE_PAGE_NAMES } from '../../../shared/code-page-names.ts';
import { msg, quoted, sentences } from '../../../shared/message.ts';
import { SCRIPT_STYLE } from '../../../shared/time-style.ts';
import { describeWeekHours } from '../../../shared/work-hours.ts';
import { LIMITS } from '../../app/limits.ts';
import { resolveLocation } from '../../app/locations.ts';
import { storedTitle, tripCityNames } from '../../app/place-names.ts';
import { writeWithinQuota } from '../../app/quotas.ts';
import { speakerFor } from '../../app/say.ts';
import { id, location, locationFields, locationInput, savedLocation, shortText } from '../../app/schemas.ts';
import { separateDuplicates } from '../../engine/import/duplicates.ts';
import { MEANINGS } from '../../engine/import/meanings.ts';
import { rowKey, type Remark } from '../../engine/import/table.ts';
import type { TeamList } from '../../engine/import/team-list.ts';
import { weekHoursOf } from '../../engine/meetings/work-hours.ts';
import type { LabelledLocation, Location } from '../../engine/places/place.ts';
import { loadGazetteer } from '../../host/city-list.ts';
import type { ListFile } from '../../host/list-file.ts';
import { normalizeLocation, toPlace } from '../../host/places.ts';
import type { SavedLocation } from '../../store/locations.ts';
import { toCsv } from '../../util/csv.ts';
import { inField, InputError } from '../../util/errors.ts';
import { defineAction } from '../framework/action.ts';
import { interval, replyLanguage } from '../framework/fields.ts';
import { presentPlace } from './found-places.ts';

/** A Slack export takes up to 4 KB for each member. */
const MAX_MEBIBYTES = 8;
const MAX_SAMPLE_LENGTH = 60;
/** Each row may need a search for a misspelt name, so a few dozen rows can be heavy. */
const HEAVY_SHEET_LENGTH = 500;
/** This is how a zip archive starts in Base64. However short it is, it may unzip to much more. */
const ZIP_START = /^\s*U\s*E\s*s/;

function givenFile({ text, base64 }: { text?: string; base64?: string }): string | Uint8Array {
  if ((text === undefined) === (base64 === undefined))
    throw new InputError(
      'missing_field',
      msg("Give the file as text or as base64, or send it as the request's body."),
      'text',
    );
  const file = text ?? Buffer.from(base64 ?? '', 'base64');
  if (file.length > MAX_MEBIBYTES * 2 ** 20)
    throw new InputError(
      'out_of_range',
      msg('The file is over the limit of {limit} MiB.', { limit: MAX_MEBIBYTES }),
      text ? 'text' : 'base64',
    );
  if (/[^\w+/=\s-]/.test(base64 ?? ''))
    throw new InputError('invalid_value', msg('base64 holds characters that are not Base64.'), 'base64');
  return file;
}

/** The warning stands at the first row that the guess affects, and shows how that row came out. */
function encodingWarnings({ guess }: ListFile, { rows }: TeamList): Remark[] {
  if (!guess) return [];
  const isForeign = (value: string): boolean => /\P{ASCII}/u.test(value);
  const affected = rows.find(({ values }) => values.some(isForeign));
  const sample = affected?.values.find(isForeign);
  const check =
    sample !== undefined && msg('If {sample} looks wrong, name another encoding.', { sample: quoted(sample) });
  return [
    {
      row: affected?.row ?? 1,
      reason: sentences(
        msg('The file is not UTF-8, and is guessed to be {encoding}.', { encoding: CODE_PAGE_NAMES[guess] }),
        check,
      ),
    },
  ];
}

const nestedFields = locationFields.pick({ workHours: true, trips: true });

/** A cell may hold these two as JSON, which nothing has checked yet. */
function checkedAndNormalized(given: Location): LabelledLocation {
  const { data, error } = nestedFields.safeParse(given);
  const hasOtherDays = Object.keys(given.workHours ?? {}).length > Object.keys(data?.workHours ?? {}).length;
  if (error ?? hasOtherDays)
    throw new InputError(
      'invalid_value',
      msg('Its {field} are not in the form that save_location takes.', {
        field: String(error?.issues[0]?.path[0] ?? 'workHours'),
      }),
    );
  return normalizeLocation({ ...given, ...data });
}

const rowNumber = z.int32().describe('As a spreadsheet numbers it; in JSON and vCard files, from 1.');
const listNumber = z.int32().min(1).optional().describe('Where lists stand side by side: which, from 1 at the left.');
const remark = z
  .object({
    row: rowNumber,
    list: listNumber,
    reason: z.string(),
    brief: z.string().optional().describe('The reason without the places that the row could mean, if it lists them.'),
    isOfFile: z.boolean().optional().describe('It holds for the whole file.'),
  })
  .meta({ title: 'RowRemark' });
const meaning = z.enum(MEANINGS);

const input = z.object({
  text: z.string().optional().describe("The file's text."),
  base64: z.string().optional().describe('Or its bytes: a workbook, or text in any usual encoding.'),
  dryRun: z.boolean().default(false).describe('Only say what would happen.'),
  language: replyLanguage,
  encoding: shortText.optional().describe('The encoding of the bytes, such as windows-1251 or gbk. Default: a guess.'),
  sheet: shortText.optional().describe("A workbook's sheet. Default: the longest list of people that is not hidden."),
  columnMeanings: z
    .array(z.object({ column: shortText, meaning }).meta({ title: 'ColumnMeaning' }))
    .max(1000)
    .optional()
    .describe('What columns mean, by header. Even an empty list has the columns returned where none names a place.'),
  rowPlaces: z
    .array(z.object({ row: rowNumber, list: listNumber, location: locationInput }).meta({ title: 'RowPlace' }))
    .max(LIMITS.importedRows)
    .optional()
    .describe('Where rows are, in place of what their cells say.'),
});

const output = z.object({
  added: z.int32(),
  locations: z
    .array(location.extend({ id: id.optional() }).meta({ title: 'ImportedLocation' }))
    .describe('Those added; without ids in a dry run.'),
  stretches: z
    .array(z.array(z.array(interval)))
    .describe("For each of those: each weekday's work, as list_clocks gives it."),
  titles: z.array(z.string()).describe('For each of those: its title, as list_clocks gives it.'),
  tripCityNames: z
    .array(z.array(z.string()))
    .describe("For each of those: its trips' cities, in the reply's language."),
  skipped: z.array(remark),
  warnings: z.array(remark).describe('Rows that were added on a reading that should be checked.'),
  passedOver: z.array(remark).describe('What else was not read, besides skipped rows and ignored columns.'),
  ignoredColumns: z.array(z.string()),
  columns: z
    .array(
      z
        .object({
          column: z.string(),
          title: z.string().optional().describe('What to call a column that has no header.'),
          meaning,
          sample: z.string(),
        })
        .meta({ title: 'ImportedColumn' }),
    )
    .describe('Every column, with what it was taken to mean.'),
  questions: z
    .array(
      z
        .object({
          row: rowNumber,
          list: listNumber,
          label: z.string().optional(),
          choices: z.array(z.object({ label: z.string(), region: z.string(), location }).meta({ title: 'RowChoice' })),
        })
        .meta({ title: 'RowQuestion' }),
    )
    .describe('Rows whose place is in doubt. Unless the row was skipped, the first choice was taken.'),
  guessedEncoding: z.string().optional().describe('Given where the file does not mark its encoding.'),
  sheet: z.string().optional().describe('The sheet that was read.'),
  sheets: z.array(z.string()),
});

export const importLocations = defineAction({
  name: 'import_locations',
  description:
    'Adds a team list from .xlsx, CSV, JSON, vCard or a Markdown table. Columns are found by their headers, and nothing is added twice.',
  writes: 'adds',
  upload: 'text',
  uploadBytes: 'base64',
  input,
  output,
  example: { text: 'Name,City,Work start,Work end,Holidays\nSupport desk,Lisbon,8:30,5 PM,PT\n', dryRun: true },
  isHeavy: ({ text, base64 = '' }) => (text ?? base64).length > HEAVY_SHEET_LENGTH || ZIP_START.test(base64),
  async run(given, context) {
    const { store, nowMs, language } = context;
    const content = givenFile(given);
    const rowPlaces = (given.rowPlaces ?? []).map(({ location: place, ...address }, index) =>
      inField(`rowPlaces[${index}].location`, () => {
        // The schema leaves a saved location's id behind.
        return { ...address, location: location.parse(normalizeLocation(resolveLocation(store, place))) };
      }),
    );
    const [{ readListFile }, { readTeamList }] = await Promise.all([
      import('../../host/list-file.ts'),
      import('../../engine/import/team-list.ts'),
    ]);
    let file: ListFile;
    let list: TeamList;
    try {
      file = await readListFile(content, given.encoding);
      list = readTeamList(file.tables, {
        gazetteer: loadGazetteer(language),
        language,
        nowMs: nowMs(),
        maxRows: LIMITS.importedRows,
        normalize: checkedAndNormalized,
        sheet: given.sheet,
        columnMeanings: given.columnMeanings,
        rowPlaces,
      });
    } catch (error) {
      const isOfFile = error instanceof InputError && error.field === undefined;
      throw isOfFile ? error.inField(given.text === undefined ? 'base64' : 'text') : error;
    }
    const add = (): ReturnType<typeof separateDuplicates> & { saved: SavedLocation[] } =>
      writeWithinQuota(store, () => {
        const sorted = separateDuplicates(list.outcomes, store.locations.list());
        return { ...sorted, saved: sorted.fresh.map((each) => store.locations.add(each)) };
      });

    const { fresh, saved, skipped, warnings, repeatedRows } = given.dryRun ? store.dryRun(add) : add();
    // A column with neither a header nor a value is only a spreadsheet's margin.
    const columns = list.columns.filter(({ isUnnamed, samples }) => samples.length > 0 || !isUnnamed);
    const say = speakerFor(context);
    const said = ({ reason, brief, ...rest }: Remark): z.output<typeof remark> => ({
      ...rest,
      reason: say(reason),
      brief: brief === undefined ? undefined : say(brief),
    });
    return {
      added: fresh.length,
      locations: given.dryRun ? fresh : saved,
      stretches: fresh.map((each) => toPlace(each).schedule.hours.map((day) => [...day])),
      titles: fresh.map((each) => say(storedTitle(each))),
      tripCityNames: fresh.map((each) => tripCityNames(each, say)),
      skipped: skipped.map(said),
      warnings: [
        ...[...encodingWarnings(file, list), ...list.notes].map((note) => ({ ...note, isOfFile: true })),
        ...warnings,
      ].map(said),
      passedOver: list.passedOver.map(said),
      ignoredColumns: columns
        .filter(({ header, meaning: meant }) => meant === 'ignored' && !(list.isExport && /^(?:type|id)$/.test(header)))
        .map(({ header }) => header),
      columns: columns.map(({ header, index, isUnnamed, meaning: meant, samples: [sample = ''] }) => ({
        column: header,
        title: isUnnamed ? say(msg('Column {number}', { number: index + 1 })) : undefined,
        meaning: meant,
        sample: sample.slice(0, MAX_SAMPLE_LENGTH),
      })),
      questions: list.questions
        .filter((question) => !repeatedRows.has(rowKey(question)))
        .map(({ places, ...question }) => ({
          ...question,
          choices: places.map((place) => ({ ...presentPlace(place, say), location: place.location })),
        })),
      guessedEncoding: file.guess,
      sheet: list.sheet,
      sheets: file.tables.flatMap(({ name }) => name ?? []),
    };
  },
});

/** These come last and only where they are used, so that the other columns keep their positions. */
const RARE_COLUMNS = ['placeName', 'weekZone', 'workHours', 'trips'] as const;

const EXPORTED_COLUMNS = location
  .keyof()
  .options.filter((column) => column !== 'type' && !RARE_COLUMNS.some((rare) => rare === column))
  .sort((a, b) => Number(b === 'label') - Number(a === 'label'));

/** Hours are written in words, which people can edit, unless those would be too long for a cell. */
function hoursCell(saved: SavedLocation): string {
  const words = describeWeekHours(weekHoursOf(saved), SCRIPT_STYLE);
  return words.length <= LIMITS.text ? words : JSON.stringify(saved.workHours);
}

export const exportLocations = defineAction({
  name: 'export_locations',
  description: 'The saved locations, for a CSV file that import_locations reads back.',
  input: z.object({}),
  output: z.object({ locations: z.array(savedLocation) }),
  files: {
    csv: ({ locations }) =>
      toCsv(
        [...EXPORTED_COLUMNS, ...RARE_COLUMNS.filter((column) => locations.some((each) => each[column]))],
        locations.map((each) => ({
          ...each,
          workDays: each.workDays?.join(' '),
          daysOff: each.daysOff?.join(', '),
          workHours: each.workHours && hoursCell(each),
          trips: each.trips && JSON.stringify(each.trips),
        })),
      ),
  },
  example: {},
  run: (_input, { store }) => ({ locations: store.locations.list() }),
});
