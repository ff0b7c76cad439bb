<script lang="ts">
  import { capitalize } from '../../shared/text.ts';
  import { longDate, shortDate } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';

  const { bodies, start }: { bodies: string[]; start: string } = $props();

  const far = $derived(bodies.find((body) => body !== 'earth' && body !== 'moon'));
  const near = $derived(bodies.includes('earth') ? 'earth' : bodies.find((body) => body !== far));
  const coming = new Query('list_conjunctions', () => (far ? { from: near, to: far, start, days: 1700 } : undefined));
  const spans = $derived(
    (coming.value?.conjunctions ?? [])
      .slice(0, 2)
      .map(({ startMs, endMs }) => `${shortDate(startMs)} to ${longDate(endMs)}`),
  );
</script>

{#if far && near && spans.length > 0}
  <p class="muted small">
    The Sun blocks signals between {capitalize(near)} and {capitalize(far)} from {spans.join(', and from ')}.
  </p>
{/if}
