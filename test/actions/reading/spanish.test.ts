// The sentences are model-written. It is Monday 21 December 2026, 10:00, in Berlin, and times are Berlin's.
import { expect, test } from 'vitest';
import { InputError } from '../../../src/main/util/errors.ts';
import { eachText, inBerlin, startReading } from '../../support/reading.ts';

const CHOICES = { language: 'es', dateOrder: 'dmy' };

test.each(
  eachText([
    [
      '2026-12-22 15:00',
      'mañana a las tres de la tarde | manana 3pm | mañana por la tarde a las 3 | a las 15 hs de mañana | el martes a las 15.00 h | mar 22/12 15:00 | mañana como a las 3 de la tarde | 22 dic, 3 p. m.',
    ],
    [
      '2026-12-23 20:45',
      'pasado mañana a las nueve menos cuarto de la noche | el miércoles a un cuarto para las nueve de la noche | este miercoles 20:45hrs | el 23 a las 8 y 45 de la noche | el día veintitrés a las veinte cuarenta y cinco',
    ],
    [
      '2026-12-21 13:30',
      'hoy a la una y media de la tarde | hoy a la 1:30 pm | en tres horas y media | dentro de 3 h 30 min | de aquí a 210 minutos',
    ],
    ['2026-12-21 09:15', 'hace tres cuartos de hora | hace 45 min | 45 minutos atrás'],
    [
      '2026-12-28 09:00',
      'el lunes que viene a las 9 de la mañana | la próxima semana el lunes a las 9 am | lunes de la semana entrante, 9:00 | el último lunes de diciembre a las 09:00 | de hoy en una semana a las 9 de la mañana',
    ],
    [
      '2027-01-15 10:00',
      'el 15 a las 10 | el quince de enero a las diez | viernes 15 de enero, 10 h | el 15 del mes que viene a las 10 | el tercer viernes de enero a las 10 | 15/1 10am | el próximo 15 a las 10 | el 15-1 a las 10',
    ],
    ['2026-12-25 00:30', 'el jueves a las 12 y media de la noche | el viernes a las 0:30'],
    ['2026-12-22 12:00', 'mañana a las 12 m | mañana a las 12 de la mañana | mañana a las doce del día'],
    ['2026-12-18 00:00', 'el pasado día 18 | el viernes pasado | el pasado viernes | el viernes de la semana pasada'],
    [
      '2027-03-25 00:00',
      'jueves santo | tres días antes de Pascua | la víspera del 26 de marzo | al día siguiente del 24 de marzo',
    ],
    ['2013-05-05 00:00', 'cinco de mayo de dos mil trece | 5 de mayo del año 2013'],
    [
      '2026-12-22 16:00',
      'mañana a las 10 de la mañana en Bogotá | mañana 10:00 hora peruana | mañana a las 12:00, hora de Buenos Aires | mañana 9am hora del centro de México | mañana a las 7 am en Los Ángeles | mañana a las 11 hora de Santo Domingo | mañana 15:00 hora canaria',
    ],
    [
      '2026-12-23 11:00',
      'Mañana imposible, pero el miércoles a las 11 sí puedo | ¡Hola! Perdona la demora. ¿Nos vemos el miércoles a las 11? Un abrazo | Al final la cita pasa al miércoles a las 11:00 | no puedo el martes; miércoles 11am? | ¿Les parece bien el miércoles 23 a las 11 en la sala 4? | El taller tendrá lugar el próximo miércoles, 23 de diciembre, a las 11:00 h. | en vez de mañana, el miércoles a las 11',
    ],
  ]),
)('%s is %s', (text, local) => {
  const { utcIso, endIso } = startReading().time(text, CHOICES);
  expect([inBerlin(utcIso), endIso]).toEqual([local, undefined]);
});

