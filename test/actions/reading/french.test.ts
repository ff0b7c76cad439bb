// The French sentences are model-written. Their values are counted on a calendar from Monday 21 December 2026, 10:00, in Berlin.
import { expect, test } from 'vitest';
import { inBerlin, startReading, textsOf } from '../../support/reading.ts';

const options = { language: 'fr', dateOrder: 'dmy' };

test.each([
  [
    '2026-12-22 15:00',
    `demain à 15h | demain 15 h | Demain, 15h00 | demain à trois heures de l'après-midi | demain vers 15h |
    demain aprem à 3h | mar. 15h | mardi 22 à 15h | le 22 à 15h | le 22/12 à 15:00 |
    mardi 22 décembre 2026 à 15 h 00 | le vingt-deux decembre a quinze heures | demain 15h pile |
    demain à partir de 15h | demain après-midi à 15 heures | 22.12.2026 15h | pour demain 15h |
    demain a 3h de l aprem | le mardi 22 déc. à 15h`,
  ],
  [
    '2026-12-22 08:00',
    `demain matin à 8h | demain matin 8 heures | mardi matin à huit heures | demain à 8h du mat |
    à 8h demain matin`,
  ],
  [
    '2026-12-23 14:30',
    `après-demain à 14h30 | apres demain 14 h 30 | mercredi à deux heures et demie |
    mercredi à quatorze heures trente | mer 14h30 | mercredi 2h et demie de l'après-midi`,
  ],
  [
    '2026-12-22 15:45',
    `demain à quatre heures moins le quart | demain à 16h moins le quart | demain à trois heures trois quarts |
    demain quinze heures quarante-cinq`,
  ],
  ['2026-12-22 15:50', 'demain à quatre heures moins dix | demain 16h moins 10'],
  ['2026-12-22 12:30', 'demain midi et demi | demain à midi trente | demain midi 30'],
  ['2026-12-22 13:00', "demain à une heure de l'après-midi | demain à 13 heures | demain à une heure"],
  ['2026-12-21 12:00', 'ce midi | aujourd’hui midi | ajd à 12h | aujourdhui à midi'],
  ['2026-12-21 20:00', 'ce soir à 8h | ce soir 20h | à huit heures du soir | à 8 heures ce soir | à vingt heures'],
  ['2026-12-22 02:00', 'cette nuit à 2h | à 2h du matin | à deux heures du mat'],
  [
    '2026-12-21 10:15',
    `dans un quart d'heure | dans 15 mn | d'ici un quart d’heure | dans quinze minutes | dans 1/4 d'heure`,
  ],
  ['2026-12-21 10:45', "dans trois quarts d'heure | dans 45min"],
  [
    '2026-12-21 11:30',
    `dans une heure et demie | dans 1h30 | dans une heure trente | dans 1 heure et 30 minutes |
    dans environ 90 minutes`,
  ],
  ['2026-12-21 12:00', "dans 2h | dans deux heures | d'ici 2 heures"],
  ['2026-12-21 09:30', 'il y a une demi-heure | il y a 30 minutes'],
  [
    '2026-12-28',
    `aujourd'hui en huit | dans une semaine | lundi prochain | lundi de la semaine prochaine |
    la semaine prochaine lundi | début de la semaine prochaine | en début de semaine prochaine | le 28`,
  ],
  ['2026-12-29', 'demain en huit | mardi en 8 | mardi 29'],
  ['2026-12-18', 'vendredi dernier | vendredi passé | il y a trois jours | vendredi de la semaine dernière'],
  ['2026-12-19', 'avant-hier | avant hier'],
  ['2026-12-26 19:00', 'samedi soir à 7h | sam. 19h | sam 26/12 19h | ce samedi à 19h | le lendemain de Noël à 19h'],
  [
    '2026-12-31',
    `à la Saint-Sylvestre | à la fin du mois | fin décembre | le dernier jour de l'année | en fin d'année |
    le trente et un décembre`,
  ],
  [
    '2027-01-15',
    `mi-janvier | le 15 janv. | 15/1 | le 15.01 | le quinze janvier deux mille vingt-sept |
    le troisième vendredi de janvier | ven. 15/01/27 | le 15 du mois prochain |
    le 3e vendredi du mois de janvier`,
  ],
  ['2027-01-29', 'le dernier vendredi de janvier'],
  ['2027-03-26', 'Vendredi saint | deux jours avant Pâques | le vendredi avant Pâques'],
  ['2027-05-06', "le jeudi de l'Ascension | à l'Ascension"],
  ['2026-12-24 18:00', 'la veille de Noël à 18h | jeudi en fin de journée à 18h'],
  ['2027-12-21', 'dans un an'],
  [
    '2026-12-22 09:00 to 2026-12-22 11:00',
    `demain de 9h à 11h | demain 9h-11h | demain entre 9 et 11 heures | demain de neuf à onze heures |
    demain à 9h pendant deux heures | demain 9h pour 2h | demain matin de 9 à 11`,
  ],
  ['2026-12-22 20:00 to 2026-12-22 22:00', 'demain de 8h à 10h du soir | demain soir de 8h à 10h'],
  ['2026-12-22 09:00 to 2026-12-23 17:00', 'du mardi 22 à 9h au mercredi 23 à 17h | de mardi 9h à mercredi 17h'],
  ['2026-12-22 15:00 to 2026-12-22 15:30', 'réunion de 30 min demain à 15h | demain 30 minutes à 15h'],
  [
    '2026-12-22 07:00',
    `demain 15h à Tokyo | demain 15h heure japonaise | demain à 15h, heure du Japon | demain 15h au Japon |
    demain 15h (heure de Tokyo)`,
  ],
  [
    '2026-12-22 15:00',
    `demain 9h heure de New York | demain 9h HNE | demain 16h heure d'Athènes | demain 16h au Caire |
    demain 15h au bureau | demain 15h en Suisse | demain 15h heure française | demain 9h à Montréal`,
  ],
  [
    '2026-12-23 15:00',
    `Mardi je ne peux pas, mais mercredi à 15h oui | Je ne suis pas dispo demain. On dit mercredi 15h ? |
    pas demain, plutôt mercredi 15h | mercredi 15h au lieu de mardi |
    La réunion est reportée de mardi à mercredi 15h. | Bonjour Anne, mercredi à 15h, ça te va ? Bonne journée |
    Pourquoi pas mercredi à 15h ? | Mardi je suis pris, mercredi 15h c'est bon |
    Demain c'est mort, mercredi 15h ?`,
  ],
  ['2027-01-01 10:00', 'vendredi dans une semaine à 10h'],
  ['2026-12-21 16:00', "après 16h | après 16 heures | d'ici 16h | à 16h avant le départ"],
  ['2026-12-21 10:00 to 2026-12-23 10:00', 'les 2 prochains jours'],
  ['2026-12-22 06:00', "demain 9h à l'île Maurice | demain 9h à La Réunion"],
  ['2027-02-15', '15 2 2027 | le 15 02'],
  ['2026-12-27 02:00', 'dans la nuit de samedi à dimanche à 2h'],
  ['2026-12-22 13:00', 'demain 9h à Rio de Janeiro'],
  ['2026-12-21 10:10', 'dans une dizaine de minutes'],
  ['2027-03-05', '5 mar 2027'],
])('%s is read from its sentences', (expected, texts) => {
  const { time } = startReading();
  for (const text of textsOf(texts)) {
    const { utcIso, endIso } = time(text, options);
    const read = endIso ? `${inBerlin(utcIso)} to ${inBerlin(endIso)}` : inBerlin(utcIso);
    // A day with no hour is compared as a day.
    expect(expected.includes(':') ? read : read.slice(0, 10), text).toBe(expected);
  }
});

