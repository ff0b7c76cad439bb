// The German words that shape a sentence around its times, and those for someone's hours, trips and leave.
import { means, roles, type Entry } from '../../lexicon.ts';
import { combined } from '../common-entries.ts';

const POSSESSIVES = combined('mein, dein, sein, unser, ihr', ', e, en, em, er', '');
const REMIND = combined('erinnere, erinner, erinnre, erinnern sie', 'mich, uns');
const MOVED = 'verschoben, verschieben, verlegt, verlegen, vorverlegt, vorgezogen, geändert, verschiebt';
/** German puts these verbs last. */
const REMOVE = 'löschen, entfernen, abbrechen, stoppen, ausschalten';
const WHAT_TIME = `wie spät, wie spät ist es, wie spät ist's, wie viel uhr, wieviel uhr, wie viel uhr ist es, wieviel uhr ist es,
  welche uhrzeit, welche zeit`;
const FOR_WHOM = ', mir, uns, es, es mir, bei mir, bei uns, es bei mir, für mich';

export const sentenceWords = (): Entry[] => [
  ...roles({
    not: 'nicht, nie, niemals, statt, anstatt, anstelle von, keinesfalls, auf keinen fall, weder, keine zeit',
    ruledOut: `${combined(combined('geht, passt, klappt', FOR_WHOM), 'nicht, leider nicht')}, kann ich nicht, kann ich leider nicht,
      können wir nicht, fällt aus, fällt leider aus, entfällt, ist abgesagt, ist schlecht, ist ungünstig, nicht möglich`,
    busy: 'beschäftigt, verplant, verhindert, ausgebucht, belegt, im urlaub, unterwegs',
    moved: `${MOVED}, verschiebe`,
    anywhere: `${MOVED}, ${REMOVE}, ${WHAT_TIME}, bitte, erinnern, hinzu, hinzufügen`,
    but: 'aber, sondern, jedoch, dafür',
    about: 'wegen, über, bzgl., bezüglich, daran, dran, an, an den, an die, an das, ans',
    that: 'dass',
    personName: 'jan, august, juli, nikolaus, silvester',
    with: 'mit, liebe, lieber, hallo, hi',
    determiner: `der, die, das, den, dem, des, ein, eine, einen, einem, im, am, zum, zur, beim, ${POSSESSIVES}`,
    pronoun: 'ich, wir, du, ihr, sie, er, es',
    small: `uns, mir, dir, euch, mich, dich, ihnen, ist, sind, bin, bist, seid, war, wäre, wird, werden, hat, habe, hab, hast, haben,
      habt, hätte, kann, kannst, können, könnt, könnte, könnten, soll, sollen, will, wollen, würde, bitte, passt, geht, ginge, gehts, klappt,
      dann, denn, doch, noch, schon, auch, also, mal, ja, nein, ok, okay, gut, super, gern, gerne, leider, vielleicht, vllt., evtl.,
      eventuell, wieder, wie, was, wo, da, so, für mich, bei mir, bei dir, danke, eigentlich, gerade, aktuell, erst, immer, mit, aus, an,
      treffen, telefonieren, sprechen, reden, kommen, starten, anfangen, machen, passen, gehen`,
    filler:
      'um, am, in, im, den, dem, der, des, von, vom, zum, zur, gegen, etwa, ca, so, zeit, uhr, ortszeit, hier, meiner, unserer, jeweils, pünktlich',
    label: `raum, zimmer, saal, gleis, bahnsteig, bus, linie, zug, ice, flug, gate, tisch, platz, halle, haus, gebäude, etage, stock,
      seite, kapitel, folie, top, ticket, rechnung, bestellung, version, sprint, phase, runde, staffel, folge, klasse, nummer,
      nr., größe, geburtstag, jubiläum, versuch`,
    greeting: 'guten, gute, frohe, frohes, fröhliche, schönes, schönen, schöne',
    zone: 'zeit, ortszeit, zeitzone, uhrzeit',
    zoneOf: 'ortszeit, ortszeit in, zeitzone',
    otherZone: 'deiner zeit, eurer zeit, ihrer zeit, seiner zeit, deine zeit, eure zeit, ihre zeit, zeitzone',
    placeLink: 'in, im, aus, auf, auf dem, in der, in den, ist in, sitzt in, wohnt in, arbeitet in, lebt in',
    vague: `bald, demnächst, gleich, nachher, später, früher, irgendwann, danach, darauf, vorhin, neulich, übernächst, tags, folgetag,
      vortag, vorabend, folgewoche, vorwoche, sommer, winter, herbst, frühling, frühjahr, ferien, c.t., gerader, geraden, ungerade, ungeraden`,
    oddWeeks: combined(
      'gerade, geraden, gerader, ungerade, ungeraden, ungerader',
      'woche, wochen, kw, kalenderwoche, kalenderwochen',
    ),
    eveningEvent: 'abendessen, abendbrot, kino, party, konzert, kneipe, theater, bett, bier, stammtisch, elternabend',
    morningEvent: 'aufstehen, wecker, wecken, weck, wecke, frühstück',
    no: 'kein, keine, keinen',
    wrote: 'schrieb',
    removal: `${REMOVE}, lösche, lösch, entferne, stopp, stoppe`,
    addition: 'uhr für, neue uhr, neue uhr für, füge, hinzu, hinzufügen',
    countdown: 'timer, countdown, kurzzeitwecker, eieruhr',
    please: 'bitte, hey, ok',
    remind: `${REMIND}, ${combined(REMIND, 'bitte')}, kannst du mich, könntest du mich, kannst du mich bitte, erinnern, daran erinnern, mich erinnern, mich daran erinnern, erinnerung, erinnerungen, neue erinnerung,
      erstelle eine erinnerung, nicht vergessen, vergiss nicht, denk dran, denk daran, dran denken, sag mir bescheid, todo`,
    timer: `${combined(combined(', stell, stelle, stell einen, stelle einen, stell den, stelle den, starte einen, setze einen', 'timer, wecker'), ', auf')},
      countdown, alarm, weck mich, wecke mich`,
    proposal: `lass uns, lasst uns, können wir, könnten wir, wollen wir, sollen wir, wie wäre es, wie wär's, wie wärs, was hältst du,
      passt dir, passt euch, passt ihnen, passt es, passt mir, hast du, habt ihr, haben sie, treffen wir uns, sehen wir uns, bis dann,
      geht bei mir, geht bei dir, ich hätte, ich kann, würde passen`,
    heading:
      'termin, datum, zeit, uhrzeit, ortszeit, wann, wo, ort, beginn, einladung, betreff, thema, gesendet, wie spät, viel uhr, wieviel uhr',
    question: 'was, wann, wie, welche, welcher, welches, welchen, wo, wer, warum, wieviel, wieviele',
    asking: `wie lange, lange, braucht, brauchen, dauert, benötigt, entfernt, weg, hin und zurück, zurück, momentan, derzeit, bis, nach, zu,
      sag mir, aktuelle, groß, findet, statt, fällt, beginnt, gibt, ein, eine`,
    intends: 'muss, müssen, soll, sollte',
    salutation: 'hallo, hi, hey, moin, servus, liebe, lieber, sehr geehrte, sehr geehrter, danke, sorry',
    whatTime: `${WHAT_TIME}, uhrzeit, aktuelle uhrzeit, aktuelle zeit, ortszeit, zeit, datum, welcher tag, welcher tag ist,
      welcher wochentag ist, welches datum, welches datum ist, was ist, was für ein tag ist`,
    when: 'wann, wann ist, wann sind, wann war, wann beginnt, an welchem tag ist, auf welchen tag fällt',
    howLong: combined(
      combined(
        'wie lange, wie lang, wie viele tage, wieviele tage, wie viel tage',
        ', noch, ist es, ist es noch, sind es, sind es noch, dauert es, dauert es noch',
      ),
      'bis, bis zum, bis zur, bis zu',
    ).concat(', tage bis'),
    delay: `lichtlaufzeit, signallaufzeit, laufzeit, lichtzeit, verzögerung, signalverzögerung, lichtverzögerung, latenz, signal,
      funksignal, nachricht, licht, wie weit, entfernung, abstand`,
    message: 'nachricht',
    timeTaken: 'wie lange, wie lang',
    visible: 'sichtbar, sichtbare, sehen, zu sehen, von hier, von hier aus, bei uns',
    here: 'hier, zu hause, zuhause, bei mir',
  }),
  // "Nicht" rules out the time before it only where none follows.
  ...roles({ ruledOut: 'nicht, keine zeit, schlecht, ungünstig, abgesagt' }, { isWeak: true }),
  means(
    'idiom',
    true,
    `guten morgen, warum nicht, wenn nicht, falls nicht, oder nicht, nicht vergessen, vergiss nicht, nicht sicher, weiß nicht, nicht wahr,
    bis dann, bis bald, bis später, bis gleich, bis dahin, ab und zu, nach wie vor, vor allem, vor ort, nach hause, auf jeden fall,
    den ganzen tag, nächstes mal, letztes mal, zum ersten mal, erste hilfe, noch einmal, auf einmal, für alle, an alle, wir alle, euch alle,
    nächste schritte, gib acht, hallo zusammen, so weit`,
  ),
];

