// The German sentences are model-written. Their values are counted on a calendar from Monday 21 December 2026, 10:00, in Berlin.
import { expect, test } from 'vitest';
import { inBerlin, startReading, textsOf } from '../../support/reading.ts';

const options = { language: 'de', dateOrder: 'dmy' };

test.each([
  [
    '2026-12-22 15:00',
    `morgen um 15 Uhr | morgen 15h | Morgen, 15:00 Uhr | morgen nachmittag um drei | morgen so gegen 15 Uhr |
    morgen um 15.00 Uhr | Di 15 Uhr | Di., 22.12., 15:00 | am 22.12 um 15 Uhr | dienstag nachmittags um 3 |
    Dienstagnachmittag um 3 | morgen Punkt 15 Uhr | morgen fünfzehn Uhr | am 22. um 15 Uhr |
    Dienstag, den 22. Dezember, um 15 Uhr | am zweiundzwanzigsten Dezember um 15 Uhr | morgen ab 15 Uhr |
    morgen um 3 Uhr nachmittags | 22.12.26 15:00`,
  ],
  [
    '2026-12-22 08:00',
    `morgen früh um 8 | morgen frueh 8 Uhr | Dienstag morgen um acht | morgen um acht Uhr morgens |
    Dienstag früh 8h | morgen 8 Uhr früh`,
  ],
  [
    '2026-12-23 14:30',
    `übermorgen halb drei | uebermorgen um halb 3 | Mittwoch 14 Uhr 30 | Mi 14.30 Uhr |
    mittwoch um vierzehn uhr dreißig | ubermorgen 14:30h`,
  ],
  ['2026-12-22 14:25', 'morgen fünf vor halb drei'],
  ['2026-12-22 14:35', 'morgen um 5 nach halb 3'],
  [
    '2026-12-22 15:45',
    `morgen dreiviertel vier | morgen um drei viertel vier | morgen Viertel vor 4 | morgen 15 Minuten vor 16 Uhr`,
  ],
  ['2026-12-22 15:15', 'morgen viertel vier | morgen viertel über drei | morgen um viertel ab drei'],
  ['2026-12-22 12:30', 'morgen halb eins mittags | morgen mittag um halb eins'],
  ['2026-12-22 13:00', 'morgen um ein Uhr mittags | morgen um eins'],
  ['2026-12-21 20:00', 'heute Abend um 8 | heut abend um acht | heute 20 Uhr | um 8 Uhr abends | diesen Abend um 8'],
  ['2026-12-22 02:00', 'heute Nacht um 2 | um 2 Uhr nachts'],
  ['2026-12-21 10:15', "in einer Viertelstunde | in 'ner viertel Stunde | in 15 Min. | in fünfzehn Minuten"],
  ['2026-12-21 10:45', 'in einer Dreiviertelstunde | in 45min'],
  [
    '2026-12-21 11:30',
    `in anderthalb Stunden | in 1,5 Std | in einer Stunde und 30 Minuten | in eineinhalb Stunden |
    in ca. 90 Minuten`,
  ],
  ['2026-12-21 12:30', 'in zweieinhalb Stunden | in 2h 30min'],
  ['2026-12-21 09:30', 'vor einer halben Stunde | vor 30 Minuten'],
  [
    '2026-12-28',
    `heute in einer Woche | in einer Woche | nächste Woche Montag | Montag nächster Woche |
    am Montag nächste Woche | Anfang nächster Woche | kommende Woche Montag`,
  ],
  ['2026-12-29', `morgen in einer Woche | übernächsten Dienstag | Dienstag in acht Tagen | Dienstag nächste Woche`],
  [
    '2026-12-18',
    `letzten Freitag | vergangenen Freitag | vor drei Tagen | Freitag letzter Woche | vorige Woche Freitag`,
  ],
  ['2026-12-19', 'vorgestern'],
  ['2026-12-27 11:00', 'So 11 Uhr | So., 27.12. 11:00 | Sonntagvormittag um 11 | am Sonntag um elf Uhr'],
  [
    '2026-12-26 19:00',
    `Sonnabend 19 Uhr | Samstagabend um 7 | am Samstagabend um sieben | Sa 19h |
    am zweiten Weihnachtsfeiertag um 19 Uhr`,
  ],
  [
    '2026-12-31',
    `Silvester | Ende des Monats | zum Monatsende | Ende Dezember | am letzten Tag des Jahres | Ende des Jahres`,
  ],
  [
    '2027-01-15',
    `Mitte Januar | 15. Jänner | 15.1. | 15. 1. 2027 | am 15ten Januar | der fünfzehnte Januar |
    dritter Freitag im Januar | Fr, 15.01.27 | am 15. nächsten Monats`,
  ],
  ['2027-01-22', 'am vorletzten Freitag im Januar'],
  ['2027-01-12', 'Dienstag in KW 2 2027'],
  ['2027-03-26', 'Karfreitag | zwei Tage vor Ostern | am Freitag vor Ostern'],
  ['2027-02-08', 'Rosenmontag'],
  ['2027-05-06', 'Christi Himmelfahrt'],
  ['2026-12-24 18:00', 'Heiligabend um 18 Uhr | an Heiligabend 18 Uhr'],
  ['2027-12-21', 'in einem Jahr | heute in einem Jahr'],
  [
    '2026-12-22 09:00 to 2026-12-22 11:00',
    `morgen von 9 bis 11 | morgen 9-11 Uhr | morgen zwischen neun und elf Uhr | Ich kann morgen von 9 bis 11. |
    morgen von 9 Uhr bis 11 Uhr | morgen um 9 Uhr für zwei Stunden | morgen 9 Uhr, 2 Stunden lang`,
  ],
  ['2026-12-22 20:00 to 2026-12-22 22:00', 'morgen von 8 bis 10 Uhr abends | morgen abend von 8 bis 10'],
  ['2026-12-22 09:00 to 2026-12-23 17:00', 'von Dienstag 9 Uhr bis Mittwoch 17 Uhr'],
  [
    '2026-12-22 07:00',
    `morgen 15 Uhr in Tokio | morgen um 15 Uhr japanischer Zeit | morgen 15 Uhr Tokioter Zeit |
    morgen 15 Uhr Tokio-Zeit | morgen 15 Uhr Ortszeit Tokio | morgen 15:00 (Tokio)`,
  ],
  [
    '2026-12-22 15:00',
    `morgen 9 Uhr New Yorker Zeit | morgen um 9 Uhr Ostküstenzeit | morgen 14 Uhr Londoner Zeit |
    morgen 15 Uhr in Muenchen | morgen 15 Uhr im Büro | Morgen 15 Uhr in der Schweiz |
    morgen 15 Uhr mitteleuropäischer Zeit`,
  ],
  [
    '2026-12-23 15:00',
    `Dienstag geht nicht, aber Mittwoch um 15 Uhr |
    Morgen kann ich leider nicht. Wie wäre es mit Mittwoch 15 Uhr? | nicht morgen, sondern Mittwoch 15 Uhr |
    Morgen habe ich keine Zeit, Mittwoch 15 Uhr ginge | Mittwoch 15 Uhr statt Dienstag |
    Der Termin wurde von Dienstag auf Mittwoch 15 Uhr verschoben. |
    Hallo Anna, passt dir Mittwoch um 15 Uhr? Viele Grüße |
    Guten Morgen! Können wir am Mittwoch um 15 Uhr telefonieren? |
    Dienstag bin ich leider verhindert, Mittwoch um 15 Uhr passt`,
  ],
  ['2027-01-01 10:00', 'Freitag in einer Woche um 10 Uhr | Freitag in 1 Woche um 10 Uhr'],
  ['2026-12-21 11:45', '15 Minuten vor Mittag'],
  ['2026-12-21 16:00', 'nach 16h | vor 16h'],
  ['2026-12-21 10:00 to 2026-12-24 10:00', 'die nächsten 3 Tage'],
  ['2026-12-21 08:00 to 2026-12-21 10:00', 'die letzten zwei Stunden'],
  ['2026-12-22 15:00', 'am 22 um 15 Uhr'],
  [
    '2026-12-28 14:00',
    `Montag, 28. Dezember 2026, 14:00 Uhr | Mo. 28.12. 14:00 Uhr |
    Am 18.12.2026 um 09:12 schrieb Anna: Passt der 28.12. um 14 Uhr?`,
  ],
  ['2026-12-27 02:00', 'in der Nacht von Samstag auf Sonntag um 2 Uhr | in der Nacht auf Sonntag um 2 Uhr'],
])('%s is read from its sentences', (expected, texts) => {
  const { time } = startReading();
  for (const text of textsOf(texts)) {
    const { utcIso, endIso } = time(text, options);
    const read = endIso ? `${inBerlin(utcIso)} to ${inBerlin(endIso)}` : inBerlin(utcIso);
    // A day with no hour is compared as a day.
    expect(expected.includes(':') ? read : read.slice(0, 10), text).toBe(expected);
  }
});

