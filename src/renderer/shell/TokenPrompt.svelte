<script lang="ts">
  import { access, hasToken, rememberToken } from '../lib/api.svelte.ts';
  import { t } from '../lib/say.svelte.ts';
  import TextField from '../ui/TextField.svelte';

  let token = $state('');
  const refusal = $derived(
    access.isTokenTooNarrow
      ? t('The last token is for clocks alone. This page needs one that can read all.')
      : t('The last token was not accepted.'),
  );

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    rememberToken(token.trim());
    location.reload();
  }
</script>

<main>
  <form class="card" {onsubmit}>
    <h1>{t('Orrery needs a token')}</h1>
    <TextField
      label={t('Token')}
      type="password"
      required
      pattern="\s*[!-~]+\s*"
      bind:value={token}
      hint={t('This browser will remember it. To make one: {command}', {
        command: 'orrery create-token --name Browser',
      })}
      error={hasToken() && token === '' ? refusal : undefined}
    />
    <button class="primary">{t('Continue')}</button>
  </form>
</main>

<style>
  main {
    width: min(380px, 100% - 24px);
    margin: auto;
  }

  form {
    display: grid;
    gap: 14px;
    padding: 22px;
  }

  h1 {
    font-size: 17px;
  }
</style>
