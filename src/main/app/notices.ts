// What the user should know about this installation.
import manifest from '../../../package.json' with { type: 'json' };
import { msg, type MessageValue } from '../../shared/message.ts';
import { DAY_MS, MINUTE_MS } from '../../shared/units.ts';
import rules from '../engine/time/zone-rules-date.json' with { type: 'json' };
import { shownLabel } from '../engine/places/appearance.ts';
import { ZONE_RULES_VERSION } from '../engine/time/zone-rules.ts';
import { findZone, fixedZone } from '../engine/time/zones.ts';
import { IS_PACKAGED } from '../host/installation.ts';
import { systemOffsetMinutes } from '../host/system-offset.ts';
import type { Context } from './context.ts';
import { homePlace } from './home.ts';

/** A notice that was dismissed comes back when its key changes. */
export interface Notice {
  readonly key: string;
  readonly text: MessageValue;
}

export const ZONE_RULES_DATE = rules.date;
const MAX_RULES_AGE_MS = 365 * DAY_MS;

function staleRules(nowMs: number): Notice | undefined {
  const years = Math.floor((nowMs - Date.parse(ZONE_RULES_DATE)) / MAX_RULES_AGE_MS);
  if (years < 1) return undefined;
  return {
    key: `old-rules ${ZONE_RULES_VERSION} ${years}`,
    text: msg(
      "Orrery's time zone rules ({version}) are over a year old, and some countries may have changed their clocks since. Update Orrery.",
      { version: ZONE_RULES_VERSION },
    ),
  };
}

async function disagreement(context: Context): Promise<Notice | undefined> {
  const home = homePlace(context);
  const { clock } = home;
  const theirs = await systemOffsetMinutes(clock.id);
  // The computer answered for a moment of the last minute, in which the clocks may have changed.
  const [before, ours = 0] = [MINUTE_MS, 0].map((agoMs) => findZone(clock.id).offset(Date.now() - agoMs));
  if (theirs === undefined || theirs === ours || theirs === before) return undefined;
  return {
    key: `offset ${clock.id} ${theirs} ${ours}`,
    text: msg(
      'This computer has {place} at {systemOffset}, but Orrery has it at {ownOffset}. One of them has old time zone rules: update both.',
      { place: shownLabel(home), systemOffset: fixedZone(theirs).name, ownOffset: fixedZone(ours).name },
    ),
  };
}

/** Windows puts each new tray icon out of sight, and lets only the user bring it out. */
export function trayHint(platform: NodeJS.Platform, isDesktop: boolean): Notice | undefined {
  if (platform !== 'win32' || !isDesktop) return undefined;
  return {
    key: 'hidden-icons',
    text: msg(
      "Windows hides new tray icons behind the ^ on the taskbar. Drag Orrery's clocks from there onto the taskbar to keep them in view.",
    ),
  };
}

/** Returns the runtime's version, if this is a package that was built on another Electron than the project names. */
export function testRuntime(): string | undefined {
  const { electron } = process.versions;
  return IS_PACKAGED && Number.parseInt(electron) < Number.parseInt(manifest.dependencies.electron.slice(1))
    ? electron
    : undefined;
}

export async function currentNotices(context: Context): Promise<Notice[]> {
  const runtime = testRuntime();
  const notices = [
    ...context.troubles.list(),
    runtime === undefined
      ? undefined
      : {
          key: 'test-build',
          text: msg('This is a test build on Electron {version}. It is not meant for use.', { version: runtime }),
        },
    await disagreement(context),
    staleRules(context.nowMs()),
    trayHint(process.platform, context.isDesktop),
  ];
  const dismissed = context.store.settings.get('dismissedNotices');
  return notices.flatMap((notice) => (notice && !dismissed.includes(notice.key) ? notice : []));
}
