import { formatInstant } from '../../shared/wall-clock.ts';
import { call } from './api.svelte.ts';
import { t } from './say.svelte.ts';
import { time } from './time.svelte.ts';
import { copyText } from './toasts.svelte.ts';

export async function copyShownTimes(): Promise<void> {
  const { line } = await call('convert_time', { text: formatInstant(time.ms), from: formatInstant(time.nowMs) });
  copyText(line, t("Copied everyone's times."));
}
