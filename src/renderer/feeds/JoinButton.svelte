<script lang="ts">
  import { unknownHost } from '../../shared/join-link.ts';
  import { t } from '../lib/say.svelte.ts';
  import type { CalendarEvent } from './connect.svelte.ts';

  const { event, isPrimary = true }: { event: CalendarEvent; isPrimary?: boolean } = $props();
</script>

{#if event.joinUrl}
  {@const { joinUrl, title } = event}
  {@const host = unknownHost(joinUrl)}
  <button
    class:primary={isPrimary}
    aria-label={host ? t('Join on {host} {title}', { host, title }) : t('Join {title}', { title })}
    title={new URL(joinUrl).host}
    onclick={() => window.open(joinUrl, '_blank', 'noopener')}
  >
    <span class="clipped">{host ? t('Join on {host}', { host }) : t('Join')}</span>
  </button>
{/if}

<style>
  /* A long host gives way to the event's title. */
  button {
    min-width: 54px;
  }
</style>
