import { nameLookup } from '../engine/names.ts';
import { calendarCycle, calendarHolidays, calendarSearch } from './calendar-cycles.ts';
import { calendarAdd, calendarConvert, calendarDifference, calendarRange, listCalendars } from './calendars.ts';
import { clockTimelines, listClocks } from './clocks.ts';
import type { Action } from './core/action.ts';
import { darianConvert } from './darian.ts';
import { epochTime, epochToUtc, listEpochBodies } from './epochs.ts';
import { lightTravel } from './light.ts';
import {
  deleteLocation,
  listLocations,
  reorderLocations,
  restoreLocation,
  saveLocation,
  searchPlaces,
} from './locations.ts';
import { meetingHeatMap, meetingWindows, nextMeetingSlot } from './meetings.ts';
import {
  deleteReminder,
  dismissReminder,
  listReminders,
  restoreReminder,
  saveReminder,
  snoozeReminder,
} from './reminders.ts';
import { getSettings, saveSettings } from './settings.ts';
import { appStatus } from './status.ts';
import { localToUtc, planetTime } from './time.ts';

/** The one list of actions. An action added here appears in every transport. */
export const ACTIONS = [
  planetTime,
  localToUtc,
  listClocks,
  clockTimelines,
  lightTravel,
  nextMeetingSlot,
  meetingWindows,
  meetingHeatMap,
  searchPlaces,
  saveLocation,
  listLocations,
  reorderLocations,
  deleteLocation,
  restoreLocation,
  saveReminder,
  listReminders,
  snoozeReminder,
  dismissReminder,
  deleteReminder,
  restoreReminder,
  calendarConvert,
  calendarSearch,
  calendarHolidays,
  calendarAdd,
  calendarDifference,
  calendarRange,
  calendarCycle,
  listCalendars,
  darianConvert,
  epochTime,
  epochToUtc,
  listEpochBodies,
  getSettings,
  saveSettings,
  appStatus,
] as const;

export const findAction = nameLookup<Action>(
  'action',
  ACTIONS.map((action) => [action.name, action]),
);

type Declared = (typeof ACTIONS)[number];
export type ActionName = Declared['name'];
export type InputOf<Name extends ActionName> = Extract<Declared, { name: Name }>['example'];
export type OutputOf<Name extends ActionName> = Awaited<ReturnType<Extract<Declared, { name: Name }>['call']>>;
