import { nameLookup } from '../engine/names.ts';
import { createToken, getAccess, listTokens, revokeToken, saveAccess } from './access.ts';
import { exportBackup, restoreBackup } from './backup.ts';
import { calendarCycle, calendarHolidays, calendarSearch } from './calendar-cycles.ts';
import { calendarAdd, calendarConvert, calendarDifference, calendarRange, listCalendars } from './calendars.ts';
import { clockTimelines, listClocks } from './clocks.ts';
import { convertCoordinates, timeScales } from './conversions.ts';
import type { Action } from './core/action.ts';
import { darianConvert } from './darian.ts';
import { ephemeris } from './ephemeris.ts';
import { epochTime, epochToUtc, listEpochBodies } from './epochs.ts';
import { deleteGroup, listGroups, saveGroup } from './groups.ts';
import { holidayRegions } from './holidays.ts';
import { horizonsBodies, horizonsParse, horizonsQuantities, horizonsQuery, horizonsSites } from './horizons.ts';
import { exportLocations, importLocations } from './import.ts';
import { cancelJob, listJobs } from './jobs.ts';
import { lightDelays, lightTravel, listBodies, listConjunctions } from './light.ts';
import {
  deleteLocation,
  listLocations,
  reorderLocations,
  restoreLocation,
  saveLocation,
  searchPlaces,
} from './locations.ts';
import { exportMeeting } from './meeting-export.ts';
import { meetingHeatMap } from './meeting-heat-map.ts';
import { meetingSeries } from './meeting-series.ts';
import { meetingWindows, nextMeetingSlot } from './meetings.ts';
import {
  deleteReminder,
  dismissReminder,
  listReminders,
  restoreReminder,
  saveReminder,
  snoozeReminder,
} from './reminders.ts';
import { sendWindows } from './send-windows.ts';
import { getSettings, saveSettings } from './settings.ts';
import { solarPlot } from './solar-plot.ts';
import { solarConfiguration } from './solar.ts';
import { appStatus, dismissDataNotice } from './status.ts';
import { surfaceTargets } from './surface.ts';
import { localToUtc, planetTime } from './time.ts';

/** The one list of actions. An action added here appears in every transport. */
export const ACTIONS = [
  planetTime,
  localToUtc,
  listClocks,
  clockTimelines,
  lightTravel,
  lightDelays,
  listConjunctions,
  listBodies,
  nextMeetingSlot,
  meetingWindows,
  meetingHeatMap,
  meetingSeries,
  sendWindows,
  exportMeeting,
  holidayRegions,
  searchPlaces,
  saveLocation,
  listLocations,
  reorderLocations,
  deleteLocation,
  restoreLocation,
  importLocations,
  exportLocations,
  saveGroup,
  listGroups,
  deleteGroup,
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
  solarConfiguration,
  solarPlot,
  ephemeris,
  surfaceTargets,
  convertCoordinates,
  timeScales,
  horizonsQuery,
  horizonsParse,
  horizonsBodies,
  horizonsSites,
  horizonsQuantities,
  listJobs,
  cancelJob,
  getSettings,
  saveSettings,
  exportBackup,
  restoreBackup,
  createToken,
  listTokens,
  revokeToken,
  getAccess,
  saveAccess,
  appStatus,
  dismissDataNotice,
] as const;

export const findAction = nameLookup<Action>(
  'action',
  ACTIONS.map((action) => [action.name, action]),
);

type Declared = (typeof ACTIONS)[number];
export type ActionName = Declared['name'];
export type InputOf<Name extends ActionName> = Extract<Declared, { name: Name }>['example'];
export type OutputOf<Name extends ActionName> = Awaited<ReturnType<Extract<Declared, { name: Name }>['call']>>;
