// What Spanish calls zones, and the words that only look like places.
import { wordList, type Entry } from '../../lexicon.ts';
import { namesFrom, zonesAfter } from '../iberian/entries.ts';

export const zones = (): Entry[] =>
  zonesAfter('hora, horario, tiempo, hora estándar', {
    'Europe/Madrid': 'peninsular, española, peninsular española, de la península',
    'Atlantic/Canary': 'canaria, insular canaria',
    'Europe/Berlin': 'central europea, centroeuropea, de Europa central, alemana',
    'Europe/London': 'británica, inglesa',
    'Europe/Paris': 'francesa',
    'Europe/Rome': 'italiana',
    'Europe/Lisbon': 'portuguesa',
    'America/New_York': 'del este, de la costa este, del este de EE. UU., del este de Estados Unidos',
    'America/Denver': 'de la montaña',
    'America/Los_Angeles': 'del Pacífico, de la costa oeste',
    'America/Mexico_City': 'del centro de México, mexicana, centro de México, CDMX',
    'America/Mexico_City America/Chicago': 'del centro, central',
    'America/Bogota': 'colombiana',
    'America/Lima': 'peruana',
    'America/Santiago': 'chilena',
    'America/Caracas': 'venezolana',
    'America/Guayaquil': 'ecuatoriana',
    'America/La_Paz': 'boliviana',
    'America/Asuncion': 'paraguaya',
    'America/Montevideo': 'uruguaya',
    'America/Havana': 'cubana',
    'America/Santo_Domingo': 'dominicana',
    'America/Sao_Paulo': 'brasileña',
    'Asia/Tokyo': 'japonesa',
    UTC: 'universal, universal coordinado',
  });

export const placeNames = namesFrom({
  'Mexico City': 'cdmx, df',
  'Buenos Aires': 'bs as, bsas, caba',
  Barcelona: 'bcn',
  'Canary Islands': 'canarias',
  'United States': 'eeuu, ee uu',
  'Eastern Time': 'costa este',
  'Pacific Time': 'costa oeste, pacífico',
});

export const GIVEN_NAMES =
  wordList(`alba, alejandría, américa, asunción, aurora, belén, carmen, carolina, concepción, dolores,
  esperanza, florencia, guadalupe, irene, israel, león, lorena, lourdes, luna, marta, mercedes, milán, montserrat, paloma, pilar,
  rosario, salvador, santiago, sofía, sol, trinidad, valeria, victoria, virginia`);

export const NOT_PLACES =
  wordList(`abrazo, abrazos, agua, auto, avión, banco, bar, besos, bici, bus, café, cafetería, calle, cama, campo, casa, cena, centro,
  chat, cine, cita, clase, clínica, coche, cocina, cole, colegio, comida, consulta, correo, curso, despacho, directo, discord,
  entonces, escuela, estación, fiesta, general, gimnasio, gracias, gym, horno, hospital, hotel, iglesia, invierno, junta, línea, llamada, luz,
  mamá, médico, meet, mercado, mesa, metro, misa, oficina, online, pan, papá, parque, persona, piscina, piso, playa, plaza,
  presencial, principio, puerta, punto, recepción, remoto, restaurante, reunión, sala, saludos, serio, skype, slack, súper, taller, taxi, té,
  teams, tienda, total, trabajo, tren, uni, universidad, vale, verano, verdad, vivo, webex, whatsapp, yoga, zoom`);