test.each(['demain ça ne marche pas', 'le 31 février', 'demain à 15h75', 'demain 15h heure de Xyzzyville'])(
  '%s is refused',
  (text) => {
    expect(() => startReading().time(text, options)).toThrow(expect.objectContaining({ field: 'text' }));
  },
);

test.each(['demain 15h chez toi', 'mardi suivant à 15h', "l'hiver prochain à 15h", 'demain 15h à Xyzzyville'])(
  '%s is not read in silence',
  (text) => {
    expect(startReading().time(text, options).notes).not.toEqual([]);
  },
);

test.each([
  [
    'sortir le chien',
    '12-21T19:00',
    `sortir le chien ce soir à 7h | aujourd'hui 19h sortir le chien | Rappelle-moi de sortir le chien à 19h |
    rappelle moi à 19h de sortir le chien stp | n'oublie pas de sortir le chien à 19h |
    Fais-moi penser à sortir le chien ce soir à 19h`,
  ],
  [
    'appeler Sam',
    '12-22T16:00',
    `appeler Sam demain à 16h | rappelle-moi d'appeler Sam demain 16h | le 22 décembre à 16h appeler Sam`,
  ],
  [
    'rendre le rapport',
    '12-25T12:00',
    `rendre le rapport pour vendredi midi | rendre le rapport d'ici vendredi 12h |
    rendre le rapport avant vendredi midi`,
  ],
  ['pâtes', '12-21T10:12', 'pâtes 12 min | pâtes dans douze minutes'],
  ['Minuteur', '12-21T10:10', 'minuteur 10 minutes | mets un minuteur de 10 min | minuteur pour dix minutes'],
  ['dîner avec Paul', '12-22T20:00', 'dîner avec Paul demain à 8h'],
  [
    'yoga',
    '12-22T18:00 12-24T18:00 12-29T18:00',
    `yoga les mardis et jeudis à 18h | yoga tous les mardis et les jeudis 18h | yoga le mardi et le jeudi à 18h |
    yoga chaque mardi et chaque jeudi à 18h`,
  ],
  [
    'chorale',
    '12-22T20:00 12-29T20:00 01-05T20:00',
    `chorale tous les mardis soir à 8h | chorale le mardi soir à 20h | chorale chaque semaine le mardi à 20h |
    tous les mardis à 20h chorale`,
  ],
  [
    'sprint',
    '12-22T09:00 01-05T09:00 01-19T09:00',
    `sprint un mardi sur deux à 9h | sprint tous les 15 jours le mardi à 9h |
    sprint une semaine sur deux le mardi à 9h | sprint le mardi à 9h toutes les 2 semaines`,
  ],
  [
    'comité',
    '01-07T19:00 02-04T19:00 03-04T19:00',
    `comité tous les premiers jeudis du mois à 19h | comité chaque 1er jeudi du mois 19h |
    comité le 1er jeudi de chaque mois à 19h`,
  ],
  [
    'loyer',
    '01-15T09:00 02-15T09:00 03-15T09:00',
    `loyer tous les 15 du mois | loyer le 15 de chaque mois | le 15 de chaque mois loyer |
    loyer chaque mois le 15`,
  ],
  [
    'bilan',
    '12-31T09:00 01-31T09:00 02-28T09:00',
    `bilan chaque fin de mois | bilan à la fin de chaque mois | bilan le dernier jour de chaque mois`,
  ],
  [
    'cachets',
    '12-21T20:00 12-22T08:00 12-22T20:00',
    `cachets tous les jours à 8h et 20h | cachets deux fois par jour à 8h et à 20h |
    cachets tous les jours matin et soir à 8h`,
  ],
  [
    'footing',
    '12-22T07:00 12-24T07:00 12-25T07:00',
    `footing tous les matins à 7h sauf le mercredi | footing en semaine à 7h sauf mercredi |
    footing tous les jours à 7h mais pas le mercredi | footing du lundi au vendredi à 7h sauf les mercredis`,
  ],
  [
    'pommade',
    '12-21T20:00 12-22T20:00',
    `pommade tous les jours à 20h jusqu'à demain inclus | pommade pendant 2 jours tous les soirs à 8h |
    pommade chaque jour à 20h, 2 fois | pommade tlj 20h jusqu'au 22`,
  ],
  [
    'cours',
    '01-06T18:00 01-13T18:00',
    `cours les mercredis à 18h du 6 au 13 janvier |
    cours à partir de janvier tous les mercredis à 18h jusqu'au 15 janvier`,
  ],
  ['aérer', '12-21T10:30 12-21T11:00 12-21T11:30', 'aérer toutes les demi-heures | toutes les 30 minutes aérer'],
  [
    'arroser',
    '12-21T18:00 12-23T18:00 12-25T18:00',
    'arroser un jour sur deux à 18h | arroser tous les deux jours à 18h',
  ],
  [
    'anniversaire de mamie',
    '03-05T09:00 03-05T09:00 03-05T09:00',
    'anniversaire de mamie tous les ans le 5 mars | anniversaire de mamie chaque 5 mars',
  ],
  [
    'brunch',
    '12-26T11:00 12-27T11:00 01-02T11:00',
    'brunch tous les week-ends à 11h | brunch les samedis et dimanches à 11h',
  ],
  ['aller à la mer', '12-26T10:00', 'aller à la mer samedi à 10h'],
  ['footing', '12-23T07:00 12-25T07:00 12-28T07:00', 'footing lun, mer, ven 7h | footing lun/mer/ven à 7h'],
  ['cours', '12-22T18:00 12-29T18:00', 'cours les deux prochains mardis à 18h'],
])('the reminder %s comes at %s', (title, times, texts) => {
  const { preview } = startReading();
  for (const text of textsOf(texts)) {
    const read = preview(text, { ...options, count: 3 });
    expect([read.title, read.upcomingLocal.map((each) => each.slice(5)).join(' ')], text).toEqual([title, times]);
  }
});

