<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { msgWithId } from '../../shared/message.ts';
  import { startOfWeekMs } from '../../shared/time-style.ts';
  import { DAY_MS } from '../../shared/units.ts';
  import { isoDate, parseWallTime } from '../../shared/wall-clock.ts';
  import { monthAndYear, shortDate, style } from '../lib/format.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { plan } from './plan.svelte.ts';

  const { homeLocalMs }: { homeLocalMs: number } = $props();

  const startMs = $derived(plan.startDate ? parseWallTime(plan.startDate) : homeLocalMs);

  function turn(days: number): void {
    const weekMs = startOfWeekMs(startMs + days * DAY_MS, style());
    plan.startFrom(weekMs <= homeLocalMs ? '' : isoDate(weekMs / DAY_MS));
  }
</script>

<div class="toolbar">
  <span class="muted">
    {plan.startDate
      ? say(msgWithId('period.fromDate', 'From {date}', { date: shortDate(startMs) }))
      : monthAndYear(startMs)}
  </span>
  {#if plan.startDate}<button class="quiet" onclick={() => plan.startFrom('')}>{t('Today')}</button>{/if}
  <button
    class="icon"
    aria-label={t('Previous week')}
    title={t('Previous week')}
    disabled={!plan.startDate}
    onclick={() => turn(-1)}
  >
    <ChevronLeft size={16} />
  </button>
  <button class="icon" aria-label={t('Next week')} title={t('Next week')} onclick={() => turn(7)}>
    <ChevronRight size={16} />
  </button>
</div>

<style>
  div {
    margin-left: auto;
  }
</style>