test.each(['morgen geht nicht', 'am 31. Februar', 'morgen um 25 Uhr', 'morgen 15 Uhr in Xyzzystadt'])(
  '%s is refused',
  (text) => {
    expect(() => startReading().time(text, options)).toThrow(expect.objectContaining({ field: 'text' }));
  },
);

test.each([
  'morgen 15 Uhr deiner Zeit',
  'irgendwann nach Ostern',
  'morgen kurz nach drei',
  'am Folgetag um 15 Uhr',
  'nächsten Sommer um 15 Uhr',
])('%s is not read in silence', (text) => {
  expect(startReading().time(text, options).notes).not.toEqual([]);
});

test.each([
  [
    'Müll rausbringen',
    '12-21T19:00',
    `Müll rausbringen heute Abend um 7 | heute 19 Uhr Müll rausbringen |
    Erinnere mich heute um 19 Uhr daran, Müll rausbringen | nicht vergessen: Müll rausbringen um 19 Uhr |
    Müll rausbringen abends um 7`,
  ],
  [
    'Zahnarzttermin',
    '12-22T16:00',
    `Erinnere mich morgen um 16 Uhr an den Zahnarzttermin |
    erinner mich bitte an den Zahnarzttermin morgen 16 Uhr`,
  ],
  ['Bericht abgeben', '12-25T12:00', 'Bericht abgeben bis Freitag 12 Uhr | Bericht abgeben spätestens Freitag um 12'],
  ['Pizza', '12-21T10:12', 'Pizza 12 min | Pizza in zwölf Minuten'],
  ['Timer', '12-21T10:10', 'Timer 10 Minuten | Stell einen Timer auf 10 Minuten | Timer für zehn Minuten'],
  ['Abendessen mit Jan', '12-22T19:00', 'Abendessen mit Jan morgen um 7 Uhr'],
  [
    'Yoga',
    '12-22T18:00 12-24T18:00 12-29T18:00',
    `Yoga dienstags und donnerstags um 18 Uhr | Yoga jeden Di und Do 18 Uhr |
    Yoga immer dienstags und donnerstags 18:00 | Yoga jede Woche Dienstag und Donnerstag um 18 Uhr`,
  ],
  [
    'Chor',
    '12-22T20:00 12-29T20:00 01-05T20:00',
    `Chor jeden Dienstagabend um 8 | Chor dienstagabends um acht | Chor wöchentlich am Dienstag um 20 Uhr |
    Chor immer am Dienstag um 20 Uhr`,
  ],
  [
    'Sprint',
    '12-22T09:00 01-05T09:00 01-19T09:00',
    `Sprint jeden zweiten Dienstag um 9 Uhr | Sprint alle 14 Tage dienstags 9 Uhr |
    Sprint zweiwöchentlich dienstags um 9 Uhr | Sprint jede zweite Woche am Dienstag 9 Uhr`,
  ],
  [
    'Stammtisch',
    '01-07T19:00 02-04T19:00 03-04T19:00',
    `Stammtisch jeden ersten Donnerstag im Monat um 19 Uhr | Stammtisch am 1. Donnerstag jedes Monats 19 Uhr |
    Stammtisch monatlich am ersten Donnerstag um 19 Uhr`,
  ],
  [
    'Miete',
    '01-15T09:00 02-15T09:00 03-15T09:00',
    `Miete jeden 15. | Miete monatlich am 15. | Miete jeweils zum 15. des Monats | am 15. jeden Monats Miete`,
  ],
  [
    'Abrechnung',
    '12-31T09:00 01-31T09:00 02-28T09:00',
    `Abrechnung jedes Monatsende | Abrechnung am Ende jedes Monats | Abrechnung jeden letzten Tag im Monat`,
  ],
  [
    'Tabletten',
    '12-21T20:00 12-22T08:00 12-22T20:00',
    `Tabletten täglich um 8 und 20 Uhr | Tabletten zweimal täglich um 8 Uhr und um 20 Uhr |
    Tabletten jeden Tag morgens und abends um 8`,
  ],
  [
    'Joggen',
    '12-22T07:00 12-24T07:00 12-25T07:00',
    `Joggen jeden Morgen um 7 außer mittwochs | Joggen werktags 7 Uhr, außer am Mittwoch |
    Joggen täglich 7 Uhr, aber nicht mittwochs | Joggen Mo-Fr 7:00 Uhr außer Mi`,
  ],
  [
    'Salbe',
    '12-21T20:00 12-22T20:00',
    `Salbe täglich 20 Uhr bis einschließlich morgen | Salbe 2 Tage lang jeden Abend um 8 |
    Salbe jeden Tag um 20 Uhr für zwei Tage | Salbe täglich um 20 Uhr, insgesamt 2 mal`,
  ],
  [
    'Kurs',
    '01-06T18:00 01-13T18:00',
    `Kurs mittwochs 18 Uhr vom 6.1. bis 13.1. | Kurs ab Januar jeden Mittwoch um 18 Uhr bis zum 15. Januar`,
  ],
  [
    'Lüften',
    '12-21T10:30 12-21T11:00 12-21T11:30',
    'Lüften jede halbe Stunde | Lüften halbstündlich | alle 30 Minuten Lüften',
  ],
  [
    'Blumen gießen',
    '12-21T18:00 12-23T18:00 12-25T18:00',
    'Blumen gießen jeden zweiten Tag um 18 Uhr | Blumen gießen alle 2 Tage 18 Uhr',
  ],
  [
    'Omas Geburtstag',
    '03-05T09:00 03-05T09:00 03-05T09:00',
    'Omas Geburtstag jährlich am 5. März | Omas Geburtstag jeden 5.3.',
  ],
  [
    'Brunch',
    '12-26T11:00 12-27T11:00 01-02T11:00',
    `Brunch jedes Wochenende um 11 Uhr | Brunch samstags und sonntags 11 Uhr | Brunch jeden Sa und So 11 Uhr`,
  ],
  ['Miete', '12-22T09:00', 'Kannst du mich morgen um 9 an die Miete erinnern'],
  ['Anna an die Miete erinnern', '12-22T09:00', 'morgen um 9 Uhr Anna an die Miete erinnern'],
  ['Arzt', '12-22T14:30', 'Arzt morgen 15 Uhr, 30 Minuten vorher erinnern'],
  ['Physio', '12-21T17:00 12-28T17:00 01-04T17:00', 'Physio 10 Mal jeden Montag 17 Uhr'],
  ['Ruf Oma an', '12-22T18:00', 'Ruf Oma morgen um 18 Uhr an'],
  ['Kurs', '12-22T18:00 12-29T18:00', 'Kurs an den nächsten zwei Dienstagen um 18 Uhr'],
])('the reminder %s comes at %s', (title, times, texts) => {
  const { preview } = startReading();
  for (const text of textsOf(texts)) {
    const read = preview(text, { ...options, count: 3 });
    expect([read.title, read.upcomingLocal.map((each) => each.slice(5)).join(' ')], text).toEqual([title, times]);
  }
});