test.each(
  eachText([
    [
      '2026-12-24 16:00 to 2026-12-24 18:30',
      'el jueves de cuatro a seis y media de la tarde | jueves de 16 a 18:30 | el 24 entre las 16:00 y las 18:30 | el jueves desde las 4 pm hasta las 6:30 pm | el jueves a las 16:00 durante dos horas y media',
    ],
    [
      '2027-02-08 00:00 to 2027-02-13 00:00',
      'del 8 al 12 de febrero | del lunes 8 al viernes 12 de febrero | entre el 8 y el 12 de febrero | 8-12 feb | desde el 8 de febrero hasta el 12 de febrero',
    ],
    ['2027-01-16 00:00 to 2027-02-01 00:00', 'en la segunda quincena de enero'],
    ['2026-12-19 00:00 to 2026-12-21 00:00', 'los últimos 2 días | el finde pasado'],
    ['2026-12-22 09:00 to 2026-12-25 17:00', 'desde mañana a las 9 hasta el viernes a las 17'],
  ]),
)('%s is from %s', (text, range) => {
  const { utcIso, endIso } = startReading().time(text, CHOICES);
  expect(`${inBerlin(utcIso)} to ${inBerlin(endIso)}`).toBe(range);
});

test.each([
  'mañana a las 10 tu hora',
  'el jueves a las 4',
  'antes del viernes',
  'mañana más tarde',
  'mañana a las 10 hora del centro',
  'mañana a las 9 horario de verano',
  'el otro martes',
])('%s has a note', (text) => {
  expect(startReading().time(text, CHOICES).notes).not.toEqual([]);
});

test.each([
  'mañana no puedo',
  'en un rato',
  'mañana a las 25',
  'el 30 de febrero',
  'mañana a las 10 hora de Xyzzy',
  'tengo dos hermanos',
])('%s is refused', (text) => {
  expect(() => startReading().time(text, CHOICES)).toThrow(InputError);
});

test.each([
  ['recuérdame llamar al dentista pasado mañana a las 9 y media', 'llamar al dentista', '12-23T09:30'],
  ['porfa recuérdame el jueves a las 18 recoger el traje', 'recoger el traje', '12-24T18:00'],
  ['apagar el horno en 25 min', 'apagar el horno', '12-21T10:25'],
  ['ir a por los niños a las cinco de la tarde', 'ir a por los niños', '12-21T17:00'],
  ['mañana 8:30 análisis de sangre', 'análisis de sangre', '12-22T08:30'],
  ['nadar 40 minutos a las 19', 'nadar 40 minutos', '12-21T19:00'],
  ['ordenar el cuarto a las 18:00', 'ordenar el cuarto', '12-21T18:00'],
  ['comprar 3 kilos de manzanas el miércoles a las 11', 'comprar 3 kilos de manzanas', '12-23T11:00'],
  ['enviar la factura de marzo mañana a las 12', 'enviar la factura de marzo', '12-22T12:00'],
  ['ver la segunda temporada esta noche a las 10', 'ver la segunda temporada', '12-21T22:00'],
  ['preparar la reunión del lunes el viernes a las 16', 'preparar la reunión del lunes', '12-25T16:00'],
  ['amoxicilina cada 12 hs x 1 día', 'amoxicilina', '12-21T22:00 12-22T10:00'],
  ['ir al mar a las 17', 'ir al mar', '12-21T17:00'],
  ['piano los miércoles a las 17:30', 'piano', '12-23T17:30 12-30T17:30 01-06T17:30'],
  ['sacar la basura martes y viernes a las 9 de la noche', 'sacar la basura', '12-22T21:00 12-25T21:00 12-29T21:00'],
  ['cada 12 horas antibiótico, 2 veces', 'antibiótico', '12-21T22:00 12-22T10:00'],
  ['tomar hierro a diario a las 14 hasta el 22', 'tomar hierro', '12-21T14:00 12-22T14:00'],
  ['rehabilitación los martes a las 18 hasta el 29 de diciembre', 'rehabilitación', '12-22T18:00 12-29T18:00'],
  ['pasear cada día a las 20 salvo martes y miércoles', 'pasear', '12-21T20:00 12-24T20:00 12-25T20:00'],
  ['regar un día sí y otro no a las 20', 'regar', '12-21T20:00 12-23T20:00 12-25T20:00'],
  [
    'junta de vecinos el primer martes de cada mes a las 19:30',
    'junta de vecinos',
    '01-05T19:30 02-02T19:30 03-02T19:30',
  ],
  ['pagar el colegio los días 10 de cada mes a las 9 am', 'pagar el colegio', '01-10T09:00 02-10T09:00 03-10T09:00'],
  ['copia de seguridad el último día del mes a las 23', 'copia de seguridad', '12-31T23:00 01-31T23:00 02-28T23:00'],
  ['mercado cada sábado a las 10 a partir de enero', 'mercado', '01-02T10:00 01-09T10:00 01-16T10:00'],
  ['cada tres semanas los martes a las 11 peluquería', 'peluquería', '12-22T11:00 01-12T11:00 02-02T11:00'],
  ['fichar de lunes a jueves a las 8:45', 'fichar', '12-22T08:45 12-23T08:45 12-24T08:45'],
  ['estirar cada 45 minutos', 'estirar', '12-21T10:45 12-21T11:30 12-21T12:15'],
  ['diario de gratitud todas las noches a las once', 'diario de gratitud', '12-21T23:00 12-22T23:00 12-23T23:00'],
])('%s is a reminder', (text, title, times) => {
  const preview = startReading().preview(text, { ...CHOICES, count: 3 });
  expect([preview.title, preview.upcomingLocal.map((each) => each.slice(5)).join(' ')]).toEqual([title, times]);
});

