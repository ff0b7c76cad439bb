<script lang="ts">
  import { HOUR_MS, MINUTE_MS } from '../../shared/units.ts';
  import { bodyLook } from '../lib/body-look.ts';
  import { time } from '../lib/time.svelte.ts';
  import { CURSOR_FRACTION, RIBBON_SPAN_MS, ticksOf, type Timeline } from './ribbon.ts';

  const { timeline, body, showsWork }: { timeline: Timeline | undefined; body: string; showsWork: boolean } = $props();

  const SNAP_MS = 5 * MINUTE_MS;
  /** A shorter move is a click that slipped, not a drag. */
  const DRAG_PIXELS = 3;
  const LABEL_REACH_PIXELS = 14;

  const originMs = $derived(timeline?.runs[0]?.startMs ?? 0);
  const twilightMs = $derived(Math.min(HOUR_MS, (0.7 * HOUR_MS) / (timeline?.runs[0]?.rate ?? 1)));
  const ticks = $derived(timeline ? ticksOf(timeline, body === 'earth') : []);
  /** A label that a line or an edge would cut through is left out. */
  const tickNear = (utcMs: number): number | undefined =>
    ticks.find(({ atMs }) => Math.abs(atMs - utcMs) < (LABEL_REACH_PIXELS / width) * RIBBON_SPAN_MS)?.atMs;
  let width = $state(500);
  const leftMs = $derived(time.ms - RIBBON_SPAN_MS * CURSOR_FRACTION);
  const cutTicksMs = $derived([time.ms, time.nowMs, leftMs, leftMs + RIBBON_SPAN_MS].map(tickNear));
  const percent = (durationMs: number): string => `${((durationMs / RIBBON_SPAN_MS) * 100).toFixed(2)}%`;

  let drag: { x: number; fromMs: number; msPerPixel: number; hasMoved: boolean } | undefined;
  const pin = (utcMs: number): number => (time.pinnedMs = Math.round(utcMs / SNAP_MS) * SNAP_MS);

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    drag = {
      x: event.clientX,
      fromMs: time.ms,
      msPerPixel: RIBBON_SPAN_MS / event.currentTarget.clientWidth,
      hasMoved: false,
    };
  }

  function onpointermove({ clientX }: PointerEvent): void {
    if (!drag) return;
    drag.hasMoved ||= Math.abs(clientX - drag.x) > DRAG_PIXELS;
    if (drag.hasMoved) pin(drag.fromMs - (clientX - drag.x) * drag.msPerPixel);
  }

  function onpointerup({ clientX, currentTarget }: PointerEvent & { currentTarget: HTMLElement }): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    if (drag && !drag.hasMoved) pin(drag.fromMs + (clientX - left - width * CURSOR_FRACTION) * drag.msPerPixel);
    drag = undefined;
  }
</script>

<!-- The row says the same in words, and the arrow keys do what dragging does. -->
<div
  class="ribbon"
  aria-hidden="true"
  bind:clientWidth={width}
  style:--body={bodyLook(body).colour}
  {onpointerdown}
  {onpointermove}
  {onpointerup}
  onpointercancel={() => (drag = undefined)}
>
  <div
    class="strip"
    style:will-change={time.pinnedMs === null ? null : 'transform'}
    style:transform="translateX({percent(originMs - leftMs)})"
  >
    {#each timeline?.daylight ?? [] as { startMs, endMs }, index (index)}
      <div
        class="daylight"
        style:left={percent(startMs - twilightMs - originMs)}
        style:width={percent(endMs - startMs + 2 * twilightMs)}
        style:--twilight="{(200 * twilightMs) / (endMs - startMs + 2 * twilightMs)}%"
      ></div>
    {/each}
    {#each timeline?.busy ?? [] as { startMs, endMs }, index (index)}
      <div class="busy" style:left={percent(startMs - originMs)} style:width={percent(endMs - startMs)}></div>
    {/each}
    {#each timeline && showsWork ? timeline.work : [] as { startMs, endMs }, index (index)}
      <div class="work" style:left={percent(startMs - originMs)} style:width={percent(endMs - startMs)}></div>
    {/each}
    {#each ticks as { atMs, text, startsDay }, index (index)}
      <span class="tick" class:startsDay hidden={cutTicksMs.includes(atMs)} style:left={percent(atMs - originMs)}>
        {text}
      </span>
    {/each}
    {#if time.pinnedMs !== null}<div class="present" style:left={percent(time.nowMs - originMs)}></div>{/if}
  </div>
  <div class="cursor" style:left="{CURSOR_FRACTION * 100}%"></div>
</div>

<style>
  .ribbon {
    --day: color-mix(in srgb, var(--body) var(--daylight-strength), var(--daylight-base));
    position: relative;
    height: var(--ribbon-height, 28px);
    overflow: hidden;
    contain: strict;
    border-radius: 7px;
    background: var(--night);
    cursor: grab;
    touch-action: pan-y;
    user-select: none;
  }

  .ribbon:active {
    cursor: grabbing;
  }

  .strip,
  .strip > *,
  .cursor {
    position: absolute;
    top: 0;
    bottom: 0;
  }

  .strip {
    width: 100%;
  }

  .daylight {
    background: linear-gradient(
      90deg,
      transparent,
      var(--day) var(--twilight),
      var(--day) calc(100% - var(--twilight)),
      transparent
    );
  }

  .busy {
    background: repeating-linear-gradient(135deg, transparent 0 3px, var(--text) 3px 4.5px);
    opacity: 0.45;
  }

  .work {
    top: auto;
    height: 3px;
    background: var(--working-fill);
  }

  .tick {
    font-size: 11px;
    font-variant-numeric: tabular-nums;
    line-height: calc(var(--ribbon-height, 28px) - 2px);
    white-space: nowrap;
    translate: -50%;
  }

  .startsDay {
    font-weight: 650;
  }

  .present {
    border-left: 1px dashed var(--muted);
  }

  .cursor {
    width: 2px;
    margin-left: -1px;
    background: var(--text);
  }
</style>
