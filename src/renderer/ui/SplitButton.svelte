<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { attempt } from '../lib/toasts.svelte.ts';

  interface Props {
    label: string;
    menuLabel: string;
    /** The button itself does the first of these. */
    ways: readonly (readonly [text: string, run: () => Promise<unknown>])[];
    isPrimary?: boolean;
  }

  const { label, menuLabel, ways, isPrimary = false }: Props = $props();
  let isOpen = $state(false);
  let opener = $state<HTMLElement>();

  function close(): void {
    if (isOpen) opener?.focus();
    isOpen = false;
  }

  function choose(index: number): void {
    close();
    attempt(async () => ways[index]?.[1]());
  }

  function onfocusout({ currentTarget, relatedTarget }: FocusEvent & { currentTarget: HTMLElement }): void {
    if (relatedTarget instanceof Node && !currentTarget.contains(relatedTarget)) isOpen = false;
  }
</script>

<svelte:window
  onkeydown={({ key }) => key === 'Escape' && close()}
  onclick={({ target }) => (isOpen &&= opener?.contains(target as Node) ?? false)}
/>

<div class="split" {onfocusout}>
  <button class:primary={isPrimary} onclick={() => choose(0)}>{label}</button>
  {#if ways.length > 1}
    <button
      bind:this={opener}
      class="opener"
      class:primary={isPrimary}
      aria-label={menuLabel}
      aria-expanded={isOpen}
      onclick={() => (isOpen = !isOpen)}
    >
      <ChevronDown size={15} />
    </button>
  {/if}
  {#if isOpen}
    <div class="menu">
      {#each ways as [text], index (text)}<button class="quiet" onclick={() => choose(index)}>{text}</button>{/each}
    </div>
  {/if}
</div>

<style>
  .split {
    position: relative;
    display: flex;
    gap: 1px;
  }

  button:has(+ .opener) {
    border-radius: 8px 0 0 8px;
  }

  .opener {
    padding: 0 6px;
    border-radius: 0 8px 8px 0;
  }

  .opener:not(.primary) {
    margin-left: -2px;
  }

  .menu {
    position: absolute;
    z-index: 4;
    top: calc(100% + 4px);
    left: 0;
    display: grid;
    padding: 4px;
    border: 1px solid var(--outline);
    border-radius: 10px;
    background: var(--raised);
    box-shadow: var(--shadow);
  }

  .menu button {
    justify-content: start;
    color: var(--text);
  }
</style>
