import { findJoinUrl } from '../../../shared/join-link.ts';
import { textOf, type Component } from './components.ts';

/** A description often has other links too, so the properties that are meant for the call come first. */
const PROPERTIES = [
  'CONFERENCE',
  'X-GOOGLE-CONFERENCE',
  'X-MICROSOFT-SKYPETEAMSMEETINGURL',
  'LOCATION',
  'URL',
  'DESCRIPTION',
  'SUMMARY',
];

export function joinUrlOf(event: Component): string | undefined {
  return findJoinUrl(PROPERTIES.map((name) => textOf(event, name)).join('\n'));
}
