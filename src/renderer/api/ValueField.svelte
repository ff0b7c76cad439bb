<script lang="ts">
  import { isRecord } from '../../shared/records.ts';
  import { t } from '../lib/say.svelte.ts';
  import Field, { type ControlAttributes } from '../ui/Field.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';
  import { formsOf, type FieldProps, type Schema } from './api-description.ts';
  import ObjectFields from './ObjectFields.svelte';

  let { path, schema, value = $bindable(), failure }: FieldProps = $props();

  const label = $derived(path.split('.').at(-1) ?? '');
  const hint = $derived(schema.description);
  const error = $derived(failure?.field?.replace(/\[\d+\]$/, '') === path ? failure.message : undefined);
  const forms = $derived(formsOf(schema));
  const objectForm = $derived(forms.find(({ type }) => type === 'object'));
  const form = $derived(
    forms.find(({ type }) => type === (isRecord(value) ? 'object' : Array.isArray(value) ? 'array' : typeof value)) ??
      forms[0] ??
      {},
  );
  const itemForm = $derived(form.items && formsOf(form.items)[0]);
  const items = $derived(Array.isArray(value) ? (value as unknown[]) : []);
  const choices = $derived(form.type === 'boolean' ? [true, false] : form.enum);
  const usual = $derived(
    typeof schema.default === 'object' ? '' : String((schema.default as string | undefined) ?? ''),
  );

  /** Kept as typed, so that a trailing comma or decimal point is not taken away. */
  let typed = $state<string>();

  function type(text: string): void {
    const read = (part: string, as: Schema | undefined): unknown =>
      (as?.type === 'number' || as?.type === 'integer') && Number.isFinite(Number(part)) ? Number(part) : part;
    typed = text;
    if (text.trim() === '') value = undefined;
    else
      value =
        form.type === 'array'
          ? text
              .split(/\s*,\s*/)
              .filter(Boolean)
              .map((part) => read(part, itemForm))
          : read(text, form);
  }

  const setItems = (list: unknown[]): void => void (value = list.length > 0 ? list : undefined);
</script>

{#if form.type === 'object' || itemForm?.type === 'object'}
  <fieldset class="card stack">
    <legend class="muted small" lang="en">{label}</legend>
    {#if error}<p class="danger small" role="alert">{error}</p>{/if}
    {#if itemForm}
      {#each items as item, index (index)}
        <ObjectFields
          path="{path}[{index}]"
          schema={itemForm}
          bind:value={() => item, (changed) => setItems(items.with(index, changed ?? {}))}
          {failure}
          isBrief
        />
        <button type="button" class="quiet" onclick={() => setItems(items.toSpliced(index, 1))}>
          {t('Remove entry {number}', { number: index + 1 })}
        </button>
      {/each}
      <button type="button" onclick={() => setItems([...items, structuredClone(items.at(-1) ?? {})])}>
        {t('Add an entry')}
      </button>
    {:else}
      <ObjectFields {path} schema={form} bind:value {failure} isBrief />
    {/if}
  </fieldset>
{:else if choices}
  <div lang="en">
    <SelectField
      {label}
      {hint}
      {error}
      options={[[undefined, usual || '–'], ...choices.map((each) => [each, String(each)] as const)]}
      bind:value
    />
  </div>
{:else if label === 'text'}
  <fieldset lang="en">
    <Field {label} {hint} {error}>
      {#snippet children(control: ControlAttributes)}
        <textarea
          rows="5"
          spellcheck="false"
          bind:value={() => String((value as string | undefined) ?? ''), type}
          {...control}></textarea>
      {/snippet}
    </Field>
  </fieldset>
{:else}
  <div>
    <div lang="en">
      <TextField
        {label}
        {hint}
        {error}
        placeholder={form.type === 'array' ? t('One, two, …') : usual}
        bind:value={() => typed ?? [value ?? []].flat().join(', '), type}
        onblur={() => (typed = undefined)}
      />
    </div>
    {#if objectForm}<button type="button" class="quiet small" onclick={() => (value = {})}>
        {t('Give it in parts')}
      </button>{/if}
  </div>
{/if}

<style>
  fieldset {
    grid-column: 1 / -1;
    min-width: 0;
    gap: 8px;
  }

  button {
    justify-self: start;
  }
</style>
