<script lang="ts">
  import { call, type OutputOf } from '../lib/api.svelte.ts';
  import { Submission } from '../lib/form.svelte.ts';
  import { t } from '../lib/say.svelte.ts';
  import { attempt, toasts } from '../lib/toasts.svelte.ts';
  import { picksSettled } from '../ui/SearchBox.svelte';
  import { meetPicks, type Pick } from './picks.svelte.ts';

  type Group = OutputOf<'save_group'>;

  const { picks, groups, current }: { picks: Pick[]; groups: Group[]; current: Group | undefined } = $props();

  /** The name is undefined unless one is being typed. */
  let name = $state<string>();
  const form = new Submission([]);

  function choose(id: number | undefined): void {
    const group = groups.find((each) => each.id === id);
    if (group) meetPicks.choose(group.locations as Pick[]);
  }

  async function save(): Promise<void> {
    await picksSettled();
    const replaced = groups.find((each) => each.name.toLowerCase() === name?.trim().toLowerCase());
    const group = await call('save_group', { name: name ?? '', locations: picks });
    name = undefined;
    toasts.show({
      text: replaced ? t('Replaced {name}.', { name: group.name }) : t('Saved {name}.', { name: group.name }),
      undo: replaced && (() => bringBack(replaced)),
    });
  }

  function bringBack(group: Group): Promise<unknown> {
    return call('save_group', { name: group.name, locations: group.locations });
  }

  async function remove(groupName: string): Promise<void> {
    const group = await call('delete_group', { name: groupName });
    toasts.show({ text: t('Deleted {name}.', { name: group.name }), undo: () => bringBack(group) });
  }
</script>

{#if name === undefined}
  {#if groups.length > 0}
    <select aria-label={t('Group')} bind:value={() => current?.id, choose}>
      <option value={undefined} disabled>{t('Choose a group')}</option>
      {#each groups as group (group.id)}<option value={group.id}>{group.name}</option>{/each}
    </select>
  {/if}
  {#if current}
    <button onclick={() => attempt(() => remove(current.name))}>{t('Delete group')}</button>
  {:else if picks.length > 0}
    <button onclick={() => (name = '')}>{t('Save as a group')}</button>
  {/if}
{:else}
  <form class="toolbar" onsubmit={form.handler(save)}>
    <input
      aria-label={t('Name of the group')}
      placeholder={t('Name of the group')}
      required
      maxlength="200"
      bind:value={name}
      {@attach (input) => input.focus()}
    />
    <button class="primary">{t('Save')}</button>
    <button type="button" onclick={() => (name = undefined)}>{t('Cancel')}</button>
    {#if form.otherError}<p class="danger small" role="alert">{form.otherError}</p>{/if}
  </form>
{/if}

<style>
  select {
    max-width: 200px;
  }
</style>