test.each(
  eachText([
    [
      'answer',
      '¿Qué hora es en Lima? | que hora es en la habana | hora en Marte | qué hora es en EE. UU. | ¿cuánto tarda una señal en llegar a Saturno? | ¿cuántos días quedan para Año Nuevo? | fecha hebrea | ¿qué día cae el 8 de marzo?',
    ],
    [
      'find_date',
      '¿cuándo es el próximo eclipse de luna? | Janucá | cuándo es el miércoles de ceniza | solsticio de verano',
    ],
    ['add_place', 'Ana en Lima | añade Montevideo | Julio, Quito | La Habana'],
    ['reminder', '10 minutos | pon un temporizador de media hora | llamar a Ana mañana a las 5 | cada luna llena'],
    ['show_time', '¿hablamos mañana a las 5? | jueves 15:00 | nos vemos el sábado a mediodía'],
  ]),
)('in the box, %s is of the kind %s', async (text, kind) => {
  expect((await startReading().readings(text, CHOICES))[0]?.kind).toBe(kind);
});

test.each([
  ['de lunes a jueves de 8 a 14 y de 15 a 18', 'Mon–Thu 08:00–14:00, 15:00–18:00'],
  ['L-V 9-18, comida 14-15', 'Mon–Fri 09:00–14:00, 15:00–18:00'],
  ['libra los viernes', 'Mon–Thu 09:00–17:00'],
  ['de 10 a 19 menos los miércoles', 'Mon, Tue, Thu, Fri 10:00–19:00'],
])('%s gives the hours %s', (text, week) => {
  const { call } = startReading();
  const { id } = call('save_location', { type: 'earth', tz: 'Europe/London', label: 'Nuria' });
  const { changes } = call('read_schedule', { id, about: 'hours', text, ...CHOICES });
  const expected = call('read_schedule', { id, about: 'hours', text: week });
  expect(changes).toEqual(expected.changes);
});

test.each([
  ['de vacaciones del 3 al 7 de mayo', '2027-05-03', '2027-05-07'],
  ['libre el miércoles', '2026-12-23', '2026-12-23'],
  ['viaja a Lima la semana que viene', '2026-12-28', '2027-01-03'],
  ['de baja desde mañana hasta el 8 de enero', '2026-12-22', '2027-01-08'],
])('someone who is %s is away from %s to %s', async (text, first, last) => {
  const { call, readings } = startReading();
  call('save_location', { type: 'earth', tz: 'Europe/London', label: 'Nuria' });
  const [{ kind, changes }] = await readings(`Nuria ${text}`, CHOICES);
  const dates = JSON.stringify(changes).match(/\d{4}-\d\d-\d\d/g);
  expect([kind, dates?.[0], dates?.at(-1)]).toEqual(['change_place', first, last]);
});

