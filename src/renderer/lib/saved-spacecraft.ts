import { call, type OutputOf } from './api.svelte.ts';
import { Query } from './query.svelte.ts';
import { t } from './say.svelte.ts';
import { app, EVERY_CLOCK_CHANGE } from './settings.svelte.ts';
import { READING_EVERY_MS, time } from './time.svelte.ts';
import { toasts } from './toasts.svelte.ts';

export type Spacecraft = OutputOf<'list_spacecraft'>['spacecraft'][number];

/** Follows the spacecraft at the time that is shown. Earth only hides them all. Call it while a component initialises. */
export function followSpacecraft(gapMs = 0): () => readonly Spacecraft[] {
  const query = new Query(
    'list_spacecraft',
    () => (app.settings?.earthOnly === false ? { date: time.iso(READING_EVERY_MS) } : undefined),
    EVERY_CLOCK_CHANGE,
    gapMs,
  );
  return () => query.value?.spacecraft ?? [];
}

export async function addSpacecraft(spacecraft: string): Promise<void> {
  const { name, formerPosition } = await call('save_spacecraft', { spacecraft });
  if (app.settings?.earthOnly)
    toasts.show({ text: t('{name} is saved. Turn off “Earth only” in Settings to see it.', { name }) });
  else if (formerPosition !== null) toasts.show({ text: t('{name} is among your clocks already.', { name }) });
  else
    toasts.show({
      text: t('Added {name} to your clocks.', { name }),
      undo: () => call('delete_spacecraft', { spacecraft }),
    });
}

export async function deleteSpacecraft(spacecraft: string): Promise<void> {
  const { name, isPinned, formerPosition } = await call('delete_spacecraft', { spacecraft });
  toasts.show({
    text: t('Removed {name}.', { name }),
    undo: () => call('save_spacecraft', { spacecraft, isPinned, position: formerPosition ?? undefined }),
  });
}
