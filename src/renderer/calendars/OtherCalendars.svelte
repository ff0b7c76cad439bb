<script lang="ts">
  import type { OutputOf } from '../lib/api.svelte.ts';
  import { t } from '../lib/say.svelte.ts';
  import { app, changeSettings } from '../lib/settings.svelte.ts';
  import Check from '../ui/Check.svelte';

  interface Props {
    day: OutputOf<'calendar_convert'> | undefined;
    showsAll: boolean;
    correlation: number;
  }

  let { day, showsAll = $bindable(), correlation = $bindable() }: Props = $props();

  const CORRELATIONS = [584_283, 584_285, 584_286];

  const chosen: readonly string[] = $derived(app.settings?.calendars ?? []);
  const isShown = ({ calendar }: { calendar: string }): boolean =>
    calendar !== 'gregorian' && (showsAll || chosen.includes(calendar));

  function choose(calendar: string, isChosen: boolean): void {
    const others = chosen.filter((each) => each !== calendar);
    changeSettings({ calendars: (isChosen ? [...others, calendar] : others) as OutputOf<'get_settings'>['calendars'] });
  }
</script>

<section aria-label={t('This day in other calendars')}>
  <div class="heading">
    <h3 class="muted small">{showsAll ? t('Tick those that you want to keep in view') : t('In other calendars')}</h3>
    <button class="chip small" aria-expanded={showsAll} onclick={() => (showsAll = !showsAll)}>
      {showsAll ? t('Only mine') : t('All calendars')}
    </button>
  </div>
  <dl>
    {#each day?.dates.filter(isShown) ?? [] as { calendar, name, text } (calendar)}
      <dt class="muted">
        {#if showsAll}
          <Check label={name} bind:checked={() => chosen.includes(calendar), (isOn) => choose(calendar, isOn)} />
        {:else}{name}{/if}
      </dt>
      <dd translate="no">{text}</dd>
    {/each}
  </dl>
  {#each day?.omitted?.filter(isShown) ?? [] as { reason } (reason)}<p class="muted small">{reason}</p>{/each}
  {#if showsAll || correlation !== CORRELATIONS[0]}
    <label class="toolbar muted small">
      {t('Maya correlation')}
      <select bind:value={correlation}>
        {#each CORRELATIONS as value (value)}<option {value}>{value}</option>{/each}
      </select>
    </label>
  {/if}
</section>

<style>
  section {
    display: grid;
    gap: 4px;
    padding-top: 6px;
    border-top: 1px solid var(--line);
  }

  .heading {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 8px;
  }

  h3 {
    font-weight: 400;
  }

  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: center;
    gap: 2px 12px;
    font-size: 13px;
  }

  dd {
    text-align: right;
  }
</style>
