import { findJoinUrl, isPlainHttps } from '../../../shared/join-link.ts';
import { all, textOf, type Component } from './components.ts';

/** Outlook adds a Teams link to every meeting by itself, so a link that someone put in the location goes before it. */
const PROPERTIES = [
  'X-GOOGLE-CONFERENCE',
  'LOCATION',
  'X-MICROSOFT-SKYPETEAMSMEETINGURL',
  'URL',
  'DESCRIPTION',
  'SUMMARY',
];

export function joinUrlOf(event: Component): string | undefined {
  // An event lists its telephone numbers as conferences too.
  const conference = all(event, 'CONFERENCE')
    .map(({ value }) => value.trim())
    .find(isPlainHttps);
  const text = PROPERTIES.map((name) => textOf(event, name)).join('\n');
  return findJoinUrl(text, conference);
}
