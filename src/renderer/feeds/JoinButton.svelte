<script lang="ts">
  import { joinHost } from '../../shared/join-link.ts';
  import type { CalendarEvent } from './connect.svelte.ts';

  const { event, isPrimary = true }: { event: CalendarEvent; isPrimary?: boolean } = $props();
</script>

{#if event.joinUrl}
  {@const { joinUrl, title } = event}
  <button
    class:primary={isPrimary}
    aria-label="Join{joinHost(joinUrl)} {title}"
    title={new URL(joinUrl).host}
    onclick={() => window.open(joinUrl, '_blank', 'noopener')}
  >
    <span class="clipped">Join{joinHost(joinUrl)}</span>
  </button>
{/if}

<style>
  /* A long host gives way to the event's title. */
  button {
    min-width: 54px;
  }
</style>
