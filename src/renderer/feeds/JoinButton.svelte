<script lang="ts">
  import { joinHost } from '../../shared/join-link.ts';
  import type { CalendarEvent } from './connect.svelte.ts';

  const { event }: { event: CalendarEvent } = $props();
</script>

{#if event.joinUrl}
  {@const { joinUrl, title } = event}
  <button
    class="primary"
    aria-label="Join{joinHost(joinUrl)} {title}"
    title={new URL(joinUrl).host}
    onclick={() => window.open(joinUrl, '_blank', 'noopener')}
  >
    Join{joinHost(joinUrl)}
  </button>
{/if}
