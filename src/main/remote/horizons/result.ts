import { msg, quoted, type Message, type MessageValue } from '../../../shared/message.ts';
import { formatInstant } from '../../../shared/wall-clock.ts';
import { InputError } from '../../util/errors.ts';
import { columnsFor, type Value } from './columns.ts';
import { UNREADABLE } from './envelope.ts';
import { FLAG_NAMES } from './layouts.ts';
import type { RawTable } from './table.ts';

export type Row = Record<string, Value>;

export interface Result {
  readonly columns: string[];
  readonly rows: Row[];
  readonly target: string | null;
  readonly origin: string | null;
  readonly timeScale: string;
  readonly frame: string | null;
  readonly conventions: Message[];
  readonly notices: MessageValue[];
}

function longitudeNote({ about }: RawTable, role: 'Target' | 'Center'): Message[] {
  const way = /(East|West)-longitude/.exec(about.get(`${role} pole/equ`) ?? '')?.[1];
  if (!way) return [];
  if (role === 'Target')
    return [
      way === 'East'
        ? msg('Longitudes on the target are east-positive.')
        : msg('Longitudes on the target are west-positive.'),
    ];
  return [
    way === 'East'
      ? msg('Longitudes on the origin are east-positive.')
      : msg('Longitudes on the origin are west-positive.'),
  ];
}

function inUtc(wallTime: Value | undefined, offset: string): string | null {
  const utcMs = Date.parse(`${wallTime}${offset}`);
  return Number.isNaN(utcMs) ? null : formatInstant(utcMs);
}

/** The rows of one or more tables with the same columns, as sent or normalised. */
export function toResult(tables: readonly [RawTable, ...RawTable[]], isNormalised: boolean): Result {
  const [first] = tables;
  const { about, layout } = first;
  const isMixedCalendar = !/^Gregorian/i.test(about.get('Calendar mode') ?? '');
  const columns = columnsFor(
    layout.columns,
    isNormalised ? (about.get('Output units') ?? 'KM-S') : null,
    isMixedCalendar,
  );
  const rows = tables.flatMap((table) =>
    table.records.map((record, index) => {
      const cells = table.layout.cells(record);
      if (cells.length !== columns.length) {
        throw new InputError(
          UNREADABLE,
          msg('Row {row} has {cells} cells under {headings} headings: {text}.', {
            row: index + 1,
            cells: cells.length,
            headings: columns.length,
            text: quoted(record.trim()),
          }),
        );
      }
      return Object.fromEntries(columns.map((column, at) => [column.name, column.read(cells[at] as string)]));
    }),
  );
  const isUnusedFlag = (name: string): boolean => FLAG_NAMES.includes(name) && rows.every((row) => row[name] === '');
  // Old replies call TDB coordinate time, CT.
  const timeScale = /TDB|TT|ZONE|CT/.exec(layout.columns[0] ?? '')?.[0].replace('CT', 'TDB') ?? 'UT';
  const zone = timeScale === 'ZONE' ? /UT([+-]\d\d:\d\d)/.exec(about.get('Time zone') ?? '')?.[1] : undefined;
  const names = columns.map(({ name }) => name).filter((name) => !isUnusedFlag(name));
  if (zone && isNormalised) {
    names.push('time');
    for (const row of rows) row.time = inUtc(row.time_zone, zone);
  }
  const hasJulianDates =
    isMixedCalendar &&
    tables.some(({ records }) =>
      /(?:b|B\.C\. )\d{4}-|\b(?:0\d{3}|1[0-4]\d\d|15[0-7]\d|158[0-2])-[A-Z]/.test(records[0] ?? ''),
    );
  return {
    columns: names,
    rows,
    target: about.get('Target body name') ?? null,
    origin: about.get('Center body name') ?? null,
    timeScale,
    frame: about.get('Reference frame') ?? null,
    conventions: [
      zone
        ? msg('Times are {scale}, which is UT{offset}.', { scale: timeScale, offset: zone })
        : msg('Times are {scale}.', { scale: timeScale }),
      ...(hasJulianDates
        ? [
            isNormalised
              ? msg(
                  'Horizons writes dates before 15 October 1582 in the Julian calendar. They are turned into Gregorian ones here.',
                )
              : msg('Horizons writes dates before 15 October 1582 in the Julian calendar.'),
          ]
        : []),
      ...longitudeNote(first, 'Target'),
      ...longitudeNote(first, 'Center'),
      isNormalised
        ? msg("Columns under Horizons' own headings keep its units; the others are in metres, seconds and degrees.")
        : msg("Units are Horizons' own."),
    ],
    notices: tables.flatMap((table) => table.notices),
  };
}
