// The sentences are model-written. It is Monday 21 December 2026, 10:00, in Berlin, and times are Berlin's.
import { expect, test } from 'vitest';
import { InputError } from '../../../src/main/util/errors.ts';
import { eachText, inBerlin, startReading } from '../../support/reading.ts';

const CHOICES = { language: 'pt', dateOrder: 'dmy' };

test.each(
  eachText([
    [
      '2026-12-22 15:00',
      'amanhã às três da tarde | amanha 15h | amanhã à tarde às 3 | às 15 horas de amanhã | terça-feira as 15hs | ter 22/12 15:00 | amanhã lá pelas 3 da tarde | 3ª feira, 15h00',
    ],
    [
      '2026-12-23 20:45',
      'depois de amanhã às quinze para as nove da noite | na quarta às 20h45 | nessa quarta 20:45h | dia 23 às 8 e 45 da noite | no dia vinte e três às vinte e quarenta e cinco',
    ],
    [
      '2026-12-21 13:30',
      'hoje à uma e meia da tarde | hj 13h30 | daqui a três horas e meia | daqui 3h30 | em 210 minutos',
    ],
    ['2026-12-21 09:15', 'há 45 minutos | 45 min atrás | faz quarenta e cinco minutos'],
    [
      '2026-12-28 09:00',
      'segunda que vem às 9 da manhã | na próxima semana, segunda às 9h | segunda da próxima semana, 9:00 | última segunda-feira de dezembro às 9h | daqui a uma semana às 9 da manhã',
    ],
    [
      '2027-01-15 10:00',
      'dia 15 às 10 | quinze de janeiro às dez | sexta, 15 de janeiro, 10h | dia 15 do próximo mês às 10h | terceira sexta de janeiro às 10h | 15/1 10h | dia 15 do 1 às 10 horas',
    ],
    ['2026-12-25 00:30', 'sexta às 0h30 | sexta 00:30'],
    ['2026-12-18 00:00', 'no último dia 18 | sexta passada | na última sexta | sexta-feira da semana passada'],
    ['2027-03-25 00:00', 'quinta-feira santa | três dias antes da Páscoa | na véspera do dia 26 de março'],
    ['2013-05-05 00:00', 'cinco de maio de dois mil e treze | 05/mai/2013'],
    [
      '2026-12-22 16:00',
      'amanhã ao meio-dia, horário de Brasília | amanhã 12h em Salvador | amanhã às 12h no Rio | amanhã 15h hora de Lisboa | amanhã às 10h em Nova Iorque | amanhã às 11h em Manaus | amanhã 12h em Natal',
    ],
    [
      '2026-12-23 11:00',
      'Amanhã não rola, mas quarta às 11h eu consigo | Oi! Desculpa a demora. A gente se vê quarta às 11? Abraço | No fim a consulta ficou pra quarta às 11h | não posso na terça; quarta 11h? | Fica bom pra vocês quarta, dia 23, às 11h na sala 4? | O evento acontecerá na próxima quarta-feira, 23 de dezembro, às 11h. | em vez de amanhã, quarta às 11h',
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
      'quinta das quatro às seis e meia da tarde | quinta de 16h a 18h30 | dia 24 entre as 16h e as 18h30 | na quinta das 16h até as 18h30 | quinta às 16h por duas horas e meia',
    ],
    [
      '2027-02-08 00:00 to 2027-02-13 00:00',
      'de 8 a 12 de fevereiro | do dia 8 ao dia 12 de fevereiro | entre 8 e 12 de fevereiro | 8-12 fev | de 08/02 até 12/02',
    ],
  ]),
)('%s is from %s', (text, range) => {
  const { utcIso, endIso } = startReading().time(text, CHOICES);
  expect(`${inBerlin(utcIso)} to ${inBerlin(endIso)}`).toBe(range);
});

test.each([
  'amanhã às 10h no seu horário',
  'quinta às 4',
  'amanhã às 3h',
  'antes de sexta',
  'amanhã mais tarde',
  'depois das 17h',
])('%s has a note', (text) => {
  expect(startReading().time(text, CHOICES).notes).not.toEqual([]);
});

test.each([
  'amanhã não posso',
  'daqui a pouco',
  'amanhã às 25h',
  '30 de fevereiro',
  'amanhã às 10h, horário de Xyzzy',
  'tenho dois irmãos',
])('%s is refused', (text) => {
  expect(() => startReading().time(text, CHOICES)).toThrow(InputError);
});

