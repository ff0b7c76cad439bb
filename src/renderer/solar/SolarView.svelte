<script lang="ts">
  import { msgWithId } from '../../shared/message.ts';
  import { MINUTE_MS } from '../../shared/units.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { route } from '../lib/route.svelte.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { EVERY_CLOCK_CHANGE } from '../lib/settings.svelte.ts';
  import { time } from '../lib/time.svelte.ts';
  import Choice from '../ui/Choice.svelte';
  import Scrubber from '../ui/Scrubber.svelte';
  import BodiesPanel from './BodiesPanel.svelte';
  import EphemerisPanel from './EphemerisPanel.svelte';
  import OrreryPanel from './OrreryPanel.svelte';
  import SurfacePanel from './SurfacePanel.svelte';
  import Trajectories from './Trajectories.svelte';

  const TOOLS = [
    ['orrery', say(msgWithId('solar.orrery', 'Orrery'))],
    ['bodies', t('Parker spirals')],
    ['ephemeris', t('Ephemeris')],
    ['surface', t('Surface')],
  ] as const;

  const clocks = new Query('list_clocks', () => ({ ids: [], date: time.iso(MINUTE_MS) }), EVERY_CLOCK_CHANGE);
  const tool = $derived(route.item ?? 'orrery');
  let isPlaying = $state(false);
</script>

<div class="solar stack">
  <Choice label={t('Tool')} options={TOOLS} bind:value={() => tool, (chosen) => (location.hash = `solar/${chosen}`)} />
  {#if tool === 'ephemeris'}<EphemerisPanel />{:else if tool === 'surface'}<SurfacePanel
    />{:else if tool === 'bodies'}<BodiesPanel />{:else}<OrreryPanel
      clocks={clocks.value}
      onplaying={(value) => (isPlaying = value)}
    />{/if}
  <Trajectories />
</div>
<!-- While the orrery plays, it shows the date itself. -->
{#if clocks.value && !isPlaying}<Scrubber
    reply={clocks.value}
    isCoarse
    hint={t('Arrow keys move a day, and with Shift a month')}
  />{/if}

<style>
  .solar {
    padding: 14px var(--gutter) 20px;
  }
</style>