test.each([
  'Müll in geraden Wochen dienstags 7 Uhr',
  'Sport täglich außer wenn es regnet',
  'Sport jeden Montag bis es langweilig wird',
  'Sport dreimal pro Woche',
])('%s is refused, and not saved as a part of itself', (text) => {
  expect(() => startReading().preview(text, options)).toThrow(expect.objectContaining({ code: 'invalid_rule' }));
});

test.each([
  [
    'answer',
    'Toki',
    `Wie spät ist es in Tokio? | wieviel Uhr ist es gerade in Tokio | Uhrzeit in Tokio | Uhrzeit Tokio |
    In Tokio ist es wie spät?`,
  ],
  [
    'answer',
    'Mars',
    `Wie lange braucht ein Signal zum Mars? | Lichtlaufzeit Erde Mars | Wie weit ist der Mars entfernt? |
    Wie spät ist es auf dem Mars?`,
  ],
  ['answer', '1[.,][23]\\s', 'Signallaufzeit zum Mond'],
  [
    'find_date',
    '2027',
    `Wann ist Ostern? | wann ist die nächste Sonnenfinsternis | Wann ist Pfingsten 2027? |
    Wann beginnt der Ramadan?`,
  ],
  ['answer', '25. Dezember', 'Wie viele Tage noch bis Weihnachten?'],
  ['answer', '16:0', 'Sonnenuntergang in Wien morgen | Wann geht die Sonne unter in Wien?'],
  ['answer', 'Freitag', 'Welcher Wochentag ist der 5. März?'],
  ['answer', '5787', 'heute im jüdischen Kalender'],
  ['answer', '2. Aug', 'Wann ist die nächste Sonnenfinsternis in Berlin sichtbar?'],
  [
    'add_place',
    'Designerin',
    `Designerin in München | Designerin, Mailand | Designerin aus der Schweiz | Designerin sitzt in Lissabon`,
  ],
  ['reminder', 'Zahnarzt', 'Zahnarzt morgen 15 Uhr | Zahnarzt am 5.1. um halb zehn'],
  ['show_time', '15:00', 'Passt dir morgen 15 Uhr? | morgen 15 Uhr'],
])('the box gives %s with %j', async (kind, words, texts) => {
  const { readings } = startReading();
  for (const text of textsOf(texts)) {
    const [first] = await readings(text, options);
    expect(first, text).toMatchObject({ kind, understood: expect.stringMatching(words) });
  }
});

