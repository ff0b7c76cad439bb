<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleDashed from '@lucide/svelte/icons/circle-dashed';
  import X from '@lucide/svelte/icons/x';
  import { msgWithId } from '../../shared/message.ts';
  import { twoDigits } from '../../shared/text.ts';
  import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../shared/units.ts';
  import { parseWallTime, wallClock } from '../../shared/wall-clock.ts';
  import type { OutputOf } from '../lib/api.svelte.ts';
  import { bodyTitle } from '../lib/body-look.ts';
  import { clockText, style, wallText, weekday } from '../lib/format.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { weekdayOfCode, weekdayText } from './names.ts';

  interface Props {
    day: OutputOf<'meeting_timeline'>;
    meeting: OutputOf<'check_meeting'>;
    startMs: number;
    minutes: number;
    isOptional: boolean[];
    onchange: (startMs: number, minutes: number) => void;
    ontoggle: (index: number) => void;
    onremove?: (index: number) => void;
  }

  const { day, meeting, startMs, minutes, isOptional, onchange, ontoggle, onremove }: Props = $props();

  const STEP_MS = 5 * MINUTE_MS;
  const KEY_STEPS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1, ArrowDown: -6, ArrowUp: 6 };

  const spanMs = $derived(day.endMs - day.startMs);
  const share = (utcMs: number): number => (100 * (Math.min(utcMs, day.endMs) - day.startMs)) / spanMs;
  const endMs = $derived(startMs + minutes * MINUTE_MS);

  /** `gripMs` is how far into the selection the pointer took hold. */
  let drag: { gripMs: number; isResize: boolean } | undefined;

  function pointedMs({ clientX, currentTarget }: PointerEvent): number {
    const { left, width } = (currentTarget as HTMLElement).getBoundingClientRect();
    return day.startMs + Math.round((((clientX - left) / width) * spanMs) / STEP_MS) * STEP_MS;
  }

  const resize = (lengthMs: number): void =>
    onchange(startMs, Math.min(DAY_MS, Math.max(STEP_MS, lengthMs)) / MINUTE_MS);

  function onpointermove(event: PointerEvent): void {
    if (drag?.isResize) resize(pointedMs(event) - startMs);
    else if (drag)
      onchange(Math.max(day.startMs, Math.min(day.endMs - STEP_MS, pointedMs(event) - drag.gripMs)), minutes);
  }

  function onpointerdown(event: PointerEvent): void {
    if (event.button !== 0) return;
    const { part } = (event.target as HTMLElement).dataset;
    drag = { gripMs: part === 'selection' ? pointedMs(event) - startMs : 0, isResize: part === 'end' };
    (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
    if (!part) onpointermove(event);
  }

  function onkeydown(event: KeyboardEvent): void {
    const steps = KEY_STEPS[event.key];
    if (!steps) return;
    event.preventDefault();
    if (event.shiftKey) resize(minutes * MINUTE_MS + steps * STEP_MS);
    else onchange(startMs + steps * STEP_MS, minutes);
  }

  /** An hour has room for `14` or `2p`. */
  function hourLabel(hourOfDay: number): string {
    if (style().hours === 24) return twoDigits(hourOfDay);
    const hour = hourOfDay % 12 || 12;
    return say(
      hourOfDay < 12 ? msgWithId('shortHour.am', '{hour}a', { hour }) : msgWithId('shortHour.pm', '{hour}p', { hour }),
    );
  }

  const NOON_MS = 12 * HOUR_MS;
  const EVENING_MS = 18 * HOUR_MS;
  /** A longer time between two stretches of work is the rest between two shifts. */
  const LONGEST_BREAK_MS = 6 * HOUR_MS;

  const STATUSES = {
    busy: t('busy'),
    working: t('at work'),
    night: t('night'),
    dayOff: t('day off'),
    onBreak: t('on a break'),
    overrun: t('runs past work'),
    evening: t('evening'),
    early: t('before work'),
    off: t('not at work'),
  };

  function status(index: number): keyof typeof STATUSES {
    const [burden, local, row] = [meeting.burdens[index], meeting.localTimes[index], day.rows[index]];
    if (local?.isBusy) return 'busy';
    if (!burden || !local || !row || burden.outsideMinutes === 0) return 'working';
    if (burden.nightMinutes > 0) return 'night';
    if (burden.dayOffMinutes > 0) return 'dayOff';
    const isOnBreak = row.work.some(({ endMs: pausedMs }, position) => {
      const resumedMs = row.work[position + 1]?.startMs ?? Infinity;
      return pausedMs < endMs && startMs < resumedMs && resumedMs - pausedMs <= LONGEST_BREAK_MS;
    });
    if (isOnBreak) return 'onBreak';
    if (local.isWorkHour) return 'overrun';
    const timeOfDayMs = parseWallTime(local.startTime);
    if (timeOfDayMs >= EVENING_MS) return 'evening';
    return timeOfDayMs < NOON_MS && row.work.some((each) => each.endMs > startMs) ? 'early' : 'off';
  }

  function whereText({ label, placeName, isHome, planet }: Props['day']['rows'][number]): string | null {
    const world = bodyTitle(planet);
    if (planet === 'earth' || `${label} ${placeName}`.includes(world)) return placeName ?? (isHome ? label : null);
    return placeName ? `${placeName}, ${world}` : world;
  }

  function toggleText({ isHome, label }: Props['day']['rows'][number], index: number): string {
    if (isHome) return isOptional[index] ? t('Make yourself required') : t('Make yourself optional');
    return isOptional[index] ? t('Make {name} required', { name: label }) : t('Make {name} optional', { name: label });
  }

  const homeWeekday = $derived(wallClock(parseWallTime(meeting.startLocal ?? '')).weekday - 1);
  const neededCount = $derived(isOptional.filter((each) => !each).length);

  let surface = $state<HTMLElement>();

  /** The button goes with its row, and the focus must not. */
  function remove(index: number, { detail }: MouseEvent): void {
    onremove?.(index);
    if (detail === 0) surface?.focus();
  }
</script>

<div class="timeline">
  {#each day.rows as row, index (index)}
    {@const { label, isHome, planet, work, night, busy, hours } = row}
    {@const local = meeting.localTimes[index]}
    {@const where = whereText(row)}
    {@const removal = isHome ? t('Remove yourself') : t('Remove {name}', { name: label })}
    <div class="who" style:--row={index + 1}>
      <strong class="clipped" title={label}>{isHome ? t('You') : label}</strong>
      <span class="where muted small">
        {#if where}<span class="clipped" title={where}>{where}</span>{/if}
        {#if isOptional[index]}<span>{where ? '· ' : ''}{t('optional')}</span>{/if}
      </span>
      <span class="changes">
        {#if isOptional[index] || neededCount > 1}
          {@const change = toggleText(row, index)}
          <button class="quiet" aria-label={change} title={change} onclick={() => ontoggle(index)}>
            {#if isOptional[index]}<CircleCheck size={15} />{:else}<CircleDashed size={15} />{/if}
          </button>
        {/if}
        {#if onremove && day.rows.length > 1}
          <button class="quiet" aria-label={removal} title={removal} onclick={(event) => remove(index, event)}>
            <X size={15} />
          </button>
        {/if}
      </span>
    </div>
    <div class="track" style:--row={index + 1} aria-hidden="true">
      {#each Object.entries({ night, work, busy }) as [kind, stretches] (kind)}
        {#each stretches as stretch (stretch.startMs)}
          <i
            class={kind}
            class:optional={kind === 'work' && isOptional[index]}
            style:left="{share(stretch.startMs)}%"
            style:width="{share(stretch.endMs) - share(stretch.startMs)}%"
          ></i>
        {/each}
      {/each}
      {#each hours as { atMs, localMs } (atMs)}
        {@const hour = ((Math.round(localMs / HOUR_MS) % 24) + 24) % 24}
        <span class="hour" class:minor={hour % 3 !== 0} style:left="{share(atMs)}%">
          {#if hour === 0 && planet === 'earth'}<b>{weekday(localMs)}</b>{:else}{hourLabel(hour)}{/if}
        </span>
      {/each}
    </div>
    <p class="local" class:warning={status(index) !== 'working'} style:--row={index + 1}>
      {#if local}{clockText(local.startTime)}–{clockText(local.endTime)}{/if}
      <span class="small" class:muted={status(index) === 'working'}>
        {[
          planet === 'earth' &&
            local?.weekday &&
            weekdayOfCode(local.weekday) !== homeWeekday &&
            weekdayText(local.weekday),
          STATUSES[status(index)],
        ]
          .filter(Boolean)
          .join(' · ')}
      </span>
    </p>
  {/each}
  <div
    bind:this={surface}
    class="surface"
    style:--rows={day.rows.length}
    role="slider"
    tabindex="0"
    aria-label={t('The meeting. Arrow keys move it, and with Shift change its length')}
    aria-valuemin={0}
    aria-valuemax={spanMs / MINUTE_MS}
    aria-valuenow={(startMs - day.startMs) / MINUTE_MS}
    aria-valuetext={t('{time}, for {count, plural, one {# minute} other {# minutes}}', {
      time: wallText(meeting.startLocal ?? ''),
      count: minutes,
    })}
    {onpointerdown}
    {onpointermove}
    onlostpointercapture={() => (drag = undefined)}
    {onkeydown}
  >
    {#if startMs >= day.startMs && startMs < day.endMs}
      <div
        class="selection"
        data-part="selection"
        style:left="{share(startMs)}%"
        style:width="{share(endMs) - share(startMs)}%"
      >
        <span data-part="end"></span>
      </div>
    {/if}
  </div>
</div>

<style>
  .timeline {
    display: grid;
    grid-template-columns: clamp(84px, 17%, 190px) minmax(0, 1fr) max-content;
    align-items: center;
    gap: 2px 12px;
  }

  .who,
  .track,
  .local {
    grid-row: var(--row);
  }

  .who {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    grid-column: 1;
    align-content: center;
    min-height: 42px;
    line-height: 1.3;
  }

  .where {
    display: flex;
    gap: 4px;
    white-space: nowrap;
  }

  .changes {
    position: absolute;
    inset: 0 0 0 auto;
    display: flex;
    align-items: center;
    background: var(--page);
  }

  .changes button {
    width: 28px;
    min-height: 28px;
    padding: 0;
  }

  /* With a mouse, the buttons wait until their row is pointed at. */
  @media (hover: hover) {
    .who:not(:hover, :has(:focus-visible)) .changes {
      opacity: 0;
    }
  }

  @media (hover: none) {
    .who {
      padding-right: 56px;
    }
  }

  .track,
  .surface {
    position: relative;
    grid-column: 2;
  }

  .track {
    height: 32px;
    border-radius: 6px;
    background: var(--off-hours);
    overflow: hidden;
  }

  i {
    position: absolute;
    inset-block: 0;
    background: var(--work-hours);
  }

  .busy {
    background: var(--busy-hours);
  }

  .night {
    background: var(--night-hours);
  }

  .optional {
    opacity: 0.5;
  }

  .hour {
    position: absolute;
    padding-left: 4px;
    border-left: 1px solid var(--page);
    font-size: 11px;
    line-height: 32px;
    white-space: nowrap;
  }

  .local {
    display: grid;
    grid-column: 3;
    min-width: 112px;
    line-height: 1.3;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }

  .surface {
    grid-row: 1 / span var(--rows);
    align-self: stretch;
    border-radius: 6px;
    cursor: pointer;
    touch-action: pan-y;
    user-select: none;
  }

  .selection {
    position: absolute;
    inset-block: 0;
    border: 2px solid var(--text);
    border-radius: 6px;
    background: color-mix(in srgb, var(--text) 12%, transparent);
    cursor: grab;
  }

  .selection span {
    position: absolute;
    inset: 0 -8px 0 auto;
    width: 10px;
    cursor: ew-resize;
  }

  @media (max-width: 900px) {
    .minor {
      display: none;
    }
  }

  @media (max-width: 560px) {
    /* Each track takes the whole width, under a line with its name and time. */
    .timeline {
      grid-template-columns: minmax(0, 1fr) max-content;
      gap: 0;
    }

    .who,
    .local {
      z-index: 1;
      grid-row: calc(2 * var(--row) - 1);
      align-self: stretch;
      padding-top: 6px;
      background: var(--page);
    }

    .local {
      grid-column: 2;
    }

    .track {
      grid-area: calc(2 * var(--row)) / 1 / auto / -1;
    }

    .surface {
      grid-area: 1 / 1 / span calc(2 * var(--rows)) / -1;
    }
  }
</style>
