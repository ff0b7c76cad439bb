import type { Language } from '../../shared/languages.ts';
import type { MessageValue } from '../../shared/message.ts';
import type { TimeStyle } from '../../shared/time-style.ts';
import type { CalendarId } from '../engine/calendars/ids.ts';
import type { LocalWork } from '../engine/meetings/local-work.ts';
import type { NamedShift } from '../engine/meetings/team-shifts.ts';
import type { Location } from '../engine/places/place.ts';
import { Repository } from './database.ts';

export const THEMES = ['system', 'light', 'dark'] as const;
export const DEFAULT_PORT = 3001;

interface StoredRoster {
  locationId: number;
  earth?: { placeName: string; tz: string };
  days?: number;
  followsEarth?: boolean;
  workStart?: number;
  workEnd?: number;
  shifts?: NamedShift[];
}

export interface Settings {
  /** Each of these four is null while it follows the system. */
  language: Language | null;
  hours: TimeStyle['hours'] | null;
  dateOrder: TimeStyle['dateOrder'] | null;
  firstWeekday: TimeStyle['firstWeekday'] | null;
  reminderSound: boolean;
  /** How long before each event of home's calendars to tell of it. Null tells of none. */
  eventLeadMinutes: number | null;
  /** Tentative events and unanswered invitations are then neither the next event nor announced. */
  skipTentativeEvents: boolean;
  /** This is one of Electron's accelerators. */
  popoverShortcut: string | null;
  showSeconds: boolean;
  theme: (typeof THEMES)[number];
  /** The saved location that is home. */
  homeId: number | null;
  /** The saved location that moves with the system's zone for as long as it is home. */
  systemLocationId: number | null;
  pinnedIds: number[];
  /** The spacecraft among the clocks, in their order. */
  spacecraft: { horizonsId: string; isPinned: boolean }[];
  /** The calendars whose date is shown beside the clocks. */
  calendars: CalendarId[];
  /** Whether the pages and the tray leave out the planets and the other calendars. */
  earthOnly: boolean;
  /** Whether Clocks still asks the questions of the first start. Only a new file begins with them. */
  showWelcome: boolean;
  /** The city that home had when the system's zone last took it away, so that it can come back. */
  homeCity: Pick<Location, 'tz' | 'placeName' | 'latitude' | 'longitude'> | null;
  /** What the Shift roster view shows. */
  roster: StoredRoster | null;
  port: number;
  startAtLogin: boolean;
  tokensOn: boolean;
  allowedOrigins: string[];
  /** What the user has yet to be told about the data file. Earlier releases stored it as English text. */
  dataNotice: MessageValue | null;
  /** Whether the system has been told to start the app at login. */
  hasLoginItem: boolean;
  /** The executable of the installed app, once that has run on this data. */
  installedProgram: string | null;
  dismissedNotices: string[];
  window: { bounds: { x: number; y: number; width: number; height: number }; isMaximized: boolean } | null;
  /** Whether the first-start locations were added, so that deleting them all does not bring them back. */
  seeded: boolean;
  /** Whether the offer to give saved places their own days off is over. A new file needs none. */
  localWorkOffered: boolean;
  /** What that offer gave to each place, so that it can be undone. */
  adoptedLocalWork: (LocalWork & { id: number })[];
  /** The tzdata release by which the reminders' times were worked out. */
  zoneRulesVersion: string | null;
}

export const DEFAULT_SETTINGS: Settings = {
  language: null,
  hours: null,
  dateOrder: null,
  firstWeekday: null,
  // This is what each system does with any other notification.
  reminderSound: process.platform !== 'linux',
  popoverShortcut: null,
  eventLeadMinutes: null,
  skipTentativeEvents: false,
  showSeconds: true,
  theme: 'system',
  homeId: null,
  systemLocationId: null,
  pinnedIds: [],
  spacecraft: [],
  calendars: ['mayan_long_count', 'mayan_tzolkin', 'bali_pawukon'],
  earthOnly: false,
  showWelcome: false,
  homeCity: null,
  roster: null,
  port: DEFAULT_PORT,
  startAtLogin: false,
  tokensOn: false,
  allowedOrigins: [],
  dataNotice: null,
  hasLoginItem: false,
  installedProgram: null,
  dismissedNotices: [],
  window: null,
  seeded: false,
  localWorkOffered: false,
  adoptedLocalWork: [],
  zoneRulesVersion: null,
};

export class SettingsRepository extends Repository {
  get<Name extends keyof Settings>(name: Name): Settings[Name] {
    const json = this.column<string>('SELECT json FROM settings WHERE name = ?', name)[0];
    return json === undefined ? DEFAULT_SETTINGS[name] : (JSON.parse(json) as Settings[Name]);
  }

  read(): Settings {
    const rows = this.rows<{ name: string; json: string }>('SELECT name, json FROM settings');
    return {
      ...DEFAULT_SETTINGS,
      ...Object.fromEntries(rows.map(({ name, json }) => [name, JSON.parse(json) as unknown])),
    };
  }

  change(changes: Partial<Settings>): void {
    for (const [name, value] of Object.entries<unknown>(changes)) {
      if (value !== undefined)
        this.run('INSERT OR REPLACE INTO settings (name, json) VALUES (?, ?)', name, JSON.stringify(value));
    }
  }
}