test.each(['Erinnerung löschen', 'lösche Tokio'])('%s adds nothing', async (text) => {
  expect(await startReading().readings(text, options)).toEqual([]);
});

function withColleague() {
  const started = startReading();
  started.call('save_location', { type: 'earth', tz: 'Europe/London', label: 'Design lead' });
  const { id } = started.call('list_locations').locations.find(({ label }) => label === 'Design lead');
  return { ...started, id };
}

test.each([
  [
    'Mo–Do 09:00–17:00; Fr 09:00–13:00',
    'Mo-Do 9-17, Fr 9-13 | Montag bis Donnerstag von 9 bis 17 Uhr, freitags 9 bis 13 Uhr',
  ],
  [
    'Mo–Fr 08:00–12:00, 13:00–16:30',
    `8-16:30 Uhr, Mittagspause 12-13 Uhr | werktags 8 bis 12 und 13 bis 16.30 Uhr |
    von 8 bis 16:30 mit Pause von 12 bis 13`,
  ],
  ['Mo–Do 09:00–17:00', 'freitags frei | arbeitet freitags nicht | Mo-Fr außer Fr'],
  ['So–Do 09:00–17:00', 'So-Do'],
])('the hours %s are read', (summary, texts) => {
  const { call, id } = withColleague();
  for (const text of textsOf(texts))
    expect(call('read_schedule', { id, about: 'hours', text, ...options }).summary, text).toBe(summary);
});

