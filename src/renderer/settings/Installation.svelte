<script lang="ts">
  import { parseWallTime } from '../../shared/wall-clock.ts';
  import { call } from '../lib/api.svelte.ts';
  import { Submission } from '../lib/form.svelte.ts';
  import { longDate } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { app } from '../lib/settings.svelte.ts';
  import { copyText } from '../lib/toasts.svelte.ts';
  import Facts from '../ui/Facts.svelte';
  import Section from './Section.svelte';

  const query = new Query('get_installation', () => ({}));
  let installation = $derived(query.value);
  const form = new Submission([]);
</script>

{#if installation}
  {@const { zoneRulesVersion, zoneRulesDate, holidaysLastYear, isPackaged, commandPath, mcpRegistration } =
    installation}
  <Section title="Command and assistants" about="Use Orrery from a terminal, or let an AI assistant use it.">
    {#if commandPath}
      <p>The <code>orrery</code> command is at {commandPath}.</p>
    {:else if isPackaged}
      <div class="toolbar">
        <button onclick={() => form.run(async () => (installation = await call('install_command', {})))}>
          Install the orrery command
        </button>
      </div>
    {/if}
    {#if form.otherError}<p class="danger small" role="alert">{form.otherError}</p>{/if}
    <p class="muted small">Paste this into the MCP settings of your assistant:</p>
    <pre class="card small">{mcpRegistration}</pre>
    <div class="toolbar">
      <button onclick={() => copyText(mcpRegistration, 'the settings')}>Copy for an assistant</button>
    </div>
  </Section>

  <Section title="About" about="Zone rules and holidays come with each version of Orrery.">
    <Facts
      facts={[
        ['Version', app.status?.version],
        ['Time zone rules', `${zoneRulesVersion}, current on ${longDate(parseWallTime(zoneRulesDate))}`],
        ['Holidays', `Known up to ${holidaysLastYear}`],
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
