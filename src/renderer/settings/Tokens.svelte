<script lang="ts">
  import { msgWithId } from '../../shared/message.ts';
  import { call, type InputOf, type OutputOf } from '../lib/api.svelte.ts';
  import { Submission } from '../lib/form.svelte.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { attempt, copyText } from '../lib/toasts.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';

  const ROLES = [
    ['clocks', t('Only see clocks')],
    ['read', t('See everything, including events')],
    ['write', t('See and change everything')],
    ['admin', t('Also manage tokens')],
  ] as const;

  const list = new Query('list_tokens', () => ({}), ['tokens_changed']);
  const form = new Submission(['name', 'perMinute', 'perDay']);
  let draft = $state<InputOf<'create_token'>>();
  let made = $state.raw<OutputOf<'create_token'>>();
  let doomed = $state.raw<{ id: number; name: string }>();

  async function create(input: InputOf<'create_token'>): Promise<void> {
    made = await call('create_token', input);
    draft = undefined;
  }

  function revoke(id: number): void {
    doomed = undefined;
    attempt(() => call('revoke_token', { id }));
  }
</script>

{#each list.value?.tokens ?? [] as { id, name, role, perMinute, perDay, usedToday } (id)}
  <div class="card token">
    <p>
      {name}<br />
      <span class="muted small">
        {ROLES.find(([each]) => each === role)?.[1]} · {t(
          '{perMinute, number} a minute · {usedToday, number} of {perDay, number} today',
          { perMinute, usedToday, perDay },
        )}
      </span>
    </p>
    <button class="danger" aria-label={t('Revoke {name}', { name })} onclick={() => (doomed = { id, name })}>
      {t('Revoke')}
    </button>
  </div>
{/each}
{#if draft}
  {@const input = draft}
  <form class="card stack" aria-label={t('New token')} onsubmit={form.handler(() => create(input))}>
    <div class="fields">
      <TextField
        label={t('What it is for')}
        required
        {@attach (field: HTMLElement) => field.focus()}
        bind:value={draft.name}
        error={form.errorOf('name')}
      />
      <SelectField label={say(msgWithId('token.permissions', 'It may'))} options={ROLES} bind:value={draft.role} />
      <NumberField label={t('Requests a minute')} bind:value={draft.perMinute} error={form.errorOf('perMinute')} />
      <NumberField label={t('Requests a day')} bind:value={draft.perDay} error={form.errorOf('perDay')} />
    </div>
    {#if form.otherError}<p class="danger small" role="alert">{form.otherError}</p>{/if}
    <div class="toolbar">
      <button class="primary">{t('Create')}</button>
      <button type="button" onclick={() => (draft = undefined)}>{t('Cancel')}</button>
    </div>
  </form>
{:else}
  <div>
    <button onclick={() => (draft = { name: '', role: 'write', perMinute: 600, perDay: 100_000 })}>
      {t('New token')}
    </button>
  </div>
{/if}

{#if made}
  {@const { name, token } = made}
  <Dialog title={t('The token for {name}', { name })} onclose={() => (made = undefined)}>
    <p class="muted">{t('Copy it now. Orrery cannot show it again.')}</p>
    <div class="toolbar">
      <code>{token}</code><button class="primary" onclick={() => copyText(token, t('Copied the token.'))}>
        {t('Copy')}
      </button>
    </div>
  </Dialog>
{:else if doomed}
  {@const { id, name } = doomed}
  <Dialog title={t('Revoke {name}?', { name })} onclose={() => (doomed = undefined)}>
    <p class="muted">{t('Whatever uses it is locked out at once. This cannot be undone.')}</p>
    <div><button class="danger" onclick={() => revoke(id)}>{t('Revoke it')}</button></div>
  </Dialog>
{/if}

<style>
  .token {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    gap: 12px;
    overflow-wrap: anywhere;
  }

  form {
    --field-width: 200px;
  }
</style>
