// What a header means, from its words: `Business Country/Region`, `profile.real_name`, `Start (UTC)`.
import { foldName, nameKey } from '../../util/names.ts';
import type { Meaning } from './meanings.ts';

/** Where several columns have one meaning, that whose header stands earlier here is preferred. */
const HEADERS: Record<Exclude<Meaning, 'ignored'>, string> = {
  label: `label, real name, full name, display name, formatted name, name, name formatted, person, who, member,
    team member, teammate, colleague, employee, worker, staff, staff member, contact, participant, attendee,
    last name first name, first name last name, descriptor, anzeigename, mitarbeiter, nom complet, nombre completo,
    nome completo, nombre, nome, nom, naam, namn, navn, imię i nazwisko, фио, сотрудник, имя, ім'я, 姓名, 名字, 名称, 员工,
    氏名, 名前, 이름, 성명`,
  firstName: 'first name, given name, forename, first, vorname, prénom, voornaam, förnamn, imię, 名',
  lastName: `last name, surname, family name, last, nachname, nom de famille, apellido, apellidos, sobrenome, cognome,
    achternaam, efternamn, nazwisko, фамилия, 姓`,
  otherName: `preferred name, nickname, known as, file as, user, user name, login, handle, user principal name, email,
    email address, mail, role, job title, position`,
  zone: `iana zone, iana time zone, iana, tz, time zone, tzid, time zone sid key, zone, zone info, tz label, zeitzone,
    fuseau horaire, zona horaria, fuso horário, fuso orario, tijdzone, tidszon, strefa czasowa, часовой пояс, 时区, 時區,
    タイムゾーン, 시간대`,
  offset: `utc offset, gmt offset, offset, time zone offset, offset from utc, offset hours, offset minutes,
    offset seconds, utc, gmt`,
  city: `city, town, locality, municipality, city state, city country, location, place, place name, where, based in, based, base,
    office location, office, site, workplace, campus, branch, hub, physical delivery office name, building, stadt, ort,
    standort, wohnort, arbeitsort, büro, ville, lieu, bureau, ciudad, ubicación, oficina, cidade, localização, città,
    sede, stad, plaats, locatie, miasto, город, місто, офис, 城市, 地点, 所在地, 都市, 勤務地, 市区町村, 도시, 근무지, 위치`,
  address:
    'address, formatted address, address formatted, full address, adresse, dirección, endereço, адрес, 地址, 住所, 주소',
  state: `state, province, state or province, state province, province state, state region, country subdivision level 1,
    administrative area, prefecture, canton, bundesland, provincia, estado, область, 省, 省份, 都道府県`,
  country: `country, country or region, country region, country territory, country iso, land, pays, país, paese, kraj,
    страна, країна, 国家, 國家, 国, 국가`,
  region: 'region, usage location, county, territory, регион, 地区, 지역',
  planet: 'planet, body, planète, planeta, 惑星, 行星',
  mission: 'mission',
  latitude: 'latitude, lat',
  longitude: 'longitude, lon, long, lng',
  tzOffset: 'tz offset',
  weekZone: 'week zone',
  hours: `hours, office hours, core hours, shift, schedule, availability, arbeitszeit, horaires, horario, часы работы,
    工作时间, 勤務時間, 근무시간`,
  workStart: `start, start time, starts, start hour, from, begin, begins, shift start, day start, hours start,
    hours start time, hours from, available from, beginn, von, début, inicio`,
  workEnd: `end, end time, ends, end hour, to, until, finish, finish time, shift end, day end, hours end, hours end time,
    hours to, available to, available until, ende, bis, fin`,
  breaks:
    'lunch, lunch break, lunch time, break, breaks, mittagspause, pausen, pauses, déjeuner, pausas, descansos, almuerzo, almoço, 休憩, 午休',
  workWeek: 'week',
  workDays: `days, work days, days of week, hours days of week, arbeitstage, jours de travail, jours ouvrés, días laborables,
    dias de trabalho, dias úteis, 勤務日, 工作日`,
  holidays: `holidays, holiday, public holidays, bank holidays, holiday calendar, holiday region, feiertage, jours fériés,
    festivos, feriados, 祝日, 节假日`,
  daysOff: `days off, day off, time off, out of office, ooo, pto, vacation, leave, weekend, urlaub, freie tage, congés,
    días libres, vacaciones, folgas, férias, 休暇, 休假`,
  trips:
    'trips, trip, travel, travel dates, travelling, traveling, reisen, voyages, déplacements, viajes, viagens, 出張, 出差',
  status: `status, active, enabled, account type, user type, recipient type, recipient type details, type, kind`,
  inactive: `deleted, deactivated, disabled, suspended, archived, inactive, terminated, block credential,
    sign in blocked, termination date, terminated at, deleted at, deleted date time, deletion time,
    soft deletion time stamp, deactivated date, leaving date, exit date`,
  bot: 'bot, app user, workflow bot, resource account, service account',
};