test.each([
  [
    '2026-12-28',
    '2027-01-03',
    'Asia/Tokyo',
    `Design lead ist nächste Woche in Tokio | Design lead ist vom 28.12. bis 3.1. in Tokio |
    Design lead fliegt nächste Woche nach Tokio`,
  ],
  [
    '2027-01-04',
    '2027-01-08',
    'off',
    `Design lead hat vom 4. bis 8. Januar Urlaub | Design lead ist 4.-8.1. im Urlaub |
    Design lead ist ab dem 4. Januar für 5 Tage weg`,
  ],
  ['2026-12-23', '2026-12-23', 'off', 'Design lead hat Mittwoch frei | Design lead ist übermorgen nicht da'],
])('an absence from %s to %s (%s) is read', async (first, last, where, texts) => {
  const { readings } = withColleague();
  for (const text of textsOf(texts)) {
    const [{ kind, changes }] = await readings(text, options);
    const written = JSON.stringify(changes);
    expect([kind, written.includes(first), written.includes(last)], text).toEqual(['change_place', true, true]);
    expect(/Asia\/\w+/.exec(written)?.[0] ?? 'off', text).toBe(where);
  }
});

test.each([
  'every month on the 31st 9:00',
  'every month on the 31st or else the last day 9:00',
  'every month on the 15th by the Chinese calendar 9:00',
  'every year on 15 August by the Chinese calendar 9:00',
  'every 15 Nisan 9:00',
  '5th work day of every month 9:00',
  'last weekday of every month 9:00',
  'every day except Sunday 7am until Jan 15',
  'every Easter 9:00',
  'FREQ=MONTHLY;BYMONTHDAY=-2 at 09:00',
  'FREQ=MONTHLY;BYMONTHDAY=-4 at 09:00',
  'FREQ=MONTHLY;BYMONTHDAY=-7 at 09:00',
  'FREQ=MONTHLY;BYDAY=-3FR at 09:00',
  'FREQ=YEARLY;BYYEARDAY=100 at 09:00',
])('the description of %s is read back as the same reminder', async (text) => {
  const { callIn, preview } = startReading();
  const { description, upcomingIso } = await callIn('de', 'preview_reminder', { text: `Zork ${text}`, ...options });
  expect(description).not.toMatch(/every|rule|last/i);
  expect(preview(`Zork ${description}`, options), description).toMatchObject({ title: 'Zork', upcomingIso });
});