test.each([
  ['me lembra de ligar pro dentista depois de amanhã às 9 e meia', 'ligar pro dentista', '12-23T09:30'],
  ['por favor me lembre quinta às 18h de buscar o terno', 'buscar o terno', '12-24T18:00'],
  ['desligar o forno em 25 min', 'desligar o forno', '12-21T10:25'],
  ['pegar as crianças às cinco da tarde', 'pegar as crianças', '12-21T17:00'],
  ['amanhã 8h30 exame de sangue', 'exame de sangue', '12-22T08:30'],
  ['nadar 40 minutos às 19', 'nadar 40 minutos', '12-21T19:00'],
  ['arrumar o quarto às 18:00', 'arrumar o quarto', '12-21T18:00'],
  ['comprar 3 quilos de manga na quarta às 11h', 'comprar 3 quilos de manga', '12-23T11:00'],
  ['enviar a fatura de março amanhã às 12h', 'enviar a fatura de março', '12-22T12:00'],
  ['ver a segunda temporada hoje às 10 da noite', 'ver a segunda temporada', '12-21T22:00'],
  ['entregar o trabalho até quarta às 18h', 'entregar o trabalho', '12-23T18:00'],
  ['dipirona de 6/6h', 'dipirona', '12-21T16:00 12-21T22:00 12-22T04:00'],
  ['piano às quartas 17h30', 'piano', '12-23T17:30 12-30T17:30 01-06T17:30'],
  ['botar o lixo pra fora terça e sexta às 9 da noite', 'botar o lixo pra fora', '12-22T21:00 12-25T21:00 12-29T21:00'],
  ['antibiótico de 12 em 12 horas, 2 vezes', 'antibiótico', '12-21T22:00 12-22T10:00'],
  ['tomar ferro diariamente às 14h até dia 22', 'tomar ferro', '12-21T14:00 12-22T14:00'],
  ['colírio todo dia até amanhã às 18h', 'colírio', '12-21T18:00 12-22T18:00'],
  ['fisio toda terça às 18 até 29 de dezembro', 'fisio', '12-22T18:00 12-29T18:00'],
  ['caminhar todo dia às 20h, fora terça e quarta', 'caminhar', '12-21T20:00 12-24T20:00 12-25T20:00'],
  ['regar um dia sim, outro não, às 20h', 'regar', '12-21T20:00 12-23T20:00 12-25T20:00'],
  [
    'reunião de condomínio na segunda terça-feira de cada mês às 19h30',
    'reunião de condomínio',
    '01-12T19:30 02-09T19:30 03-09T19:30',
  ],
  ['pagar a escola todo dia 10 às 9h', 'pagar a escola', '01-10T09:00 02-10T09:00 03-10T09:00'],
  ['backup no último dia do mês às 23h', 'backup', '12-31T23:00 01-31T23:00 02-28T23:00'],
  ['feira todo sábado às 10h a partir de janeiro', 'feira', '01-02T10:00 01-09T10:00 01-16T10:00'],
  ['a cada três semanas às terças às 11h barbeiro', 'barbeiro', '12-22T11:00 01-12T11:00 02-02T11:00'],
  ['bater o ponto de segunda a quinta às 8h45', 'bater o ponto', '12-22T08:45 12-23T08:45 12-24T08:45'],
  ['alongar a cada 45 min', 'alongar', '12-21T10:45 12-21T11:30 12-21T12:15'],
  ['escrever no diário toda noite às onze', 'escrever no diário', '12-21T23:00 12-22T23:00 12-23T23:00'],
])('%s is a reminder', (text, title, times) => {
  const preview = startReading().preview(text, { ...CHOICES, count: 3 });
  expect([preview.title, preview.upcomingLocal.map((each) => each.slice(5)).join(' ')]).toEqual([title, times]);
});

test.each(
  eachText([
    [
      'answer',
      'Que horas são em Lima? | que horas sao em sp | hora em Marte | qual é o horário de Brasília? | quanto tempo um sinal leva até Saturno? | quantos dias faltam pro ano novo? | data hebraica | que dia cai 8 de março?',
    ],
    [
      'find_date',
      'quando vai ser o próximo eclipse da Lua? | Chanucá | quando é a quarta-feira de cinzas | solstício de verão',
    ],
    ['add_place', 'Ana em Lima | adicionar Montevidéu | Marco, Curitiba | Rio de Janeiro'],
    ['reminder', '10 minutos | coloca um timer de meia hora | ligar pra Ana amanhã às 17h | toda lua cheia'],
    ['show_time', 'vamos amanhã às 17h? | quinta 15h | nos vemos sábado ao meio-dia'],
  ]),
)('in the box, %s is of the kind %s', async (text, kind) => {
  expect((await startReading().readings(text, CHOICES))[0]?.kind).toBe(kind);
});

