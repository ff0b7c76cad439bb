import { z } from 'zod';
import { csvLines } from '../engine/csv.ts';
import { inField, InputError } from '../engine/errors.ts';
import { rowToLocation } from '../engine/import/row.ts';
import type { SheetRow } from '../engine/import/sheet.ts';
import { decodeChunks } from '../engine/text-encoding.ts';
import { normalizeLocation } from '../host/places.ts';
import { inSlices, mapInSlices } from '../host/slices.ts';
import type { LabelledLocation } from '../store/locations.ts';
import { defineAction } from './core/action.ts';
import type { Context } from './core/context.ts';
import { id, LIMITS } from './fields.ts';
import { location, savedLocation } from './location-fields.ts';
import { requireRoomFor } from './locations.ts';

const MOST_CHARACTERS = 500_000;

function fileText({ text, base64 }: { text?: string; base64?: string }): string | Promise<string> {
  if ((text === undefined) === (base64 === undefined))
    throw new InputError(
      'missing_field',
      "Give the file as text or as base64, or send it as the request's body.",
      'text',
    );
  if (text !== undefined) return text;
  if (!/^[\w+/=\s-]*$/.test(base64 ?? ''))
    throw new InputError('invalid_value', 'base64 holds characters that are not Base64.', 'base64');
  return inSlices(() => decodeChunks([Buffer.from(base64 ?? '', 'base64')]));
}

/** One name at one place is one location, whatever its hours. */
function identity({ label, tz, planet, mission, tzOffset = 0, longitude = 0 }: LabelledLocation): string {
  return JSON.stringify([label.toLowerCase(), tz ?? [planet, mission ?? [tzOffset, longitude]]]);
}

/** Namesakes in two cities of one zone are two people. A bare zone could be either city. */
function couldBeOneSite(a: LabelledLocation, b: LabelledLocation): boolean {
  return (
    a.latitude === undefined || b.latitude === undefined || (a.latitude === b.latitude && a.longitude === b.longitude)
  );
}

type Outcome = { row: number; reason: string } | { row: number; location: LabelledLocation; warnings: string[] };

function readRow({ row, cells, problem }: SheetRow, context: Context): Outcome {
  if (problem !== undefined) return { row, reason: problem };
  const warnings: string[] = [];
  try {
    return {
      row,
      location: normalizeLocation(rowToLocation(cells, context.gazetteer(), (text) => warnings.push(text))),
      warnings,
    };
  } catch (error) {
    if (error instanceof InputError) return { row, reason: error.message };
    throw error;
  }
}

const remark = z
  .object({ row: z.int32().describe('As a spreadsheet numbers it; in JSON, from 1.'), reason: z.string() })
  .meta({ title: 'RowRemark' });

export const importLocations = defineAction({
  name: 'import_locations',
  description:
    'Adds a team list from CSV, TSV or JSON. Columns are found by their headers, and nothing is added twice.',
  writes: 'adds',
  upload: 'text',
  input: () =>
    z.object({
      text: z.string().max(MOST_CHARACTERS).optional().describe("The file's text."),
      base64: z
        .string()
        .max(3 * MOST_CHARACTERS)
        .optional()
        .describe('Or its bytes, in any usual encoding.'),
      dryRun: z.boolean().default(false).describe('Only say what would happen.'),
    }),
  output: () =>
    z.object({
      added: z.int32(),
      locations: z
        .array(location.extend({ id: id.optional() }).meta({ title: 'ImportedLocation' }))
        .describe('Those added; without ids in a dry run.'),
      skipped: z.array(remark),
      warnings: z.array(remark).describe('Rows that were added on a reading that should be checked.'),
      ignoredColumns: z.array(z.string()),
    }),
  example: { text: 'Name,City,Work start,Work end,Holidays\nSupport desk,Lisbon,8:30,5 PM,PT\n', dryRun: true },
  async run(input, context) {
    const { store } = context;
    const text = await fileText(input);
    const field = input.text === undefined ? 'base64' : 'text';
    const { readSheet } = await import('../engine/import/sheet.ts');
    const { rows, ignoredColumns } = inField(field, () => readSheet(text));
    if (rows.length > LIMITS.importedRows)
      throw new InputError(
        'out_of_range',
        `The file has ${rows.length} rows; the limit is ${LIMITS.importedRows}.`,
        field,
      );
    const outcomes = await mapInSlices(rows, (row) => readRow(row, context));

    return store.write(() => {
      const known = new Map<string, { location: LabelledLocation; where: string }[]>();
      const remember = (each: LabelledLocation, where: string): void => {
        const namesakes = known.get(identity(each)) ?? [];
        known.set(identity(each), namesakes);
        namesakes.push({ location: each, where });
      };
      for (const saved of store.locations.list()) remember(saved, 'saved');
      const result = {
        locations: [] as LabelledLocation[],
        skipped: [] as z.output<typeof remark>[],
        warnings: [] as z.output<typeof remark>[],
      };
      for (const { row, ...outcome } of outcomes) {
        const twin =
          'location' in outcome &&
          known.get(identity(outcome.location))?.find((other) => couldBeOneSite(other.location, outcome.location));
        if ('reason' in outcome) {
          result.skipped.push({ row, reason: outcome.reason });
        } else if (twin) {
          result.skipped.push({ row, reason: `${outcome.location.label} is ${twin.where} already.` });
        } else {
          remember(outcome.location, `in row ${row}`);
          result.locations.push(outcome.location);
          result.warnings.push(...outcome.warnings.map((reason) => ({ row, reason })));
        }
      }
      requireRoomFor(store, result.locations.length);
      const locations = input.dryRun ? result.locations : result.locations.map((each) => store.locations.add(each));
      return { added: locations.length, ...result, locations, ignoredColumns };
    });
  },
});

const EXPORTED_COLUMNS = location
  .keyof()
  .options.filter((column) => column !== 'type')
  .sort((a, b) => Number(b === 'label') - Number(a === 'label'));

export const exportLocations = defineAction({
  name: 'export_locations',
  description: 'The saved locations, for a CSV file that import_locations reads back.',
  input: () => z.object({}),
  output: () => z.object({ locations: z.array(savedLocation) }),
  files: {
    csv: ({ locations }) =>
      csvLines(
        EXPORTED_COLUMNS,
        locations.map((each) => ({ ...each, workDays: each.workDays?.join(' '), daysOff: each.daysOff?.join(', ') })),
      ),
  },
  example: {},
  run: (_input, { store }) => ({ locations: store.locations.list() }),
});
