import { findAction } from '../../src/main/actions/index.ts';
import { startReminders } from './reminders.ts';

/** It is Monday, 10:00, in Berlin. Expected dates are counted on a printed calendar. */
export const MONDAY = { now: '2026-12-21T09:00Z', zone: 'Europe/Berlin' };

export function startReading(options = {}) {
  const started = startReminders({ ...MONDAY, ...options });
  const { call } = started;
  return {
    ...started,
    /** Runs an action as the header Orrery-Language would. */
    callIn: async (language, name, input) => findAction(name).call(input, { ...started.service.context, language }),
    time: (text, rest = {}) => call('convert_time', { text, ...rest }),
    preview: (text, rest = {}) => call('preview_reminder', { text, ...rest }),
    readings: async (text, rest = {}) => (await call('read_text', { text, ...rest })).readings,
  };
}

/** Writes an instant as Berlin's wall time, by the runtime's own zone rules. */
export const inBerlin = (iso) => new Date(iso).toLocaleString('sv', { timeZone: 'Europe/Berlin' }).slice(0, 16);

/** Each row has an expected value, and the texts that must give it between bars. */
export const eachText = (rows) =>
  rows.flatMap(([expected, texts]) => texts.split(' | ').map((text) => [text, expected]));

/** A long row of texts between bars may run over several lines. */
export const textsOf = (texts) => texts.split(/ \|\s+/);
