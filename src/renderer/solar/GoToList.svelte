<script lang="ts">
  import { t } from '../lib/say.svelte.ts';
  import { time } from '../lib/time.svelte.ts';

  interface Props {
    stops: readonly { atMs: number; title: string; when: string }[];
    ongo: (utcMs: number) => void;
  }

  const { stops, ongo }: Props = $props();
</script>

<ul aria-label={t('Go to')}>
  <!-- A lone button stays, with its focus, when it comes to lead somewhere else. -->
  {#each stops as { atMs, title, when }, index (stops.length === 1 ? index : atMs)}
    <li>
      <button class="quiet" aria-current={atMs === time.pinnedMs || undefined} onclick={() => ongo(atMs)}>
        <span>{title}</span>
        <span class="muted small">{when}</span>
      </button>
    </li>
  {/each}
</ul>

<style>
  ul {
    margin: 0 -8px;
  }

  li button {
    justify-content: space-between;
    width: 100%;
    height: auto;
    padding: 6px 8px;
    color: var(--text);
    text-align: left;
    white-space: normal;
  }

  [aria-current] {
    background: var(--chip);
  }

  .small {
    flex: none;
  }
</style>
