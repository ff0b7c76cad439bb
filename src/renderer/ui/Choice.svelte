<script lang="ts" generics="Value">
  interface Props {
    label: string;
    value: Value;
    options: readonly (readonly [value: Value, text: string])[];
  }

  let { label, value = $bindable(), options }: Props = $props();
  const name = $props.id();
</script>

<div role="radiogroup" aria-label={label}>
  {#each options as [option, text] (option)}
    <label><input type="radio" {name} checked={option === value} onchange={() => (value = option)} />{text}</label>
  {/each}
</div>

<style>
  div {
    display: inline-flex;
    flex-wrap: wrap;
    justify-self: start;
    gap: 2px;
    padding: 2px;
    border: 1px solid var(--outline);
    border-radius: 9px;
  }

  label {
    position: relative;
    padding: 4px 12px;
    border-radius: 6px;
    color: var(--muted);
  }

  @media (max-width: 420px) {
    label {
      padding-inline: 8px;
    }
  }

  label:has(:checked) {
    background: var(--chip);
    color: var(--text);
  }

  label:has(:focus-visible) {
    outline: 2px solid var(--focus);
  }

  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    min-height: 0;
    margin: 0;
    opacity: 0;
    cursor: pointer;
  }
</style>
