import { asSentence, sentences } from '../../shared/message.ts';
import { call, type OutputOf } from '../lib/api.svelte.ts';
import { wallText } from '../lib/format.ts';
import { say, t } from '../lib/say.svelte.ts';
import { toasts } from '../lib/toasts.svelte.ts';

type Reminder = OutputOf<'save_reminder'>;

export function announceReminder({ title, nextLocal, notes = [], id, repeat, description }: Reminder): void {
  const next = nextLocal
    ? t('Reminder “{title}” is set for {time}.', { title, time: wallText(nextLocal) })
    : t('Saved.');
  toasts.show({
    text: say(sentences(next, repeat !== 'once' && asSentence(description), ...notes)),
    undo: () => call('delete_reminder', { id }),
  });
}

export async function skipReminder({ id, title, nextLocal }: Reminder): Promise<void> {
  await call('skip_reminder', { id });
  toasts.show({
    text: t('Skipped {title} on {time}.', { title, time: wallText(nextLocal ?? '') }),
    undo: () => call('skip_reminder', { id, undo: true }),
  });
}

export async function deleteReminder({ id, title }: Reminder): Promise<void> {
  await call('delete_reminder', { id });
  toasts.show({ text: t('Deleted {name}.', { name: title }), undo: () => call('restore_reminder', { id }) });
}
