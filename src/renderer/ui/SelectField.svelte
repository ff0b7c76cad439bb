<script lang="ts" generics="Value">
  import Field, { type ControlAttributes } from './Field.svelte';

  interface Props {
    label: string;
    value: Value;
    options: readonly (readonly [value: Value, text: string, lang?: string])[];
    hint?: string;
    error?: string;
  }

  let { label, value = $bindable(), options, hint, error }: Props = $props();
</script>

<Field {label} {hint} {error}>
  {#snippet children(control: ControlAttributes)}
    <select bind:value {...control}>
      {#each options as [option, text, lang] (option)}<option value={option} {lang}>{text}</option>{/each}
    </select>
  {/snippet}
</Field>
