import { call, type OutputOf } from '../lib/api.svelte.ts';
import { wallText } from '../lib/format.ts';
import { toasts } from '../lib/toasts.svelte.ts';

type Reminder = OutputOf<'save_reminder'>;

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
