<script lang="ts">
  import { call } from '../lib/api.svelte.ts';
  import { Submission } from '../lib/form.svelte.ts';
  import { t } from '../lib/say.svelte.ts';
  import { app, saveSettings } from '../lib/settings.svelte.ts';
  import { typedNumber } from '../lib/typed-numbers.ts';
  import TextField from '../ui/TextField.svelte';

  const form = new Submission([]);
  const inUse = $derived(app.status?.apiUrl ? new URL(app.status.apiUrl).port : undefined);
  let port = $derived(inUse ?? String(app.settings?.port ?? ''));

  async function move(): Promise<void> {
    await saveSettings({ port: typedNumber(port, 'port') ?? 0 });
    const { apiUrl } = await call('app_status', {});
    // A page that came over HTTP has to follow its server.
    if (apiUrl && location.protocol === 'http:') location.port = new URL(apiUrl).port;
  }
</script>

<form class="field-and-button" onsubmit={form.handler(move)}>
  <TextField
    label={t('Port')}
    inputmode="numeric"
    bind:value={port}
    error={form.otherError}
    hint={app.status?.apiUrl
      ? t('Scripts reach Orrery at {url}', { url: app.status.apiUrl })
      : t('Scripts cannot reach Orrery at the moment.')}
  />
  <button disabled={port === inUse}>{t('Use this port')}</button>
</form>
