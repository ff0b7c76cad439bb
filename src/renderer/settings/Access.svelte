<script lang="ts">
  import { call, rememberToken, type InputOf } from '../lib/api.svelte.ts';
  import { Submission } from '../lib/form.svelte.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { t } from '../lib/say.svelte.ts';
  import { attempt, toasts } from '../lib/toasts.svelte.ts';
  import Check from '../ui/Check.svelte';
  import TextField from '../ui/TextField.svelte';
  import Tokens from './Tokens.svelte';

  /** The interface asks often while a clock is dragged. */
  const BROWSER_TOKEN: InputOf<'create_token'> = {
    name: t('This browser'),
    role: 'admin',
    perMinute: 20_000,
    perDay: 5_000_000,
  };

  const access = new Query('get_access', () => ({}), ['settings_changed']);
  const form = new Submission([]);
  const savedOrigins = $derived(access.value?.allowedOrigins.join(', ') ?? '');
  let origins = $derived(savedOrigins);

  async function turn(tokensOn: boolean): Promise<void> {
    // A page that came over HTTP would lock itself out.
    if (tokensOn && location.protocol === 'http:') rememberToken((await call('create_token', BROWSER_TOKEN)).token);
    await call('save_access', { tokensOn });
  }

  async function saveOrigins(): Promise<void> {
    await call('save_access', { allowedOrigins: origins.split(/[\s,]+/).filter(Boolean) });
    toasts.show({ text: t('Saved the allowed web pages.') });
  }
</script>

{#if access.error?.code === 'forbidden'}
  <p class="muted">{t("This browser's token may not manage tokens. Use the tray app or the command line.")}</p>
{:else if access.value}
  {@const { tokensOn, tokensForced } = access.value}
  <Check
    label={tokensForced ? t('Scripts need a token (kept on by ORRERY_TOKEN or --host)') : t('Scripts need a token')}
    disabled={tokensForced}
    bind:checked={() => tokensOn, (isOn) => attempt(() => turn(isOn))}
  />
  <Tokens />
  <form class="field-and-button" onsubmit={form.handler(saveOrigins)}>
    <TextField
      label={t('Web pages that may call the API')}
      placeholder="http://localhost:5173"
      bind:value={origins}
      error={form.otherError}
    />
    <button disabled={origins === savedOrigins}>{t('Save pages')}</button>
  </form>
{/if}
