<script lang="ts">
  import { tick } from 'svelte';
  import { distanceAway, signalSentence } from '../../shared/signal-text.ts';
  import { call } from '../lib/api.svelte.ts';
  import { decimal, lightDelay } from '../lib/format.ts';
  import { deleteSpacecraft, type Spacecraft } from '../lib/saved-spacecraft.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { time } from '../lib/time.svelte.ts';
  import { attempt } from '../lib/toasts.svelte.ts';
  import { announceReminder } from '../reminders/commands.ts';
  import Check from '../ui/Check.svelte';
  import Facts from '../ui/Facts.svelte';
  import DelayFace from './DelayFace.svelte';

  const { craft, canPin }: { craft: Spacecraft; canPin: boolean } = $props();
  const panelId = $props.id();

  const { horizonsId: spacecraft, name, signal } = $derived(craft);
  // An estimate that is good for the delay can be many degrees off, as it is near L1.
  const angleDeg = $derived(craft.notes.length > 0 ? null : (signal?.sunSeparationDeg ?? null));
  let isOpen = $state(false);
  let item = $state<HTMLElement>();

  async function toggle(): Promise<void> {
    isOpen = !isOpen;
    await tick();
    // The details of a row near the bottom would open out of sight, under the footer.
    if (isOpen) item?.scrollIntoView({ block: 'nearest' });
  }

  async function remind(): Promise<void> {
    const title = t('Solar conjunction of {name}', { name });
    announceReminder(await call('save_reminder', { title, spacecraft, repeat: 'always' }));
  }
</script>

<li bind:this={item}>
  <div class="row" class:isOpen>
    <div class="summary">
      <i></i>
      <div class="words">
        <button aria-expanded={isOpen} aria-controls={panelId} onclick={toggle}>
          <span class="clipped" translate="no" title={name}>{name}</span>
        </button>
        {#if signal}
          <p class="muted small">
            {say(distanceAway(signal))}{#if signal.inConjunction}&nbsp;·
              <span class="warning">{t('behind the Sun')}</span>{/if}
          </p>
        {/if}
      </div>
      <DelayFace {craft} />
    </div>
    <p class={['signal small', signal ? 'muted' : 'warning']}>
      {signal ? say(signalSentence(signal, time.pinnedMs === null)) : craft.problem}
    </p>
  </div>
  <div id={panelId} class="panel" hidden={!isOpen}>
    {#if isOpen}
      {#if signal}
        <Facts
          facts={[
            [t('A signal from Earth takes'), lightDelay(signal.oneWaySeconds)],
            [t('An answer is back after'), lightDelay(signal.roundTripSeconds)],
            [t('Angle from the Sun'), angleDeg !== null && `${decimal(angleDeg, 1)}°`],
          ]}
        />
      {/if}
      {#each craft.notes as note (note)}<p class="muted small">{note}</p>{/each}
      <div class="toolbar">
        <Check
          label={t('Pin in the tray')}
          disabled={!craft.isPinned && !canPin}
          bind:checked={
            () => craft.isPinned, (isPinned) => attempt(() => call('save_spacecraft', { spacecraft, isPinned }))
          }
        />
        <button onclick={() => attempt(remind)}>{t('Remind me of conjunctions')}</button>
        <button class="remove" onclick={() => attempt(() => deleteSpacecraft(spacecraft))}>{t('Remove')}</button>
      </div>
    {/if}
  </div>
</li>

<style>
  li {
    border-bottom: 1px solid var(--line);
    scroll-margin-bottom: 24px;
  }

  /* The columns are those of a clock's row. */
  .row {
    position: relative;
    display: grid;
    grid-template-columns: minmax(400px, 49%) minmax(0, 1fr);
    align-items: center;
    gap: 0 12px;
    padding: 0 var(--gutter) 0 24px;
  }

  .row:hover,
  .isOpen {
    background: var(--raised);
  }

  .summary {
    display: flex;
    align-items: center;
    gap: 10px;
    min-width: 0;
    min-height: 53px;
    padding: 6px 0;
  }

  i {
    flex: none;
    width: 32px;
    height: 32px;
    border-radius: 50%;
    background: radial-gradient(circle, currentColor 2.5px, var(--line) 3.5px);
  }

  .words {
    flex: 1;
    min-width: 0;
    line-height: 1.3;
  }

  .words button {
    display: flex;
    max-width: 100%;
    min-height: 0;
    padding: 0;
    border: 0;
    border-radius: 3px;
    background: none;
    font-weight: 600;
  }

  .words button::before {
    content: '';
    position: absolute;
    inset: 0;
  }

  .panel:not([hidden]) {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
    padding: 12px var(--gutter) 16px 66px;
    border-top: 1px solid var(--line);
    background: var(--raised);
  }

  .toolbar {
    column-gap: 16px;
  }

  .remove {
    margin-left: auto;
  }

  @media (max-width: 720px) {
    .row {
      grid-template-columns: minmax(0, 1fr);
      padding-bottom: 8px;
    }

    .summary {
      min-height: 48px;
    }

    .panel:not([hidden]) {
      padding-left: var(--gutter);
    }
  }
</style>