test.each([
  ['de segunda a quinta das 8h às 14h e das 15h às 18h', 'Mon–Thu 08:00–14:00, 15:00–18:00'],
  ['seg-sex 9h-18h, almoço 14h-15h', 'Mon–Fri 09:00–14:00, 15:00–18:00'],
  ['folga às sextas', 'Mon–Thu 09:00–17:00'],
  ['das 10 às 19 exceto quartas', 'Mon, Tue, Thu, Fri 10:00–19:00'],
])('%s gives the hours %s', (text, week) => {
  const { call } = startReading();
  const { id } = call('save_location', { type: 'earth', tz: 'Europe/London', label: 'Nuria' });
  const { changes } = call('read_schedule', { id, about: 'hours', text, ...CHOICES });
  const expected = call('read_schedule', { id, about: 'hours', text: week });
  expect(changes).toEqual(expected.changes);
});

test.each([
  ['de férias de 3 a 7 de maio', '2027-05-03', '2027-05-07'],
  ['folga na quarta', '2026-12-23', '2026-12-23'],
  ['viaja para Lima semana que vem', '2026-12-28', '2027-01-03'],
  ['de licença de amanhã até 8 de janeiro', '2026-12-22', '2027-01-08'],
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
  const { offer } = await callIn('pt', 'export_meeting', { locations, slots: [slot], offerTz: 'America/Lima' });
  expect(offer).toContain('março');
  for (const text of [offer, time(slot.startIso, { locations, ...CHOICES }).line])
    expect(time(text, CHOICES)).toMatchObject({ utcIso: slot.startIso, notes: [] });
  const { id } = call('save_location', locations[0]);
  const hours = (text) => call('read_schedule', { id, about: 'hours', text, ...CHOICES });
  const { summary, changes } = hours('Mon-Thu 8-16:30, Fri 8-12');
  expect(hours(summary).changes).toEqual(changes);
});

// The Chinese year 2027 starts on 6 February, so its first month has its 15th day on the 20th.
test.each(['todo mês dia 15 no calendário chinês às 09:00', 'todo mês dia 15, calendário lunar, às 09:00'])(
  '%s repeats by the Moon',
  (text) => {
    const { title, upcomingLocal } = startReading().preview(`Zork ${text}`, { ...CHOICES, from: '2027-02-06T12:00Z' });
    expect([title, upcomingLocal[0]]).toEqual(['Zork', '2027-02-20T09:00']);
  },
);

test.each([
  ['comprar pão se houver amanhã às 11', 'comprar pão se houver'],
  ['ligar pro Domingos amanhã às 11', 'ligar pro Domingos'],
])('%s keeps the title %s', (text, title) => {
  expect(startReading().preview(text, CHOICES)).toMatchObject({ title, upcomingLocal: ['2026-12-22T11:00'] });
});

test.each([
  ['sem ser essa sexta, a outra', '2027-01-01 00:00'],
  ['1º/02/2028 às 10h', '2028-02-01 10:00'],
  ['na quinta da semana que vem às 10h', '2026-12-31 10:00'],
])('%s is %s, with no note', (text, expected) => {
  const { utcIso, notes } = startReading().time(text, CHOICES);
  expect([inBerlin(utcIso), notes]).toEqual([expected, []]);
});

test.each([
  ['15 de março de 44 a.C.', '-000043-03-15'],
  ['15 de Nisan de 5786', '2026-04-02'],
])('calendar_convert reads %s as %s', async (date, iso) => {
  expect((await startReading().callIn('pt', 'calendar_convert', { date })).iso).toBe(iso);
});

test.each([
  ['que horas são UTC', '09:00'],
  ['que horas o sol se põe em Berlim', '15:5'],
])('%s is answered with %s', async (text, hour) => {
  const [{ kind, title }] = await startReading().readings(text, CHOICES);
  expect([kind, title]).toEqual(['answer', expect.stringContaining(hour)]);
});

test('a "quinta" that belongs to someone is Thursday only with a note', () => {
  expect(startReading().preview('churrasco na quinta do tio às 13h', CHOICES).noteIds).toContain('reading.word_as_day');
});