test.each([
  'poubelles tous les mardis à 7h les semaines paires',
  "sport tous les jours sauf s'il pleut",
  "sport chaque lundi jusqu'à épuisement",
  'sport trois fois par semaine',
])('%s is refused, and not saved as a part of itself', (text) => {
  expect(() => startReading().preview(text, options)).toThrow(expect.objectContaining({ code: 'invalid_rule' }));
});

test.each([
  [
    'answer',
    'Tokyo',
    `Quelle heure est-il à Tokyo ? | il est quelle heure a tokyo | heure à Tokyo | heure de Tokyo ? |
    À Tokyo il est quelle heure ?`,
  ],
  [
    'answer',
    'Mars',
    `Combien de temps met un signal pour atteindre Mars ? | délai lumière vers Mars |
    distance entre la Terre et Mars | Quelle heure est-il sur Mars ?`,
  ],
  ['answer', '1[.,][23]\\s', 'délai du signal vers la Lune'],
  [
    'find_date',
    '2027',
    `Quand est Pâques ? | c'est quand la prochaine éclipse solaire | Pâques c'est quand ? |
    Quand commence le ramadan ? | date de la Pentecôte 2027`,
  ],
  ['answer', '25 décembre', 'Combien de jours avant Noël ?'],
  ['answer', '16:5', 'coucher du soleil à Lyon demain'],
  ['answer', 'vendredi', 'Quel jour tombe le 5 mars ?'],
  ['answer', '5787', "aujourd'hui dans le calendrier hébraïque"],
  ['answer', '2 août 2027', 'prochaine éclipse solaire visible à Paris'],
  ['add_place', 'Graphiste', 'Graphiste à Londres | Graphiste, Genève | Graphiste au Japon | Graphiste en Allemagne'],
  ['reminder', 'dentiste', 'dentiste demain 15h | dentiste le 5/1 à 9h30 | le 5 janvier dentiste'],
  ['show_time', '15:00', 'Demain 15h, ça te va ? | demain 15h'],
])('the box gives %s with %j', async (kind, words, texts) => {
  const { readings } = startReading();
  for (const text of textsOf(texts)) {
    const [first] = await readings(text, options);
    expect(first, text).toMatchObject({ kind, understood: expect.stringMatching(words) });
  }
});

