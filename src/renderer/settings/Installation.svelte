<script lang="ts">
  import { msg } from '../../shared/message.ts';
  import { parseWallTime } from '../../shared/wall-clock.ts';
  import { call } from '../lib/api.svelte.ts';
  import { Submission } from '../lib/form.svelte.ts';
  import { longDate } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { t } from '../lib/say.svelte.ts';
  import { app } from '../lib/settings.svelte.ts';
  import { copyText } from '../lib/toasts.svelte.ts';
  import Facts from '../ui/Facts.svelte';
  import Sentence from '../ui/Sentence.svelte';
  import Section from './Section.svelte';

  const query = new Query('get_installation', () => ({}));
  let installation = $derived(query.value);
  const form = new Submission([]);
</script>

{#if installation}
  {@const { zoneRulesVersion, zoneRulesDate, holidaysLastYear, isPackaged, commandPath, mcpRegistration } =
    installation}
  <Section title={t('Command and assistants')} about={t('Use Orrery from a terminal, or let an AI assistant use it.')}>
    {#if commandPath}
      {#snippet command()}<code>orrery</code>{/snippet}
      {#snippet path()}<code>{commandPath}</code>{/snippet}
      <p>
        <Sentence
          message={msg('The {command} command is at {path}.', { command: '', path: '' })}
          parts={{ command, path }}
        />
      </p>
    {:else if isPackaged}
      <div class="toolbar">
        <button onclick={() => form.run(async () => (installation = await call('install_command', {})))}>
          {t('Install the orrery command')}
        </button>
      </div>
    {/if}
    {#if form.otherError}<p class="danger small" role="alert">{form.otherError}</p>{/if}
    <p class="muted small">{t('Paste this into the MCP settings of your assistant:')}</p>
    <pre lang="en" class="card small">{mcpRegistration}</pre>
    <div class="toolbar">
      <button onclick={() => copyText(mcpRegistration, t('Copied the settings.'))}>{t('Copy for an assistant')}</button>
    </div>
  </Section>

  <Section title={t('About')} about={t('Zone rules and holidays come with each version of Orrery.')}>
    <Facts
      facts={[
        [t('Version'), app.status?.version],
        [
          t('Time zone rules'),
          t('{version}, current on {date}', {
            version: zoneRulesVersion,
            date: longDate(parseWallTime(zoneRulesDate)),
          }),
        ],
        [t('Holidays'), t('Known up to {year}', { year: holidaysLastYear })],
      ]}
    />
  </Section>
{/if}

<style>
  pre {
    white-space: pre-wrap;
    margin: 0;
  }
</style>