export const scheduleWords = (): Entry[] =>
  roles({
    works: 'arbeitet, arbeite, arbeiten, arbeitszeit, arbeitszeiten, bürozeiten, erreichbar, verfügbar',
    lunch: 'mittag, mittagspause, mittagessen, macht mittag, macht mittagspause, mache mittagspause',
    noLunch: 'keine mittagspause, ohne mittagspause, ohne pause, keine pause',
    pause: 'pause, pausen, nicht erreichbar, nicht verfügbar',
    absent: `frei, urlaub, im urlaub, in urlaub, auf urlaub, ferien, in den ferien, abwesend, weg, nicht da, nicht im büro, außer haus, krank,
      krankgeschrieben, elternzeit, in elternzeit, im mutterschutz, arbeitet nicht, arbeite nicht, geschlossen, ooo`,
    visits: `besucht, reist nach, reise nach, fliegt nach, fliege nach, fährt nach, fahre nach, dienstreise nach, geschäftsreise nach,
      auf dienstreise in, auf geschäftsreise in, dienstreise, arbeitet in, arbeite in, arbeitet aus, arbeite aus, nach`,
    is: 'ist, fliegt, fliege, fährt, fahre, reist, reise, bin, sind, hat, habe, hab, haben, macht, mache, nimmt, nehme, wird, sein, dann, jetzt, auch, nur, immer, meist, meistens, jeweils',
    self: 'ich, meine, mein',
  });