test.each(['supprime le rappel', 'supprimer Tokyo'])('%s adds nothing', async (text) => {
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
    'lun.–jeu. 09:00–17:00; ven. 09:00–13:00',
    'lun-jeu 9h-17h, ven 9h-13h | du lundi au jeudi de 9h à 17h, le vendredi de 9h à 13h',
  ],
  [
    'lun.–ven. 08:00–12:00, 13:00–16:30',
    `8h-16h30, pause déjeuner 12h-13h | en semaine de 8h à 12h et de 13h à 16h30 |
    de 8h à 16h30 avec une pause de midi à 13h`,
  ],
  ['lun.–jeu. 09:00–17:00', 'ne travaille pas le vendredi | repos les vendredis | lun-ven sauf ven'],
  ['dim.–jeu. 09:00–17:00', 'du dimanche au jeudi'],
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
    `Design lead est à Tokyo la semaine prochaine | Design lead sera au Japon du 28/12 au 3/1 |
    Design lead part à Tokyo la semaine prochaine`,
  ],
  [
    '2027-01-04',
    '2027-01-08',
    'off',
    `Design lead est en congé du 4 au 8 janvier | Design lead en vacances du 4 au 8/1 |
    Design lead est absente à partir du 4 janvier pour 5 jours`,
  ],
  ['2026-12-23', '2026-12-23', 'off', "Design lead est en RTT mercredi | Design lead n'est pas là après-demain"],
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
  '2nd weekday of every month 9:00',
  'FREQ=MONTHLY;BYDAY=-2FR at 09:00',
  'FREQ=MONTHLY;BYDAY=-3FR at 09:00',
  'FREQ=YEARLY;BYYEARDAY=100 at 09:00',
])('the description of %s is read back as the same reminder', async (text) => {
  const { callIn, preview } = startReading();
  const { description, upcomingIso } = await callIn('fr', 'preview_reminder', { text: `Zork ${text}`, ...options });
  expect(description).not.toMatch(/every|rule|last/i);
  expect(preview(`Zork ${description}`, options), description).toMatchObject({ title: 'Zork', upcomingIso });
});

