// What happened to a body at the start of its epoch. The table of epochs has the keys.
import { msg, placeNamed, type Message } from '../../../shared/message.ts';
import { bodyNamed } from '../bodies/catalog.ts';

const discoveredBy = (astronomer: string): Message => msg('{astronomer} discovers it', { astronomer });

export const EPOCH_EVENTS = {
  antiquity: msg('Known since antiquity; counted from the year in which Galileo turned a telescope on the planets'),
  venera7: msg('{probe} lands', { probe: placeNamed('Venera 7') }),
  viking1: msg('{probe} lands', { probe: placeNamed('Viking 1') }),
  herschelSighting: msg('William Herschel first sees it'),
  galle: msg('Johann Galle finds it where Le Verrier predicted'),
  hall: msg('Asaph Hall discovers it, by the date in Washington'),
  apartFromEuropa: msg('Galileo first sees it apart from {moon}', { moon: bodyNamed('europa') }),
  apartFromIo: msg('Galileo first sees it apart from {moon}', { moon: bodyNamed('io') }),
  galileo: discoveredBy('Galileo'),
  huygens: discoveredBy('Christiaan Huygens'),
  huygensProbe: msg('The Huygens probe lands'),
  herschel: discoveredBy('William Herschel'),
  kuiper: discoveredBy('Gerard Kuiper'),
  lassell: discoveredBy('William Lassell'),
} satisfies Record<string, Message>;
