import { nameLookup } from '../util/names.ts';
import * as backup from './backup/backup.ts';
import * as calendars from './calendars/calendars.ts';
import * as cycles from './calendars/cycles.ts';
import * as darian from './calendars/darian.ts';
import { calendarHolidays } from './calendars/holidays.ts';
import * as clocks from './clocks/clocks.ts';
import * as epochs from './clocks/epochs.ts';
import * as spacecraft from './clocks/spacecraft.ts';
import * as time from './clocks/time.ts';
import * as conversions from './ephemeris/conversions.ts';
import * as ephemeris from './ephemeris/ephemeris.ts';
import * as horizons from './ephemeris/horizons.ts';
import * as light from './ephemeris/light.ts';
import * as overTime from './ephemeris/over-time.ts';
import * as surface from './ephemeris/surface.ts';
import { timeScales } from './ephemeris/time-scales.ts';
import * as trajectories from './ephemeris/trajectories.ts';
import { listEvents } from './feeds/events.ts';
import * as feeds from './feeds/feeds.ts';
import * as sharing from './feeds/sharing.ts';
import type { Action } from './framework/action.ts';
import * as groups from './locations/groups.ts';
import * as holidays from './locations/holidays.ts';
import * as teamLists from './locations/import.ts';
import * as localWork from './locations/local-work.ts';
import * as locations from './locations/locations.ts';
import { delayedAgenda } from './meetings/agenda.ts';
import * as meetingExport from './meetings/export.ts';
import * as heatMap from './meetings/heat-map.ts';
import { checkMeeting, meetingTimeline } from './meetings/planner.ts';
import { shiftRoster } from './meetings/roster.ts';
import * as meetings from './meetings/search.ts';
import * as sendWindows from './meetings/send-windows.ts';
import * as series from './meetings/series.ts';
import { convertTime } from './reading/convert-time.ts';
import { readSchedule } from './reading/read-schedule.ts';
import { readText } from './reading/read-text.ts';
import * as reminders from './reminders/reminders.ts';
import { findDate } from './sky/find-date.ts';
import { planetTracks } from './sky/planet-tracks.ts';
import * as sky from './sky/sky-events.ts';
import * as solar from './solar/configuration.ts';
import * as plot from './solar/plot.ts';
import * as access from './system/access.ts';
import * as installation from './system/installation.ts';
import * as jobs from './system/jobs.ts';
import * as settings from './system/settings.ts';
import * as status from './system/status.ts';

/** The one list of actions. An action added here appears in every transport. */
export const ACTIONS_BY_SUBJECT = {
  Clocks: [
    time.planetTime,
    time.localToUtc,
    convertTime,
    readText,
    readSchedule,
    clocks.listClocks,
    clocks.clockTimelines,
    spacecraft.saveSpacecraft,
    spacecraft.listSpacecraft,
    spacecraft.deleteSpacecraft,
  ],
  Meetings: [
    meetings.nextMeetingSlot,
    meetings.meetingWindows,
    heatMap.meetingHeatMap,
    meetingTimeline,
    checkMeeting,
    series.meetingSeries,
    sendWindows.sendWindows,
    delayedAgenda,
    meetingExport.exportMeeting,
    shiftRoster,
  ],
  'People and places': [
    holidays.holidayRegions,
    holidays.listDaysOff,
    localWork.daysOffOffer,
    localWork.adoptDaysOff,
    localWork.undoAdoptDaysOff,
    localWork.declineDaysOff,
    locations.searchPlaces,
    locations.saveLocation,
    locations.listLocations,
    locations.reorderLocations,
    locations.deleteLocation,
    locations.restoreLocation,
    teamLists.importLocations,
    teamLists.exportLocations,
    groups.saveGroup,
    groups.listGroups,
    groups.deleteGroup,
  ],
  Reminders: [
    reminders.saveReminder,
    reminders.previewReminder,
    reminders.listReminders,
    reminders.snoozeReminder,
    reminders.skipReminder,
    reminders.pauseReminder,
    reminders.dismissReminder,
    reminders.deleteReminder,
    reminders.restoreReminder,
  ],
  "People's own calendars": [
    feeds.saveFeed,
    feeds.listFeeds,
    feeds.refreshFeeds,
    listEvents,
    feeds.deleteFeed,
    feeds.restoreFeed,
    sharing.exportReminders,
    sharing.shareFeed,
    sharing.listFeedKeys,
    sharing.revokeFeedKey,
  ],
  'Calendar systems and epoch clocks': [
    calendars.calendarConvert,
    cycles.calendarSearch,
    calendarHolidays,
    findDate,
    calendars.calendarAdd,
    calendars.calendarDifference,
    calendars.calendarRange,
    cycles.calendarCycle,
    calendars.listCalendars,
    darian.darianConvert,
    epochs.epochTime,
    epochs.epochToUtc,
    epochs.listEpochBodies,
  ],
  'The solar system': [
    sky.listSkyEvents,
    planetTracks,
    light.lightTravel,
    overTime.lightDelays,
    overTime.listConjunctions,
    light.listBodies,
    trajectories.listTrajectories,
    trajectories.updateTrajectories,
    trajectories.deleteTrajectory,
    trajectories.restoreTrajectory,
    solar.solarConfiguration,
    plot.solarPlot,
    ephemeris.ephemeris,
    surface.surfaceTargets,
    conversions.convertCoordinates,
    timeScales,
    horizons.horizonsQuery,
    horizons.horizonsParse,
    horizons.horizonsBodies,
    horizons.horizonsSites,
    horizons.horizonsQuantities,
  ],
  'Settings, data and access': [
    jobs.listJobs,
    jobs.cancelJob,
    settings.getSettings,
    settings.saveSettings,
    backup.exportBackup,
    backup.restoreBackup,
    access.createToken,
    access.listTokens,
    access.revokeToken,
    access.getAccess,
    access.saveAccess,
    status.appStatus,
    status.dismissDataNotice,
    installation.listNotices,
    installation.dismissNotice,
    installation.getInstallation,
    installation.installCommand,
  ],
} as const;

export const ACTIONS = Object.values(ACTIONS_BY_SUBJECT).flat();

export const findAction = nameLookup<Action>(
  'action',
  ACTIONS.map((action) => [action.name, action]),
);

type Declared = (typeof ACTIONS)[number];
export type ActionName = Declared['name'];
export type InputOf<Name extends ActionName> = Extract<Declared, { name: Name }>['example'];
export type OutputOf<Name extends ActionName> = Awaited<ReturnType<Extract<Declared, { name: Name }>['call']>>;
