import { formatInstant } from '../../../shared/wall-clock.ts';
import { isObservance } from '../../engine/calendars/observances.ts';
import { isFrequent } from '../../engine/reminders/rule-times.ts';
import { spacecraftIn, type Trigger } from '../../engine/reminders/trigger.ts';
import type { SecretRef } from '../../host/key-store.ts';
import { sha256 } from '../../host/secrets.ts';
import type { Settings } from '../../store/settings.ts';
import type { UserData } from '../../store/user-data.ts';
import type { Context } from '../context.ts';
import { firingBody } from '../reminders/firing-text.ts';
import { timeStyle } from '../time-style.ts';
import { backedUpSettings, BACKUP_FORMAT, BACKUP_VERSION, type Backup } from './format.ts';
import { packText } from './packed-text.ts';

/** An older release would refuse these, or restore them with other days off. */
function hasNewKinds({ locations, reminders }: UserData, { calendars }: Settings): boolean {
  return (
    locations.some(({ weekZone }) => weekZone) ||
    reminders.some(({ trigger }) => ['festival', 'sky'].includes(trigger.occasion.kind)) ||
    calendars.some((id) => id === 'chinese' || id === 'islamic_umalqura')
  );
}

function needsVersion4({ occasion }: Trigger): boolean {
  if (occasion.kind === 'festival') return isObservance(occasion.name);
  if (occasion.kind !== 'rule') return occasion.kind === 'holiday' || spacecraftIn(occasion) !== undefined;
  return (
    isFrequent(occasion) || occasion.rrule.includes('RSCALE') || (occasion.exceptDays ?? occasion.counted) !== undefined
  );
}

export const addressIdOf = ({ id }: SecretRef): string => sha256(id).toString('hex', 0, 16);

export function takeBackup(context: Context): Backup {
  const { store } = context;
  return store.read(() => {
    const data = store.userData.snapshot();
    const packed = (text: string | undefined): string | undefined => text && packText(text);
    const feeds = store.feeds.list().map(({ id, name, kind, locationId, email, host, secret }) => ({
      id,
      name,
      kind,
      locationId,
      email,
      host,
      addressId: secret && addressIdOf(secret),
      gzipBase64: kind === 'file' ? packed(store.feeds.text(id)) : undefined,
    }));
    const hasRules = data.reminders.some(
      ({ trigger }) => trigger.occasion.kind === 'rule' || (trigger.isPaused ?? trigger.skippedEventMs),
    );
    const isOfVersion4 =
      store.settings.get('spacecraft').length > 0 ||
      data.reminders.some(({ trigger }) => needsVersion4(trigger)) ||
      [...data.locations, ...data.deletedLocations].some(({ trips, workHours }) => trips ?? workHours);
    const olderVersion = feeds.length > 0 || hasNewKinds(data, store.settings.read()) ? 3 : hasRules ? 2 : 1;
    return {
      format: BACKUP_FORMAT,
      version: isOfVersion4 ? BACKUP_VERSION : olderVersion,
      exportedIso: formatInstant(context.nowMs()),
      settings: backedUpSettings(store.settings.read()),
      ...data,
      // Earlier releases read only the body.
      fired: data.fired.map((firing) => ({
        ...firing,
        body: firingBody(firing, store, timeStyle({ store, locale: undefined, language: 'en' })),
      })),
      feeds: feeds.length > 0 ? feeds : undefined,
    };
  });
}
