<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { msgWithId } from '../../shared/message.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import TextField from '../ui/TextField.svelte';

  let { times = $bindable() }: { times: string[] } = $props();

  /** This is the longest list that a typed time can hold, less its first. */
  const MAX_MORE_TIMES = 11;
  let addButton = $state<HTMLButtonElement>();

  function remove(position: number): void {
    times = times.filter((_, other) => other !== position);
    addButton?.focus();
  }
</script>

{#each times as time, position (position)}
  <div class="field-and-button">
    <TextField
      label={t('Also at')}
      placeholder={say(msgWithId('example.evening', '8pm'))}
      bind:value={() => time, (typed) => (times[position] = typed)}
      {@attach (input) => void (input.value === '' && input.focus())}
    />
    <button type="button" class="icon" aria-label={t('Remove this time')} onclick={() => remove(position)}>
      <X size={16} />
    </button>
  </div>
{/each}
<div>
  <button
    bind:this={addButton}
    type="button"
    class="quiet small"
    disabled={times.length >= MAX_MORE_TIMES}
    onclick={() => (times = [...times, ''])}
  >
    <Plus size={14} />
    {say(msgWithId('reminder.add_time', 'Another time of day'))}
  </button>
</div>
