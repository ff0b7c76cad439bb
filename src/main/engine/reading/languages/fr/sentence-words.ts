// The French words that shape a sentence around its times, and those for someone's hours, trips and leave.
import { means, roles, type Entry } from '../../lexicon.ts';
import { combined } from '../common-entries.ts';

const WHAT_TIME = "quelle heure, quelle heure est-il, il est quelle heure, quelle heure il est, c'est quel jour";
const WHEN = "c'est quand, ça tombe quand, tombe quand";
const PRONOUNS = "je, j'ai, on, nous, tu, vous, il, elle, ils, elles, j'aurai, j'arrive";

export const sentenceWords = (): Entry[] => [
  ...roles({
    not: `pas, jamais, ni, au lieu de, au lieu du, plutôt que, et non, non pas, impossible, peux plus, peut plus, à la place de, à la place du`,
    ruledOut: `ne marche pas, ne va pas, ne me va pas, ne convient pas, ne me convient pas, ne m'arrange pas, ça marche pas, n'est pas possible,
      c'est pas possible, c'est mort, c'est impossible, est impossible, est annulé, est annulée, c'est annulé, ne marche plus`,
    busy: 'occupé, occupée, pris, prise, indisponible, indispo, absent, absente, en congé, en déplacement',
    moved: `déplacé, déplacée, déplacer, déplace, reporté, reportée, reporter, reporte, décalé, décalée, décaler, décale, avancé, avancée,
      repoussé, repoussée, repousser, passe`,
    anywhere: `${WHAT_TIME}, ${WHEN}, stp, svp, s'il te plaît, s'il vous plaît`,
    but: 'mais, par contre, en revanche',
    about: "à propos de, au sujet de, concernant, qu'il faut, qu'il faut que",
    that: 'que',
    personName: 'avril, noël, sam, jan',
    with: 'avec, cher, chère, salut, bonjour',
    determiner:
      "le, la, les, l', un, une, mon, ma, mes, ton, ta, tes, son, sa, ses, notre, nos, votre, vos, leur, leurs",
    pronoun: PRONOUNS,
    small: `est, es, suis, sont, sommes, êtes, sera, serait, c'est, ce, ça, cela, ai, as, avez, va, peux, peut, peut-être, pouvez, me, te, se, moi, toi,
      lui, y, ne, ok, oui, non, bien, bon, parfait, alors, donc, aussi, encore, déjà, plutôt, si, que, qui, avec, chez, par, merci, stp, svp,
      dispo, disponible, libre, possible, convient, marche, pour moi, pour toi, est-ce, est-il, t-il, là, là-bas, qu'il, plus`,
    filler: "à, au, aux, en, le, la, les, l', de, du, des, d', vers, sur, environ, locale, ici, pile",
    label: `salle, bureau, chambre, étage, porte, quai, voie, bus, ligne, train, tgv, vol, table, bâtiment, hall, page, chapitre, diapo, étape,
      ticket, facture, commande, version, sprint, phase, saison, épisode, niveau, numéro, n°, no, code, taille, anniversaire, édition, arrondissement`,
    greeting: 'bon, bonne, joyeux, joyeuse, joyeuses, belle, excellent, excellente',
    zoneOf: combined("heure, à l'heure, heure locale, fuseau, fuseau horaire", ", de, du, des, d', de l'").concat(
      ', heure locale à',
    ),
    otherZone: 'ton heure, votre heure, leur heure, son heure, chez toi, chez vous, chez eux, ton fuseau, votre fuseau',
    placeLink: combined(', est, habite, vit, travaille, basé, basée', 'à, au, aux, en, sur'),
    vague: `bientôt, tout à l'heure, tantôt, plus tard, plus tôt, un de ces jours, prochainement, ensuite, veille, avant-veille, lendemain,
      surlendemain, suivant, suivante, d'après, moins, printemps, automne, hiver, rentrée, paire, paires, impaire, impaires, pairs, impairs, bimensuel`,
    oddWeeks: 'semaine paire, semaines paires, semaine impaire, semaines impaires',
    eveningEvent: 'dîner, souper, apéro, ciné, cinéma, soirée, concert, théâtre, dodo, coucher',
    morningEvent: 'réveil, réveille, réveiller, lever, alarme, petit-déjeuner, petit-déj',
    no: 'aucun, aucune',
    wrote: 'a écrit',
    removal:
      'supprime, supprimer, efface, effacer, annule, annuler, retire, retirer, enlève, enlever, arrête, arrêter, désactive',
    addition: 'ajoute, ajouter, ajoute une horloge pour, horloge pour',
    countdown: 'minuteur, minuterie, timer, chrono, compte à rebours',
    please: "stp, svp, s'il te plaît, s'il vous plaît, merci de, peux-tu, tu peux, pouvez-vous, ok",
    remind: `rappelle-moi, rappelez-moi, rappel-moi, rappele-moi, rappelle-nous, me rappeler, fais-moi penser, faites-moi penser, fait-moi penser,
      me faire penser, rappel, rappels, ${combined('crée, créer, mets, mettre, ajoute, ajouter, programme', 'un rappel')}, n'oublie pas, ne pas oublier,
      n'oubliez pas, pense à, penser à, préviens-moi, avertis-moi`,
    timer: `${combined(', mets un, mettre un, lance un, lancer un, démarre un, règle un, mets le', 'minuteur, timer, chrono, réveil')},
      minuterie, compte à rebours, alarme, mets une alarme, réveille-moi`,
    proposal: `on peut, on pourrait, peut-on, pourrait-on, on se voit, on dit, on se retrouve, que dis-tu, que dirais-tu, que diriez-vous, ça te va,
      ça vous va, ça me va, ça te dit, te convient, vous convient, me convient, es-tu, êtes-vous, serais-tu, seriez-vous, t'es dispo, je propose,
      je suis dispo, je suis libre, je suis disponible, disons`,
    heading: 'date, heure, horaire, quand, lieu, où, début, invitation, objet, sujet, envoyé',
    question: "quel, quelle, quels, quelles, quand, combien, comment, pourquoi, qu'est-ce, à quelle, dans combien",
    asking: `combien de temps, temps, met, mettre, faut, faut-il, prend, atteindre, arriver, aller, parvenir, aller-retour, jusqu'à, jusqu'au,
      dis-moi, actuel, actuelle, aura lieu, a lieu, tombe, commence, depuis, se trouve`,
    intends: 'dois, doit, faut, devons',
    salutation: 'bonjour, bonsoir, salut, coucou, hello, cher, chère, merci, désolé, désolée',
    whatTime: `${WHAT_TIME}, heure, l'heure, heure actuelle, heure locale, quelle est l'heure, quel jour, quel jour est, quel jour sommes-nous,
      quel jour est-on, quelle date, quelle est la date, date`,
    when: `${WHEN}, quand, quand est, quand est-ce, quand tombe, quand a lieu, quand aura lieu, quand commence, date de, date du, quel jour tombe`,
    howLong: combined(
      combined('combien de jours, combien de temps', ', reste-t-il, il reste, restent'),
      "avant, jusqu'à, jusqu'au, d'ici",
    ).concat(', jours avant, dans combien de jours, dans combien de temps'),
    delay: `délai, délai lumière, temps-lumière, temps de trajet, retard, latence, décalage, signal, message, lumière, distance, à quelle distance,
      délai de communication, délai de transmission`,
    message: 'message',
    timeTaken: 'combien de temps',
    visible: "visible, visibles, voir, observable, d'ici, depuis chez moi",
    here: 'ici, chez moi',
  }),
  // "Pas" rules out the time before it only where none follows.
  ...roles({ ruledOut: 'pas, impossible, annulé, annulée, peux plus' }, { isWeak: true }),
  means(
    'idiom',
    true,
    `pourquoi pas, n'est-ce pas, ou pas, pas de souci, pas de soucis, pas de problème, pas grave, pas sûr, pas sûre, sais pas, pas mal,
    n'hésite pas, n'hésitez pas, n'oublie pas, n'oubliez pas, ne pas oublier, t'inquiète pas, à bientôt, à plus tard, à tout à l'heure, de temps en temps,
    toute la journée, la prochaine fois, la dernière fois, la première fois, dernière minute, premiers secours, prochaines étapes, après tout,
    avant tout, d'après moi, au moins, du moins, tous les deux, toutes les deux, quoi de neuf, île de pâques, bon après-midi`,
  ),
];

