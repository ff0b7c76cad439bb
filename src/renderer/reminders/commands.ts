import { call, type OutputOf } from '../lib/api.svelte.ts';
import { wallText } from '../lib/format.ts';
import { toasts } from '../lib/toasts.svelte.ts';

type Reminder = OutputOf<'save_reminder'>;

export function announceReminder({ title, nextLocal, notes = [], id, repeat, description }: Reminder): void {
  const next = nextLocal ? `Reminder “${title}” is set for ${wallText(nextLocal)}.` : 'Saved.';
  toasts.show({
    text: [next, repeat === 'once' ? [] : `${description}.`, notes].flat().join(' '),
    undo: () => call('delete_reminder', { id }),
  });
}

export async function skipReminder({ id, title, nextLocal }: Reminder): Promise<void> {
  await call('skip_reminder', { id });
  toasts.show({
    text: `Skipped ${title} on ${wallText(nextLocal ?? '')}.`,
    undo: () => call('skip_reminder', { id, undo: true }),
  });
}

export async function deleteReminder({ id, title }: Reminder): Promise<void> {
  await call('delete_reminder', { id });
  toasts.show({ text: `Deleted ${title}.`, undo: () => call('restore_reminder', { id }) });
}
