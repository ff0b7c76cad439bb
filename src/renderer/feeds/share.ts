import { call } from '../lib/api.svelte.ts';
import { t } from '../lib/say.svelte.ts';
import { copyText } from '../lib/toasts.svelte.ts';

/** Without a location, the feed is that of the reminders. */
export async function copyFeedAddress(locationId: number | undefined): Promise<void> {
  const { url } = await call('share_feed', { locationId });
  copyText(url, t('Copied the address. Subscribe to it in a calendar app on this computer.'));
}