const words = (list: string): Set<string> => new Set(list.split(/\s+/));

/** These words can stand before a header without changing what it means. */
const QUALIFIERS = words(`work working business office primary main current default local preferred legal employee
  employment worker user member person contact staff account profile attributes properties fields data custom info details
  node value settings mailbox address addresses location locations site name names home personal private residence
  residential other mailing postal is of the your my active usual hours 1 2 3`);
/** These can stand after one. */
const SUFFIXES = words(
  'name names code id value text descriptor label long short display iana normalized attributes 1 2 3',
);
/** A header with one of these is about somebody or something else. */
const FOREIGN = words(`manager managers supervisor supervisory reports assistant spouse partner emergency birth
  birthplace origin citizenship nationality passport visa tax bank billing shipping company organization organizations
  entity department team group cost phone phones mobile dial calling ip previous former created modified creator
  photo image url type line street zip postcode marital enterprise`);
const HOME = words('home personal private residence residential');
const OTHER = words('other mailing 2 3');

/** These are understood anywhere in a header, as in "Which time zone are you in?". */
const LOOSE: readonly [RegExp, Meaning][] = [
  [/\b(?:utc|gmt|zone|tz) offset\b/, 'offset'],
  [/\b(?:time ?zone|tz)\b/, 'zone'],
  [/\bcity\b/, 'city'],
  [/\bcountry\b/, 'country'],
  [/(?<!data )\blocation\b(?! id)|^where .*\b(?:based|located|live|work)\b/, 'city'],
  [/\bwork(?:ing)? hours\b/, 'hours'],
];

const BY_KEY = new Map(
  Object.entries(HEADERS).flatMap(([meaning, list]) =>
    list.split(/,\s+/).map((header, rank) => [nameKey(header), { meaning: meaning as Meaning, rank }] as const),
  ),
);

export interface Header {
  readonly meaning: Meaning;
  /** Of two columns with one meaning, that of the lower rank is preferred. */
  readonly rank: number;
  /** A person can have several addresses, whose parts must not be mixed: 0 is work, 1 home and 2 any other. */
  readonly site: number;
  /** Only some of the header's words were understood. */
  readonly isLoose?: boolean;
}

const MAX_HEADER_LENGTH = 160;
const LOOSE_RANK = 1000;
const BRACKETS = /\([^()]*\)|\[[^[\]]*\]/g;

export function headerWords(header: string): string[] {
  const spaced = header.replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)/gu, ' ');
  return foldName(spaced).split(' ').filter(Boolean);
}