test('a copied line, an offer and a summary of hours are read back', async () => {
  const { call, callIn, time } = startReading();
  const locations = [{ type: 'earth', tz: 'Asia/Tokyo' }];
  const slot = { startIso: '2027-03-09T09:00:00.000Z', endIso: '2027-03-09T09:30:00.000Z' };
  const { offer } = await callIn('fr', 'export_meeting', { locations, slots: [slot], offerTz: 'America/Lima' });
  for (const text of [offer, time(slot.startIso, { locations, ...options }).line])
    expect(time(text, options), text).toMatchObject({ utcIso: slot.startIso, notes: [] });
  const { id } = call('save_location', locations[0]);
  const hours = (text) => call('read_schedule', { id, about: 'hours', text, ...options });
  const { summary, changes } = hours('Mon-Thu 8-16:30, Fri 8-12');
  expect(hours(summary).changes).toEqual(changes);
});

test('a part of the day that may mean each day is pointed out', () => {
  const { preview } = startReading();
  expect(preview('cachets le matin à 8h', options)).toMatchObject({
    upcomingLocal: ['2026-12-22T08:00'],
    noteIds: ['reading.habit_once'],
  });
  for (const text of textsOf(
    'cachets tous les jours le matin à 8h | cachets à 8h du matin | cachets demain matin à 8h',
  ))
    expect(preview(text, options).notes, text).toEqual([]);
});

test.each([
  ['sam. 19h', '2026-12-26 19:00'],
  ['ven 15:00', '2026-12-25 15:00'],
  ['mar. 14h', '2026-12-22 14:00'],
])('with English set, %s keeps its weekday', (text, expected) => {
  const { utcIso, noteIds } = startReading().time(text);
  expect([inBerlin(utcIso), noteIds]).toEqual([expected, ['reading.language']]);
});

test('the time is asked for where a saved person is', async () => {
  const { call, readings } = startReading();
  call('save_location', { type: 'earth', tz: 'Asia/Tokyo', label: 'Lena' });
  const [{ kind, understood }] = await readings('il est quelle heure chez Lena', options);
  expect([kind, understood]).toEqual(['answer', expect.stringContaining('18:00')]);
});

test('a number after "pour" counts people', () => {
  expect(startReading().preview('réserver une table pour 4 demain midi', options)).toMatchObject({
    title: 'réserver une table pour 4',
    upcomingLocal: ['2026-12-22T12:00'],
  });
});

test('"dem" is tomorrow, and its 25th hour is refused', () => {
  const { time } = startReading();
  expect(inBerlin(time('dem 10h', options).utcIso)).toBe('2026-12-22 10:00');
  expect(() => time('demain 25h', options)).toThrow(/25h/);
});
