<script lang="ts">
  import { msg, msgWithId, sentences } from '../../shared/message.ts';
  import { call } from '../lib/api.svelte.ts';
  import { Submission } from '../lib/form.svelte.ts';
  import { fromNow } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import type { TitledLocation } from '../lib/saved-places.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { app, changeSettings } from '../lib/settings.svelte.ts';
  import { time } from '../lib/time.svelte.ts';
  import { attempt, toasts } from '../lib/toasts.svelte.ts';
  import Check from '../ui/Check.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';
  import { connectCalendar, WHERE_SECRET_IS, type Feed } from './connect.svelte.ts';

  const { locations }: { locations: TitledLocation[] } = $props();

  const LEADS = [
    [null, t('Never')],
    [0, t('As it starts')],
    ...[1, 5, 10, 30].map((minutes) => [minutes, t('{minutes} min before', { minutes })] as const),
  ] as const;

  const list = new Query('list_feeds', () => ({}), ['feeds_changed', 'settings_changed']);
  const feeds = $derived(list.value?.feeds ?? []);
  const refreshing = new Submission([]);

  function about({ locationId, host, eventCount, refreshedIso, kind }: Feed): string {
    const howLongAgo = refreshedIso && fromNow(Math.min(-1, Date.parse(refreshedIso) - time.nowMs));
    const age =
      howLongAgo &&
      (kind === 'file' ? t('read {howLongAgo}', { howLongAgo }) : t('checked {howLongAgo}', { howLongAgo }));
    const place =
      locationId === null
        ? say(msgWithId('place.home', 'Home'))
        : (locations.find(({ id }) => id === locationId)?.title ?? t('A deleted place'));
    return [
      place,
      host ?? t('from a file'),
      t('{count, plural, one {# event} other {# events}}', { count: eventCount }),
      age,
    ]
      .filter(Boolean)
      .join(' · ');
  }

  async function remove({ id, name }: Feed): Promise<void> {
    await call('delete_feed', { id });
    toasts.show({ text: t('Deleted {name}.', { name }), undo: () => call('restore_feed', { id }) });
  }

  const change = (id: number, field: 'name' | 'email') => (event: Event) =>
    attempt(() => call('save_feed', { id, [field]: (event.target as HTMLInputElement).value }));
</script>

{#each feeds as feed (feed.id)}
  <article class="card stack" aria-label={feed.name}>
    <div>
      <h3>{feed.name}</h3>
      <p class="muted small">{about(feed)}</p>
      {#if feed.needsAddress}<p class="warning small">
          {t('A backup holds no address, so this needs its own again.')}
        </p>{/if}
      {#if feed.problem}<p class="warning small" role="alert">
          {say(sentences(feed.problem, msg('The last good copy is in use.')))}
        </p>{/if}
      {#each feed.skipped as { title, reason }, index (index)}<p class="warning small">
          {t('Skipped “{title}”: {reason}', { title, reason })}
        </p>{/each}
      {#each feed.notes as note (note)}<p class="warning small">{note}</p>{/each}
      {#if feed.secretStore}<p class="muted small">
          {say(WHERE_SECRET_IS[feed.secretStore])}
        </p>{/if}
    </div>
    <div class="fields">
      <TextField label={t('Name')} value={feed.name} onchange={change(feed.id, 'name')} />
      <TextField
        label={t("Owner's email, to know declined events")}
        value={feed.email ?? ''}
        onchange={change(feed.id, 'email')}
      />
    </div>
    <div class="toolbar">
      <button class:primary={feed.needsAddress} onclick={() => connectCalendar({ feed })}>
        {feed.kind === 'file' ? t('Replace the file') : t('Give a new address')}
      </button>
      <button
        class="danger"
        aria-label={t('Delete {name}', { name: feed.name })}
        onclick={() => attempt(() => remove(feed))}
      >
        {t('Delete')}
      </button>
    </div>
  </article>
{/each}
<div class="toolbar">
  <button onclick={() => connectCalendar()}>{t('Connect a calendar')}</button>
  {#if feeds.some(({ secretStore }) => secretStore)}
    <button disabled={refreshing.isBusy} onclick={() => refreshing.run(() => call('refresh_feeds', {}))}>
      {refreshing.isBusy ? t('Refreshing…') : t('Refresh now')}
    </button>
  {/if}
</div>
{#if refreshing.otherError}<p class="danger small" role="alert">{refreshing.otherError}</p>{/if}
<SelectField
  label={t('Notify me of each of my events')}
  options={LEADS}
  bind:value={() => app.settings?.eventLeadMinutes ?? null, (eventLeadMinutes) => changeSettings({ eventLeadMinutes })}
/>
<Check
  label={t('Pass over tentative and unanswered invitations')}
  bind:checked={
    () => app.settings?.skipTentativeEvents ?? false, (skipTentativeEvents) => changeSettings({ skipTentativeEvents })
  }
/>
