<script lang="ts">
  import { Query } from '../lib/query.svelte.ts';
  import { t } from '../lib/say.svelte.ts';
  import { app } from '../lib/settings.svelte.ts';
  import { msToDay } from './days.ts';

  const { homeLocalMs }: { homeLocalMs: number } = $props();

  /** More would make the footer, which is always in view, take over a narrow window. */
  const MAX_SHOWN = 4;

  const day = $derived(msToDay(homeLocalMs));
  const dates = new Query('calendar_convert', () =>
    app.settings?.calendars.length && !app.settings.earthOnly
      ? { date: `RD ${day}`, to: app.settings.calendars }
      : undefined,
  );
</script>

{#if dates.value}
  <dl>
    {#each dates.value.dates.slice(0, MAX_SHOWN) as { name, text } (name)}
      <div>
        <dt class="muted">{name}</dt>
        <dd translate="no">{text}</dd>
      </div>
    {/each}
    {#if dates.value.dates.length > MAX_SHOWN}
      <div>
        <dt class="muted">{t('{count} more', { count: dates.value.dates.length - MAX_SHOWN })}</dt>
        <dd><a href="#calendars">{t('Calendars')}</a></dd>
      </div>
    {/if}
  </dl>
{/if}

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 2px 16px;
    font-size: 12px;
    line-height: 1.3;
  }

  dt {
    font-size: 11px;
  }
</style>
