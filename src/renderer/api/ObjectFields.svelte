<script lang="ts">
  import { isRecord } from '../../shared/records.ts';
  import { t } from '../lib/say.svelte.ts';
  import type { FieldProps } from './api-description.ts';
  import ValueField from './ValueField.svelte';

  interface Props extends FieldProps {
    /** Shows only the fields that are in use, and offers the others. */
    isBrief?: boolean;
  }

  let { path, schema, value = $bindable(), failure, isBrief = false }: Props = $props();

  let opened = $state<string[]>([]);
  const record = $derived(isRecord(value) ? value : {});
  const names = $derived(Object.keys(schema.properties ?? record));
  const shown = $derived(
    names.filter(
      (name) =>
        !isBrief || name in record || opened.includes(name) || (isRecord(value) && schema.required?.includes(name)),
    ),
  );

  function set(name: string, member: unknown): void {
    opened.push(...shown.filter((each) => !opened.includes(each)));
    const entries = Object.entries({ ...record, [name]: member }).filter(
      ([, each]) => each !== undefined || !schema.properties,
    );
    value = entries.length > 0 ? Object.fromEntries(entries) : undefined;
  }
</script>

<div class="fields">
  {#each shown as name (name)}
    {@const own = schema.properties?.[name] ?? { type: 'string' }}
    <ValueField
      path={path ? `${path}.${name}` : name}
      schema={isBrief ? { ...own, description: undefined } : own}
      bind:value={() => record[name], (member) => set(name, member)}
      {failure}
    />
  {/each}
  {#if shown.length < names.length}
    <select
      translate="no"
      aria-label={t('Add a field to {path}', { path })}
      onchange={({ currentTarget }) => {
        opened.push(currentTarget.value);
        currentTarget.value = '';
      }}
    >
      <option value="">{t('Add a field…')}</option>
      {#each names.filter((name) => !shown.includes(name)) as name (name)}<option lang="en">{name}</option>{/each}
    </select>
  {/if}
</div>

<style>
  .fields {
    --field-width: 190px;
  }

  select {
    align-self: end;
  }
</style>
