<script lang="ts">
  import { call, type FoundPlace } from '../lib/api.svelte.ts';
  import { commandKey } from '../lib/keys.ts';
  import { addPlace } from '../lib/saved-places.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { time } from '../lib/time.svelte.ts';
  import { attempt, toasts } from '../lib/toasts.svelte.ts';
  import { meetPicks } from '../meet/picks.svelte.ts';
  import OneBox, { type TimeAction } from './OneBox.svelte';
  import Shortcuts from './Shortcuts.svelte';
  import { shownTabs } from './views.ts';

  const { current }: { current: string } = $props();
  let search = $state<{ focus: () => void }>();

  async function add(place: FoundPlace): Promise<void> {
    const [before, { id }] = await Promise.all([call('list_locations', {}), addPlace(place)]);
    if (current === 'meet') meetPicks.choose([...meetPicks.among(before), { type: 'saved', id }]);
  }

  const onTime: TimeAction = {
    label: t('Show this time on the clocks'),
    run({ utcIso = '', understood }) {
      time.pinnedMs = Date.parse(utcIso);
      location.hash = 'clocks';
      toasts.show({ text: understood });
    },
  };

  function onkeydown(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'k') return;
    event.preventDefault();
    search?.focus();
  }
</script>

<svelte:window {onkeydown} />

<header>
  <strong>Orrery</strong>
  <nav aria-label={t('Views')}>
    <!-- Tabs that do not fit on one line wrap as two halves, so that none is left alone. -->
    {#each [shownTabs().slice(0, 3), shownTabs().slice(3)] as half, index (index)}
      <div class="half">
        {#each half as { id, title } (id)}
          <a href="#{id}" aria-current={id === current ? 'page' : undefined}>{say(title)}</a>
        {/each}
      </div>
    {/each}
  </nav>
  <div class="search">
    <OneBox
      bind:this={search}
      label={t('Add a city, a time, a reminder or a question')}
      {onTime}
      shortcut="{commandKey()} K"
      onpick={(place: FoundPlace) => attempt(() => add(place))}
    />
    <Shortcuts />
  </div>
</header>

<style>
  header {
    position: sticky;
    top: 0;
    z-index: 10;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px 18px;
    padding: 10px max(var(--gutter), (100vw - 1500px) / 2 + var(--gutter));
    border-bottom: 1px solid var(--line);
    background: var(--page);
  }

  strong {
    font-size: 15px;
  }

  nav {
    display: flex;
    flex: 999 1 auto;
    flex-wrap: wrap;
    gap: 2px;
  }

  .half {
    display: flex;
    gap: inherit;
  }

  a {
    padding: 6px 10px;
    border-radius: 8px;
    color: var(--muted);
    text-decoration: none;
  }

  a:hover,
  a[aria-current] {
    color: var(--text);
  }

  a[aria-current] {
    background: var(--chip);
  }

  .search {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    flex: 1 1 410px;
  }

  @media (max-width: 1040px) {
    header {
      position: relative;
    }

    nav {
      flex-basis: 100%;
      order: 1;
    }

    a {
      padding: 5px 9px;
    }

    .search {
      flex-basis: 200px;
    }
  }

  @media (max-width: 520px) {
    /* The box needs the whole line to show its placeholder. */
    strong {
      display: none;
    }

    .half {
      flex: auto;
    }

    nav {
      gap: 0;
      margin-inline: -4px;
    }

    a {
      flex: auto;
      padding-inline: 3px;
      font-size: 12.5px;
      text-align: center;
    }
  }
</style>
