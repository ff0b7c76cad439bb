<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { MAX_SHIFT_NAME } from '../../shared/rosters.ts';
  import { t } from '../lib/say.svelte.ts';
  import TextField from '../ui/TextField.svelte';
  import { choice } from './roster.svelte.ts';
  import type { ShiftReading } from './team.ts';

  const { readings, onremove }: { readings: ShiftReading[]; onremove: (index: number) => void } = $props();
</script>

{#each choice.team as shift, index (shift)}
  {@const errors = readings[index]?.errors}
  <div class="shift" role="group" aria-label={t('Shift {number}', { number: index + 1 })}>
    <TextField label={t('Name')} maxlength={MAX_SHIFT_NAME} bind:value={shift.name} error={errors?.name} />
    <TextField label={t('Shift starts')} bind:value={shift.starts} error={errors?.starts} />
    <TextField label={t('Shift ends')} bind:value={shift.ends} error={errors?.ends} />
    <button class="icon quiet" aria-label={t('Remove {name}', { name: shift.name })} onclick={() => onremove(index)}>
      <X size={15} />
    </button>
  </div>
{/each}

<style>
  .shift {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 170px)) auto;
    justify-content: start;
    align-items: start;
    gap: 6px;
  }

  /* A label that wrapped would push its input out of the line. */
  .shift :global(label) {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  button {
    margin-top: 21px;
  }
</style>
