<script lang="ts">
  import { call } from '../lib/api.svelte.ts';
  import { longDate } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { menuName, type TitledLocation } from '../lib/saved-places.ts';
  import { t } from '../lib/say.svelte.ts';
  import { attempt } from '../lib/toasts.svelte.ts';
  import SelectField from '../ui/SelectField.svelte';
  import { copyFeedAddress } from './share.ts';

  const { locations }: { locations: TitledLocation[] } = $props();

  let locationId = $state<number | null>(null);
  const options = $derived([
    [null, t('My reminders')] as const,
    ...locations
      .slice(0, 100)
      .map((location) => [location.id, t('Work hours: {name}', { name: menuName(location) })] as const),
  ]);
  const keys = new Query('list_feed_keys', () => ({}), ['tokens_changed']);
  const subjectOf = (path: string): string =>
    options.find(([id]) => path.endsWith(id === null ? 'reminders.ics' : `-${id}.ics`))?.[1] ?? t('A deleted place');
</script>

<div class="field-and-button">
  <SelectField label={t('Show in a calendar app')} {options} bind:value={locationId} />
  <button onclick={() => attempt(() => copyFeedAddress(locationId ?? undefined))}>{t('Copy its address')}</button>
</div>
{#each keys.value?.keys ?? [] as { id, path, createdIso } (id)}
  <div class="toolbar">
    <span>
      {subjectOf(path)}
      <span class="muted small">{t('has a key from {date}', { date: longDate(Date.parse(createdIso)) })}</span>
    </span>
    <button class="danger" onclick={() => attempt(() => call('revoke_feed_key', { id }))}>{t('Revoke it')}</button>
  </div>
{/each}
