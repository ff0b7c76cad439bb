<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { Query } from '../lib/query.svelte.ts';
  import type { TitledLocation } from '../lib/saved-places.ts';
  import { t } from '../lib/say.svelte.ts';
  import Check from '../ui/Check.svelte';
  import Groups from './Groups.svelte';
  import { listed } from './names.ts';
  import { homeIndexIn, isShown, locationOf, meetPicks, namesOf, type Pick } from './picks.svelte.ts';

  const { picks, saved }: { picks: Pick[]; saved: TitledLocation[] } = $props();

  let isOpen = $state(false);
  let root = $state<HTMLElement>();
  let opener = $state<HTMLElement>();

  const list = new Query('list_groups', () => ({}), ['groups_changed']);
  const groups = $derived(list.value?.groups ?? []);
  const keyOf = (members: object[]): string =>
    members.map((each) => JSON.stringify(Object.fromEntries(Object.entries(each).sort()))).join();
  const current = $derived(
    groups.find(
      ({ locations }) => keyOf((locations as Pick[]).filter((each) => locationOf(each, saved))) === keyOf(picks),
    ),
  );

  const title = $derived.by(() => {
    const hasHome = homeIndexIn(picks) >= 0;
    const others = namesOf(picks, saved).filter((_, index) => index !== homeIndexIn(picks));
    if (current) return current.name;
    if (picks.length > 2)
      return hasHome
        ? t('You and {count, plural, one {# other} other {# others}}', { count: others.length })
        : t('{count, plural, one {# person} other {# people}}', { count: picks.length });
    if (others.length === 0) return hasHome ? t('Only you') : t('Nobody yet');
    return listed(hasHome ? [t('You'), ...others] : others);
  });

  const candidates = $derived([
    ...saved.filter(isShown).map(({ id }): Pick => ({ type: 'saved', id })),
    ...picks.filter(({ type }) => type !== 'saved'),
  ]);
  const names = $derived(namesOf(candidates, saved));
  const indexOf = (candidate: Pick): number =>
    picks.findIndex((pick) =>
      pick.type === 'saved' && candidate.type === 'saved' ? pick.id === candidate.id : pick === candidate,
    );

  function onkeydown({ key }: KeyboardEvent): void {
    if (key !== 'Escape' || !isOpen) return;
    isOpen = false;
    opener?.focus();
  }

  function closeIfOutside({ target }: Event): void {
    if (target instanceof Node && !root?.contains(target)) isOpen = false;
  }
</script>

<svelte:window {onkeydown} onpointerdown={closeIfOutside} onfocusin={closeIfOutside} />

<div class="who" bind:this={root}>
  <button
    bind:this={opener}
    aria-label={t('Who meets: {people}', { people: title })}
    aria-expanded={isOpen}
    onclick={() => (isOpen = !isOpen)}
  >
    <span class="clipped">{title}</span><ChevronDown size={15} />
  </button>
  {#if isOpen}
    <div class="menu stack">
      <div class="people" role="group" aria-label={t('People and places')}>
        {#each candidates as candidate, position (candidate.type === 'saved' ? candidate.id : candidate)}
          {@const index = indexOf(candidate)}
          <Check
            label={names[position] ?? ''}
            isClipped
            disabled={index >= 0 && picks.length === 1}
            bind:checked={
              () => index >= 0, (comes) => meetPicks.choose(comes ? [...picks, candidate] : picks.toSpliced(index, 1))
            }
          />
        {/each}
      </div>
      <div class="toolbar"><Groups {picks} {groups} {current} /></div>
    </div>
  {/if}
</div>

<style>
  .who {
    position: relative;
    min-width: 0;
  }

  button {
    max-width: min(240px, 42vw);
    padding-right: 6px;
  }

  button :global(svg) {
    flex: none;
  }

  .menu {
    position: absolute;
    z-index: 4;
    top: calc(100% + 4px);
    left: 0;
    gap: 8px;
    width: 300px;
    padding: 8px 12px 12px;
    border: 1px solid var(--outline);
    border-radius: 10px;
    background: var(--raised);
    box-shadow: var(--shadow);
  }

  .people {
    max-height: 50vh;
    margin-inline: -4px;
    padding-inline: 4px;
    overflow-y: auto;
  }
</style>
