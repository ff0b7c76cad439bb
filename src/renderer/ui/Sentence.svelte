<!-- A whole sentence with links or other markup in it, which each language puts where it needs them. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Message } from '../../shared/message.ts';
  import { say } from '../lib/say.svelte.ts';

  interface Props {
    message: Message;
    /** Each of these stands for the placeholder of its name. */
    parts?: Record<string, Snippet>;
    /** These do too. They are a calendar's own names, which no language translates. */
    names?: Record<string, string>;
  }

  const { message, parts = {}, names = {} }: Props = $props();

  /** Unicode keeps this code for a program's own use, so no text has it. */
  const MARK = '\ufdd0';

  const pieces = $derived.by(() => {
    const marks = Object.keys({ ...parts, ...names }).map((name) => [name, MARK + name + MARK] as const);
    return say({ ...message, values: { ...message.values, ...Object.fromEntries(marks) } }).split(MARK);
  });
</script>

{#each pieces as piece, position (position)}{#if position % 2 === 0}{piece}{:else if piece in names}<span
      translate="no"
    >
      {names[piece]}
    </span>{:else}{@render parts[piece]?.()}{/if}{/each}
