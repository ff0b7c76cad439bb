// What Portuguese calls zones, and the words that only look like places.
import { wordList, type Entry } from '../../lexicon.ts';
import { namesFrom, zonesAfter } from '../iberian/entries.ts';

export const zones = (): Entry[] =>
  zonesAfter('horário, hora, fuso, no horário, pelo horário, horário padrão', {
    'America/Sao_Paulo': 'brasileiro, do Brasil, oficial de Brasília, de BSB',
    'America/Manaus': 'do Amazonas, da Amazônia',
    'America/New_York': 'do leste, da costa leste, do leste dos EUA, oriental',
    'America/Chicago': 'central, central dos EUA',
    'America/Denver': 'das montanhas',
    'America/Los_Angeles': 'do Pacífico, da costa oeste',
    'Europe/Berlin': 'da Europa Central, central europeu, alemão',
    'Europe/Lisbon': 'português, portuguesa, de Portugal continental',
    'Europe/London': 'britânico, inglês',
    'Europe/Paris': 'francês',
    'Europe/Madrid': 'espanhol',
    'America/Argentina/Buenos_Aires': 'argentino',
    'Asia/Tokyo': 'japonês',
    'Asia/Shanghai': 'chinês',
    UTC: 'universal',
  });

export const placeNames = namesFrom({
  'São Paulo': 'sp, sampa',
  'Rio de Janeiro': 'rio, rj',
  'Belo Horizonte': 'bh',
  'Salvador, Bahia': 'salvador',
  Brasília: 'bsb',
  'Porto Alegre': 'poa',
  Florianópolis: 'floripa',
  'New York City': 'nova york, nova iorque',
  Madrid: 'madri',
  'United States': 'eua',
  'Eastern Time': 'costa leste',
  'Pacific Time': 'costa oeste, pacífico',
});

export const GIVEN_NAMES =
  wordList(`adelaide, aparecida, aurora, carolina, glória, helena, israel, lorena, lourdes, mariana, marília,
  milena, nelson, olímpia, orlando, regina, salvador, santiago, santos, sofia, teresa, valéria, virgínia, vitória`);

export const NOT_PLACES =
  wordList(`abraço, abraços, abs, academia, aeroporto, água, att, aula, banco, bar, beijos, bjs, breve, café, call, cama, campo, carro, casa, centro, chat,
  cinema, clínica, clube, consulta, consultório, conta, correio, cozinha, curso, dentista, discord, empresa, então, escola, escritório,
  estação, faculdade, farmácia, feira, festa, forno, geral, hospital, hotel, igreja, loja, luz, mãe, médico, meet, mercado, mesa, metrô,
  missa, obrigada, obrigado, online, padaria, pai, pão, parque, piscina, ponto, porta, praça, praia, presencial, recepção, remoto,
  restaurante, reunião, rua, sala, shopping, skype, slack, teams, trabalho, valeu, verão, webex, whatsapp, yoga, zap, zoom`);
