<script lang="ts">
  import { msgWithId } from '../../shared/message.ts';
  import { wallText } from '../lib/format.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { offered, type OfferedTime } from './offered.svelte.ts';

  const { startMs, startLocal }: OfferedTime = $props();
</script>

<label class="muted small" title={t('Tick several times, and copy them as a reply')}>
  <input
    type="checkbox"
    aria-label={t('Offer {time}', { time: wallText(startLocal) })}
    bind:checked={
      () => offered.has(startMs),
      (isTicked) => (isTicked ? offered.add({ startMs, startLocal }) : offered.remove(startMs))
    }
  />
  {say(msgWithId('offer.tick', 'Offer'))}
</label>

<style>
  label {
    position: relative;
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: 26px;
    white-space: nowrap;
    cursor: pointer;
  }

  input {
    width: 16px;
    height: 16px;
    min-height: 0;
    margin: 0;
    accent-color: var(--working-fill);
  }
</style>