function matchPhrase(all: readonly string[]): Omit<Header, 'site'> | undefined {
  const found: (Omit<Header, 'site'> & { isVague: boolean })[] = [];
  for (let end = all.length; end > 0 && (end === all.length || SUFFIXES.has(all[end] ?? '')); end--) {
    for (let start = 0; start < end && (start === 0 || QUALIFIERS.has(all[start - 1] ?? '')); start++) {
      const match = BY_KEY.get(all.slice(start, end).join(''));
      if (!match) continue;
      const [before, after] = [all.slice(0, start), all.slice(end)];
      const isOfPlace = before.some((word) => /^(?:office|site|locations?|address(?:es)?)$/.test(word));
      // "Location name" and "Employee ID" are not a person's name.
      if (/^label$|Name$/.test(match.meaning) && (isOfPlace || after.some((word) => /^(?:id|code)$/.test(word))))
        continue;
      if (/^(?:status|inactive)$/.test(match.meaning) && (isOfPlace || after.includes('text'))) continue;
      if (match.meaning === 'holidays' && after.some((word) => word !== 'code')) continue;
      // A building's id often holds its city's code. Any other id is only a key.
      if (match.meaning === 'city' && after.includes('id') && !all.includes('building')) continue;
      const meaning = match.meaning === 'region' && before.join().includes('address') ? 'state' : match.meaning;
      found.push({
        meaning,
        rank: match.rank + (start + after.length) / 10,
        isVague: match.meaning === 'label' && start > 0,
      });
    }
  }
  const best = found.find(({ isVague, meaning }) => !isVague || found.every((other) => other.meaning === meaning));
  return best && { meaning: best.meaning, rank: best.rank };
}

/** Splits off the zone in which a header says that its hours are: `Start (UTC)`, `Hours in CET`, `end_utc`. */
export function headerZone(header: string): { rest: string; zone?: string } {
  const match =
    /[([]\s*(?:in )?([^()[\]]+)[)\]]\s*$/.exec(header) ??
    /(?:[ _](?:in )?|(?<=[a-z]))((?:UTC|GMT|Utc|utc|gmt)(?: ?[+-][\d:]+)?|[A-Z]{1,4}T)$/.exec(header);
  return match ? { rest: header.slice(0, match.index), zone: match[1] } : { rest: header };
}

export function readHeader(header: string): Header | undefined {
  if (header.length > MAX_HEADER_LENGTH) return undefined;
  const all = headerWords(header.replace(BRACKETS, ' ').replace(/#$/, ' id'));
  const noted = headerWords(header);
  const site = noted.some((word) => HOME.has(word)) ? 1 : noted.some((word) => OTHER.has(word)) ? 2 : 0;
  const ofHours = matchPhrase(headerWords(headerZone(header.trim()).rest));
  if (ofHours && /^(?:hours|workStart|workEnd)$/.test(ofHours.meaning)) return { ...ofHours, site: 0 };
  // Microsoft's "Preferred data location" is where a mailbox is stored.
  const exact = all.join(' ').endsWith('data location') ? undefined : matchPhrase(all);
  if (exact) return { ...exact, site };
  // Google keeps the office among the details of a person's job.
  if (/^organizations? \d location$/.test(all.join(' '))) return { meaning: 'city', rank: LOOSE_RANK, site: 0 };
  if (all.some((word) => FOREIGN.has(word))) return undefined;
  // A JSON path can lead through keys that say nothing: `hr.record.state`.
  const inner = /^[^\s.]+\.(\S.*)$/.exec(header)?.[1];
  const nested = inner === undefined ? undefined : readHeader(inner);
  if (nested && !/^(?:label|otherName|status|inactive|bot|workStart|workEnd|planet|mission)$/.test(nested.meaning))
    return { ...nested, rank: nested.rank + 1, site: /^\d+\./.test(inner ?? '') ? 2 : Math.max(site, nested.site) };
  const [, meaning] = LOOSE.find(([pattern]) => pattern.test(all.join(' '))) ?? [];
  return meaning && { meaning, rank: LOOSE_RANK, site, isLoose: true };
}

/** Tells whether a JSON key leads to somebody or something other than the people of the list. */
export const isForeignKey = (key: string): boolean => headerWords(key).some((word) => FOREIGN.has(word));
