<script lang="ts">
  import Bell from '@lucide/svelte/icons/bell';
  import { call } from '../lib/api.svelte.ts';
  import { wallText } from '../lib/format.ts';
  import { t } from '../lib/say.svelte.ts';
  import { attempt, toasts } from '../lib/toasts.svelte.ts';

  const { day, correlation }: { day: string; correlation?: number } = $props();

  async function remind(): Promise<void> {
    const { id, nextLocal } = await call('save_reminder', {
      title: day,
      calendarDay: day,
      repeat: 'always',
      correlation,
    });
    toasts.show({
      text: t('You will be reminded every {day}, next on {time}.', { day, time: wallText(nextLocal ?? '') }),
      undo: () => call('delete_reminder', { id }),
    });
  }
</script>

<button
  type="button"
  class="icon quiet"
  translate="no"
  aria-label={t('Remind me every {day}', { day })}
  title={t('Remind me every {day}', { day })}
  onclick={() => attempt(remind)}
>
  <Bell size={15} />
</button>
