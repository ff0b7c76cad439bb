<script lang="ts">
  import { bodyTitle } from '../lib/body-look.ts';
  import { longDate, shortDate } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { t } from '../lib/say.svelte.ts';

  const { bodies, start }: { bodies: string[]; start: string } = $props();

  const far = $derived(bodies.find((body) => body !== 'earth' && body !== 'moon'));
  const near = $derived(bodies.includes('earth') ? 'earth' : bodies.find((body) => body !== far));
  const coming = new Query('list_conjunctions', () => (far ? { from: near, to: far, start, days: 1700 } : undefined));
  const spans = $derived(
    (coming.value?.conjunctions ?? [])
      .slice(0, 2)
      .map(({ startMs, endMs }) => ({ start: shortDate(startMs), end: longDate(endMs) })),
  );
</script>

{#if far && near && spans[0]}
  {@const [{ start, end }, later] = [spans[0], spans[1]]}
  {@const [body, otherBody] = [bodyTitle(near), bodyTitle(far)]}
  <p class="muted small">
    {later
      ? t(
          'The Sun blocks signals between {body} and {otherBody} from {start} to {end}, and from {laterStart} to {laterEnd}.',
          { body, otherBody, start, end, laterStart: later.start, laterEnd: later.end },
        )
      : t('The Sun blocks signals between {body} and {otherBody} from {start} to {end}.', {
          body,
          otherBody,
          start,
          end,
        })}
  </p>
{/if}
