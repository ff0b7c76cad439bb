<script lang="ts" module>
  export interface Span {
    readonly start: number;
    readonly end: number;
  }
</script>

<script lang="ts">
  /** The spans are in order. Shortened, a long message keeps only the words around its marks. */
  const {
    text,
    spans,
    isShortened = false,
  }: { text: string; spans: readonly Span[]; isShortened?: boolean } = $props();

  const CONTEXT_LENGTH = 40;

  function between(start: number, end: number): string {
    const plain = text.slice(start, end);
    if (!isShortened || plain.length <= 2 * CONTEXT_LENGTH) return plain;
    return `${start > 0 ? plain.slice(0, CONTEXT_LENGTH) : ''} … ${end < text.length ? plain.slice(-CONTEXT_LENGTH) : ''}`;
  }

  const pieces = $derived(
    spans.map(({ start, end }, position) => {
      const from = Math.max(start, spans[position - 1]?.end ?? 0);
      return { plain: between(spans[position - 1]?.end ?? 0, from), marked: text.slice(from, end) };
    }),
  );
</script>

{#each pieces as { plain, marked }, position (position)}{plain}<mark>{marked}</mark>{/each}{between(
  spans.at(-1)?.end ?? 0,
  text.length,
)}

<style>
  mark {
    border-radius: 3px;
    background: color-mix(in srgb, var(--focus) 24%, var(--page));
    color: inherit;
  }
</style>
