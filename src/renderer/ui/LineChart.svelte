<script lang="ts">
  import { scaleLinear, scaleUtc } from 'd3-scale';
  import { line } from 'd3-shape';
  import { formatDate } from '../../shared/time-style.ts';
  import { DAY_MS, MINUTE_MS } from '../../shared/units.ts';
  import { clockFace } from '../../shared/wall-clock.ts';
  import { clockTime, decimal, style } from '../lib/format.ts';

  interface Props {
    label: string;
    points: readonly (readonly [utcMs: number, value: number])[];
    colour: string;
    /** Shaded stretches of time. */
    bands?: readonly { startMs: number; endMs: number }[];
    cursorMs?: number;
    fromZero?: boolean;
  }

  const { label, points, colour, bands = [], cursorMs, fromZero = false }: Props = $props();

  const HEIGHT = 190;
  const LEFT = 52;
  const BOTTOM = 22;
  const TOP = 8;
  const MAX_DRAWN = 2000;

  let width = $state(600);
  const drawn = $derived(points.filter((_, index) => index % Math.ceil(points.length / MAX_DRAWN) === 0));
  const values = $derived(drawn.map(([, value]) => value));
  const x = $derived(scaleUtc([drawn[0]?.[0] ?? 0, drawn.at(-1)?.[0] ?? 1], [LEFT, width - 12]));
  const y = $derived(
    scaleLinear([fromZero ? 0 : Math.min(...values), Math.max(...values)], [HEIGHT - BOTTOM, TOP]).nice(4),
  );
  const path = $derived(line()(drawn.map(([utcMs, value]) => [x(utcMs), y(value)])));
  const figure = $derived(y.tickFormat(4, Math.max(...values.map(Math.abs)) >= 1e4 ? 's' : 'f'));
  const yText = (value: number): string => figure(value).replace('.', decimal(0, 1).charAt(1));

  /** A tick is named by the largest unit that begins at it. */
  function xText(date: Date): string {
    const utcMs = date.getTime();
    if (utcMs % MINUTE_MS !== 0) return clockFace(utcMs).toFormat(':ss');
    if (utcMs % DAY_MS !== 0) return clockTime(utcMs);
    if (date.getUTCDate() !== 1) return formatDate(utcMs, style(), 'dayAndMonth');
    return date.getUTCMonth() === 0 ? String(date.getUTCFullYear()) : formatDate(utcMs, style(), 'shortMonth');
  }
</script>

<div bind:clientWidth={width}>
  <svg viewBox="0 0 {width} {HEIGHT}" height={HEIGHT} role="img" aria-label={label}>
    {#each y.ticks(4) as value (value)}
      <line x1={LEFT} x2={width} y1={y(value)} y2={y(value)} />
      <text x={LEFT - 8} y={y(value) + 4} text-anchor="end">{yText(value)}</text>
    {/each}
    {#each x.ticks(Math.floor(width / 100)) as date (date.getTime())}
      <text x={x(date)} y={HEIGHT - 5} text-anchor="middle">{xText(date)}</text>
    {/each}
    {#each bands as { startMs, endMs } (startMs)}
      {@const left = Math.max(LEFT, x(startMs))}
      <rect x={left} y={TOP} width={Math.max(2, x(endMs) - left)} height={HEIGHT - BOTTOM - TOP} />
    {/each}
    <path d={path} stroke={colour} />
    {#if cursorMs !== undefined}<line
        class="cursor"
        x1={x(cursorMs)}
        x2={x(cursorMs)}
        y1={TOP}
        y2={HEIGHT - BOTTOM}
      />{/if}
  </svg>
</div>

<style>
  svg {
    display: block;
    width: 100%;
  }

  line {
    stroke: var(--line);
  }

  .cursor {
    stroke: var(--text);
    stroke-width: 1.5;
  }

  text {
    fill: var(--muted);
    font-size: 11px;
  }

  rect {
    fill: var(--ochre);
    opacity: 0.4;
  }

  path {
    fill: none;
    stroke-width: 2;
  }
</style>