test.each([
  'every month on the 31st 9:00',
  'every month on the 31st or else the last day 9:00',
  'every month on the 15th by the Chinese calendar 9:00',
  'every year on 15 August by the Chinese calendar 9:00',
  'every month on the 30th by the tabular Islamic calendar 9:00',
  'every 15 Nisan 9:00',
  '5th work day of every month 9:00',
  'every day except Sunday 7am until Jan 15',
  'FREQ=YEARLY;BYYEARDAY=100 at 09:00',
  'at every full Moon',
])('the description of %s is read back as the same reminder', (text) => {
  const { preview } = startReading();
  const { description, upcomingIso } = preview(`Zork ${text}`, CHOICES);
  expect(description).not.toMatch(/every|rule/i);
  expect(preview(`Zork ${description}`, CHOICES)).toMatchObject({ title: 'Zork', upcomingIso });
});

test('a copied line, an offer and a summary of hours are read back', async () => {
  const { call, callIn, time } = startReading();
  const locations = [{ type: 'earth', tz: 'Asia/Tokyo' }];
  const slot = { startIso: '2027-03-09T09:00:00.000Z', endIso: '2027-03-09T09:30:00.000Z' };
  const { offer } = await callIn('es', 'export_meeting', { locations, slots: [slot], offerTz: 'America/Lima' });
  expect(offer).toContain('marzo');
  for (const text of [offer, time(slot.startIso, { locations, ...CHOICES }).line])
    expect(time(text, CHOICES)).toMatchObject({ utcIso: slot.startIso, notes: [] });
  const { id } = call('save_location', locations[0]);
  const hours = (text) => call('read_schedule', { id, about: 'hours', text, ...CHOICES });
  const { summary, changes } = hours('Mon-Thu 8-16:30, Fri 8-12');
  expect(hours(summary).changes).toEqual(changes);
});

// The Chinese year 2027 starts on 6 February, so its first month has its 15th day on the 20th.
test.each(['cada mes el día 15 del calendario chino a las 09:00', 'el día 15 de cada mes lunar a las 09:00'])(
  '%s repeats by the Moon',
  (text) => {
    const { title, upcomingLocal } = startReading().preview(`Zork ${text}`, { ...CHOICES, from: '2027-02-06T12:00Z' });
    expect([title, upcomingLocal[0]]).toEqual(['Zork', '2027-02-20T09:00']);
  },
);

test.each([
  ['comprar un calendario chino mañana a las 11', 'comprar un calendario chino'],
  ['llamar a Domingo mañana a las 11', 'llamar a Domingo'],
])('%s keeps the title %s', (text, title) => {
  expect(startReading().preview(text, CHOICES)).toMatchObject({ title, upcomingLocal: ['2026-12-22T11:00'] });
});

test.each([
  ['este viernes no, el siguiente a las 10', '2027-01-01 10:00'],
  ['1º/02 a las 10', '2027-02-01 10:00'],
  ['jue, 14 ene, 15:00', '2027-01-14 15:00'],
  ['15 de Nisan de 5787 a las 10', '2027-04-22 10:00'],
])('%s is %s, with no note', (text, expected) => {
  const { utcIso, notes } = startReading().time(text, CHOICES);
  expect([inBerlin(utcIso), notes]).toEqual([expected, []]);
});

test.each([
  ['44 a. C.', '-000043-01-01'],
  ['24 de agosto del 79 d. C.', '0079-08-24'],
  ['15 de Nisan de 5786', '2026-04-02'],
])('calendar_convert reads %s as %s', async (date, iso) => {
  expect((await startReading().callIn('es', 'calendar_convert', { date })).iso).toBe(iso);
});

test.each([
  ['qué hora es UTC', '09:00'],
  ['qué hora es GMT-3', '06:00'],
])('%s is answered with %s', async (text, hour) => {
  const [{ kind, title }] = await startReading().readings(text, CHOICES);
  expect([kind, title]).toEqual(['answer', expect.stringContaining(hour)]);
});
