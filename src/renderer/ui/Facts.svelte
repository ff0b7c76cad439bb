<script lang="ts" module>
  /** A fact without a value is left out. */
  export type Fact = readonly [name: string, value: string | null | undefined | false, hasOwnNames?: boolean];
</script>

<script lang="ts">
  const { facts }: { facts: readonly Fact[] } = $props();
</script>

<dl>
  {#each facts as [name, value, hasOwnNames] (name)}
    {#if value}
      <div>
        <dt class="muted small">{name}</dt>
        <dd translate={hasOwnNames ? 'no' : undefined}>{value}</dd>
      </div>
    {/if}
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(150px, 1fr));
    align-content: start;
    gap: 12px 16px;
    overflow-wrap: anywhere;
  }
</style>