test('a copied line, an offer and a summary of hours are read back', async () => {
  const { call, callIn, time } = startReading();
  const locations = [{ type: 'earth', tz: 'Asia/Tokyo' }];
  const slot = { startIso: '2027-03-09T09:00:00.000Z', endIso: '2027-03-09T09:30:00.000Z' };
  const { offer } = await callIn('de', 'export_meeting', { locations, slots: [slot], offerTz: 'America/Lima' });
  for (const text of [offer, time(slot.startIso, { locations, ...options }).line])
    expect(time(text, options), text).toMatchObject({ utcIso: slot.startIso, notes: [] });
  const { id } = call('save_location', locations[0]);
  const hours = (text) => call('read_schedule', { id, about: 'hours', text, ...options });
  const { summary, changes } = hours('Mon-Thu 8-16:30, Fri 8-12');
  expect(hours(summary).changes).toEqual(changes);
});

test('a part of the day that may mean each day is pointed out', () => {
  const { preview } = startReading();
  expect(preview('Tabletten morgens um 8', options)).toMatchObject({
    upcomingLocal: ['2026-12-22T08:00'],
    noteIds: ['reading.habit_once'],
  });
  for (const text of textsOf(
    'Tabletten täglich morgens um 8 | Tabletten um 8 Uhr morgens | Tabletten Dienstag morgens um 8',
  ))
    expect(preview(text, options).notes, text).toEqual([]);
});

test.each([
  ['Sa 19h', '2026-12-26 19:00'],
  ['Fr 15:00', '2026-12-25 15:00'],
  ['Do. 9:30', '2026-12-24 09:30'],
])('with English set, %s keeps its weekday', (text, expected) => {
  const { utcIso, noteIds } = startReading().time(text);
  expect([inBerlin(utcIso), noteIds]).toEqual([expected, ['reading.language']]);
});

test('the time is asked for where a saved person is', async () => {
  const { call, readings } = startReading();
  call('save_location', { type: 'earth', tz: 'Asia/Tokyo', label: 'Lena' });
  const [{ kind, understood }] = await readings('wie spät ist es bei Lena', options);
  expect([kind, understood]).toEqual(['answer', expect.stringContaining('18:00')]);
});

test('with English set, a short weekday among other words is pointed out, and a name or a verb is not', () => {
  const { preview } = startReading();
  expect(preview('Kino Sa 19h').notes.join()).toContain('“Sa”');
  for (const text of textsOf('call Mo 3pm | call Mo 15:00 tomorrow | things to do 15:00 | call Sam 15:00 | So, 15:00'))
    expect(preview(text).notes, text).toEqual([]);
});

test('"immer" after the days makes them a repeat', () => {
  const { upcomingLocal } = startReading().preview('Laufen am Wochenende immer um 9', options);
  expect(upcomingLocal.slice(0, 3)).toEqual(['2026-12-26T09:00', '2026-12-27T09:00', '2027-01-02T09:00']);
});

test('"c.t." is a quarter past', () => {
  expect(inBerlin(startReading().time('Do 14 Uhr c.t.', options).utcIso)).toBe('2026-12-24 14:15');
});

test.each(['füge Tokio hinzu', 'Tokio hinzufügen'])('%s adds a place', async (text) => {
  const [{ kind, location, isLabelled }] = await startReading().readings(text, options);
  expect([kind, location.tz, isLabelled]).toEqual(['add_place', 'Asia/Tokyo', false]);
});
