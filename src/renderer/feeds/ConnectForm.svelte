<script lang="ts">
  import { untrack } from 'svelte';
  import { msgWithId } from '../../shared/message.ts';
  import { call, toApiError, type OutputOf, type SavedLocation } from '../lib/api.svelte.ts';
  import { readBase64 } from '../lib/files.ts';
  import { Submission, toggled } from '../lib/form.svelte.ts';
  import { withTitles } from '../lib/saved-places.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import Check from '../ui/Check.svelte';
  import Choice from '../ui/Choice.svelte';
  import FileButton from '../ui/FileButton.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';
  import AddressHelp from './AddressHelp.svelte';
  import { announceFeed, type ConnectRequest } from './connect.svelte.ts';

  interface Props {
    request: ConnectRequest;
    saved: OutputOf<'list_locations'>;
    ondone: () => void;
  }

  const { request, saved, ondone }: Props = $props();

  const KINDS = [
    ['subscription', say(msgWithId('calendar.web_address', 'Address'))],
    ['caldav', t('CalDAV account')],
    ['file', t('File')],
  ] as const;

  const { feed, file: dropped } = untrack(() => request);
  let kind = $state(dropped ? 'file' : (feed?.kind ?? 'subscription'));
  let file = $state.raw(dropped);
  let locationId = $state<SavedLocation['id'] | null>(feed?.locationId ?? untrack(() => saved.homeId));
  const login = $state({ url: '', username: '', password: '' });
  let chosen = $state<string[]>([]);
  const form = new Submission(['url', 'password']);
  /** An account with several calendars is refused with their names. */
  let offered = $state.raw<string[]>([]);

  async function saveAccount(): Promise<void> {
    try {
      const names = chosen.length > 0 ? chosen : [undefined];
      for (const [index, calendar] of names.entries())
        announceFeed(
          await call('save_feed', {
            id: index === 0 ? feed?.id : undefined,
            locationId: locationId ?? undefined,
            ...login,
            calendar,
          }),
        );
    } catch (error) {
      offered = toApiError(error).candidates?.map(({ name }) => name) ?? offered;
      throw error;
    }
  }

  async function save(): Promise<void> {
    const common = { id: feed?.id, locationId: locationId ?? undefined };
    if (kind === 'caldav') await saveAccount();
    else if (kind === 'subscription') announceFeed(await call('save_feed', { ...common, url: login.url }));
    else if (file) announceFeed(await call('save_feed', { ...common, base64: await readBase64(file) }));
    ondone();
  }
</script>

<form class="stack" onsubmit={form.handler(save)}>
  <Choice label={say(msgWithId('calendar.source', 'From'))} options={KINDS} bind:value={kind} />
  {#if kind === 'file'}
    <div class="toolbar">
      <FileButton
        label={t('Choose an .ics file')}
        accept=".ics,.ical,.ifb,.vfb,.zip"
        onfile={(picked: File) => (file = picked)}
      />
      <span class="muted">{file?.name ?? t('A file is read once, and does not follow later changes.')}</span>
    </div>
  {:else}
    <TextField
      label={kind === 'caldav' ? t("The server's address") : t("The calendar's address")}
      placeholder={kind === 'caldav' ? 'https://caldav.example.org' : t('https://… or webcal://…')}
      required
      data-autofocus
      bind:value={login.url}
      error={form.errorOf('url')}
    />
  {/if}
  {#if kind === 'caldav'}
    <div class="fields">
      <TextField label={t('User name')} required bind:value={login.username} />
      <TextField
        label={t('Password')}
        type="password"
        required
        bind:value={login.password}
        error={form.errorOf('password')}
      />
    </div>
    {#if offered.length > 0}
      <fieldset>
        <legend class="muted small">{t('Which calendars?')}</legend>
        {#each offered as name (name)}
          <Check
            label={name}
            bind:checked={() => chosen.includes(name), (isOn) => (chosen = toggled(chosen, name, isOn))}
          />
        {/each}
      </fieldset>
    {/if}
  {/if}
  {#if saved.locations.length > 0}
    <SelectField
      label={t('Whose calendar it is')}
      options={withTitles(saved).map(
        ({ id, title }) => [id, id === saved.homeId ? t('Mine ({name})', { name: title }) : title] as const,
      )}
      bind:value={locationId}
    />
  {/if}
  {#if kind === 'subscription'}<AddressHelp />{/if}
  {#if form.otherError && form.error?.code !== 'choose_calendar'}<p class="danger small" role="alert">
      {form.otherError}
    </p>{/if}
  <div class="toolbar">
    <button class="primary" disabled={form.isBusy || (kind === 'file' && !file)}>
      {form.isBusy ? t('Reading…') : t('Connect')}
    </button>
    <span class="muted small">{t('Orrery only reads it.')}</span>
  </div>
</form>