export const scheduleWords = (): Entry[] =>
  roles({
    works:
      'travaille, travaillent, bosse, travail, horaires, horaires de travail, heures de travail, disponible, dispo',
    lunch: 'déjeuner, déjeune, déj, pause déjeuner, pause déj, pause de midi, pause midi, pause repas, repas',
    noLunch: 'sans pause, sans pause déjeuner, pas de pause, pas de pause déjeuner, journée continue',
    pause: 'pause, pauses, coupure, indisponible, pas disponible',
    absent: `absent, absente, congé, congés, en congé, en congés, vacances, en vacances, rtt, en rtt, repos, en repos, de repos, off, malade,
      en arrêt, en arrêt maladie, en congé maladie, en congé maternité, en congé parental, ne travaille pas, travaille pas, ne bosse pas, fermé,
      pas là, n'est pas là, ne suis pas là`,
    visits: combined(
      'part, pars, va, vais, voyage, déplacement, en déplacement, en voyage, en mission, séjourne, travaille',
      'à, au, aux, en',
    ).concat(', visite, travaille depuis, télétravaille depuis'),
    is: 'est, part, pars, va, vais, suis, sont, sera, serai, seront, prend, prends, pose, fait, fais, puis, aussi, seulement, désormais, généralement, le, les',
    self: "je, moi, mes, j'ai",
  });
