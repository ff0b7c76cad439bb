<script lang="ts">
  import type { CalendarEvent } from './connect.svelte.ts';

  const { event }: { event: CalendarEvent } = $props();
</script>

{#if event.joinUrl}
  {@const { joinUrl, title } = event}
  <button
    class="primary"
    aria-label="Join {title}"
    title={new URL(joinUrl).host}
    onclick={() => window.open(joinUrl, '_blank', 'noopener')}
  >
    Join
  </button>
{/if}
