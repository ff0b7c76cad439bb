<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** The view that a click on the title opens. */
    route: string;
    detail: Snippet;
    children?: Snippet;
  }

  const { title, route, detail, children }: Props = $props();
</script>

<li>
  <div>
    <a class="clipped" href="#{route}" target="_blank">{title}</a>
    <span class="clipped muted small">{@render detail()}</span>
  </div>
  {@render children?.()}
</li>

<style>
  li {
    display: flex;
    align-items: center;
    gap: 6px;
    height: 48px;
    padding: 0 14px;
    border-top: 1px solid var(--line);
  }

  div {
    display: grid;
    flex: 1;
    min-width: 0;
  }

  a {
    font-weight: 600;
    text-decoration: none;
  }
</style>
