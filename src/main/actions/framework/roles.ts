// What the narrowest role, `clocks`, is let in to. Whatever is not listed here is closed to it.
import type { Context } from '../../app/context.ts';
import type { AppEvent } from '../../app/events.ts';
import type { Role } from '../../store/tokens.ts';

export const CLOCK_ACTIONS: readonly string[] = [
  'list_clocks',
  'clock_timelines',
  'planet_time',
  'local_to_utc',
  'convert_time',
  'epoch_time',
  'epoch_to_utc',
  'list_epoch_bodies',
  'light_travel',
  'light_delays',
];

/** After each of these, the clocks may read differently. None carries any data. */
const CLOCK_EVENTS: readonly AppEvent['type'][] = ['locations_changed', 'settings_changed', 'status_changed'];

export const mayHear = (role: Role, { type }: AppEvent): boolean => role !== 'clocks' || CLOCK_EVENTS.includes(type);

/** An action among CLOCK_ACTIONS must ask this before it looks at anyone's calendar. */
export const seesCalendars = ({ role }: Context): boolean => role !== 'clocks';
