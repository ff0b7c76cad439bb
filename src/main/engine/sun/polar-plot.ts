// The solar system from the north, as Solar-MACH draws it. The API and the interface both show this one drawing.
import { listOf, msg, placeNamed, type MessageValue } from '../../../shared/message.ts';
import { cosDeg } from '../math/angles.ts';
import { mod } from '../math/numbers.ts';
import { DIAL, Dial, inPlaneAu } from './dial.ts';
import { SUN_RADIUS_AU, windingDegPerAu, wrapLongitude } from './heliographic.ts';
import { DASHES, type PlotBody, type PlotData, type PlotOptions } from './plot-input.ts';
import { element, pathData, textElement, type Point } from './svg.ts';

const THEMES = {
  light: { page: '#ffffff', text: '#151a27', muted: '#566079', grid: '#dfe4ee' },
  dark: { page: '#0e121b', text: '#e8ecf6', muted: '#99a3bd', grid: '#262e44' },
};
const OWN_COLOURS: Partial<Record<string, string>> = {
  Earth: '#4a9cf5',
  Mars: '#ee7b42',
  Venus: '#d9b04f',
  Mercury: '#a89f96',
  Jupiter: '#c98f5a',
};
const OTHER_COLOURS = ['#2dbd8a', '#c779e0', '#ef6a8f', '#39b8cf', '#9db83a', '#8a8df7', '#d9534f'];

const LEGEND = { width: 250, rowHeight: 24, columnWidth: 300 };

function line(
  points: readonly Point[],
  stroke: string,
  more: Record<string, string | number | undefined> = {},
): string {
  return element('path', { d: pathData(points), fill: 'none', stroke, 'stroke-width': 1.5, ...more });
}

type Say = (value: MessageValue) => string;

function grid(dial: Dial, { coordSys }: PlotData, { theme }: PlotOptions, say: Say): string[] {
  const { grid: stroke, muted } = THEMES[theme];
  const label = { fill: muted, 'font-size': 12, 'text-anchor': 'middle', dy: 4 };
  return [
    ...[...dial.ringsAu, dial.outerAu].map((distanceAu) =>
      element('circle', { cx: DIAL.x, cy: DIAL.y, r: dial.radius(distanceAu), fill: 'none', stroke }),
    ),
    ...dial.ringsAu.map((distanceAu) =>
      textElement(say(msg('{distance, number} AU', { distance: distanceAu })), {
        ...label,
        x: DIAL.x,
        y: DIAL.y - dial.radius(distanceAu) + 10,
      }),
    ),
    ...Array.from({ length: 8 }, (_, spoke) => spoke * 45).flatMap((longitude) => [
      line([DIAL, dial.atRadius(longitude, DIAL.radius)], stroke, { 'stroke-width': 1 }),
      textElement(`${wrapLongitude(longitude, coordSys)}°`, {
        ...label,
        ...dial.atRadius(longitude, DIAL.radius + 19),
      }),
    ]),
  ];
}

/** The sector is shaded anticlockwise from the first longitude to the second. */
function sector(dial: Dial, winding: (vsw: number) => number, options: PlotOptions): string {
  const [start = 0, stop = 0] = options.longSector ?? [];
  const [startWinding = 0, stopWinding = 0] = options.longSectorVsw?.map(winding) ?? [];
  const end = start + (stop - start === 360 ? 360 : mod(stop - start, 360));
  const rimStart = start - startWinding * dial.outerAu;
  const rimEnd = end - stopWinding * dial.outerAu;
  const rim = Array.from({ length: 121 }, (_, step) =>
    dial.at(rimStart + ((rimEnd - rimStart) * step) / 120, dial.outerAu),
  );
  const outline = [...dial.spiral(start, startWinding), ...rim, ...dial.spiral(end, stopWinding).reverse()];
  return element('path', {
    class: 'sector',
    d: `${pathData(outline)}Z`,
    fill: options.longSectorColor,
    'fill-opacity': options.longSectorAlpha,
  });
}

function backdrop(dial: Dial, { reference, diffRot }: PlotData, options: PlotOptions): string[] {
  const winding = (vsw: number): number => windingDegPerAu(reference?.latitude ?? 0, vsw, diffRot);
  const { backgroundSpirals: spirals } = options;
  const { text } = THEMES[options.theme];
  const marks = Array.from({ length: spirals?.count ?? 0 }, (_, index) =>
    spirals
      ? line(dial.spiral((360 * index) / spirals.count, winding(spirals.vsw)), spirals.color, {
          class: 'background',
          opacity: spirals.alpha,
          'stroke-dasharray': DASHES[spirals.style],
        })
      : '',
  );
  if (options.longSector) marks.push(sector(dial, winding, options));
  if (!reference) return marks;
  const tip = [
    dial.atRadius(reference.longitude - 4, 78),
    dial.atRadius(reference.longitude, 90),
    dial.atRadius(reference.longitude + 4, 78),
  ];
  marks.push(
    line([DIAL, tip[1] as Point], text, { class: 'reference', 'stroke-width': 2 }),
    line(tip, text, { 'stroke-width': 2 }),
  );
  if (options.plotSpirals)
    marks.push(
      line(dial.spiral(reference.longitude, winding(options.referenceVsw)), text, {
        class: 'reference',
        'stroke-dasharray': DASHES.dashed,
      }),
    );
  return marks;
}

function marker(index: number, colour: string, { x, y }: Point, { markers, theme }: PlotOptions): string {
  const dot = element('circle', {
    class: 'marker',
    cx: x,
    cy: y,
    r: markers === 'none' ? 6.5 : 10,
    fill: colour,
    stroke: THEMES[theme].page,
    'stroke-width': 1.5,
  });
  const letters =
    (index < 26 ? '' : String.fromCharCode(64 + Math.floor(index / 26))) + String.fromCharCode(65 + (index % 26));
  if (markers === 'none') return dot;
  return (
    dot +
    textElement(markers === 'numbers' ? String(index + 1) : letters, {
      x,
      y: y + 4,
      fill: '#0e121b',
      'font-size': 12,
      'font-weight': 700,
      'text-anchor': 'middle',
    })
  );
}

function bodyLines(dial: Dial, data: PlotData, body: PlotBody, colour: string, options: PlotOptions): string[] {
  const spot = dial.at(body.longitude, inPlaneAu(body));
  // The true winding, spread over the shorter distance that the plane shows.
  const degPerAu = windingDegPerAu(body.latitude, body.vsw, data.diffRot) / Math.max(0.01, cosDeg(body.latitude));
  return [
    options.plotSpirals &&
      line(dial.spiral(body.longitude + degPerAu * (inPlaneAu(body) - SUN_RADIUS_AU), degPerAu), colour, {
        class: 'spiral',
        opacity: 0.8,
      }),
    options.plotSunBodyLine && line([DIAL, spot], colour, { class: 'sun-line', 'stroke-dasharray': DASHES.dotted }),
    options.delayLines &&
      body.delay !== null &&
      line([dial.at(data.earth.longitude, inPlaneAu(data.earth)), spot], colour, {
        class: 'delay',
        'stroke-width': 1,
        'stroke-dasharray': DASHES.dashed,
      }),
  ].filter((mark) => mark !== false);
}

export function drawPolarPlot(data: PlotData, options: PlotOptions, say: Say): string {
  const dial = new Dial(data, options);
  const { page, text, muted } = THEMES[options.theme];
  const colourOf = ({ body }: PlotBody, index: number): string =>
    OWN_COLOURS[body] ?? (OTHER_COLOURS[index % OTHER_COLOURS.length] as string);

  // The legend stands beside the dial in a wide picture, and under it in a tall one.
  const isWide = options.width > options.height * 1.1;
  const legendAt = (index: number): Point =>
    isWide
      ? { x: DIAL.width + 14, y: 60 + index * LEGEND.rowHeight }
      : { x: 40 + (index % 2) * LEGEND.columnWidth, y: DIAL.height + Math.floor(index / 2) * LEGEND.rowHeight };
  const entries = data.bodies.map(({ body, delay }) =>
    say(listOf([placeNamed(body), options.delayLines ? (delay ?? '') : ''], 'dot')),
  );
  if (data.reference) entries.push(say(msg('Reference, {longitude}°', { longitude: data.reference.longitude })));
  const legend = entries.map((entry, index) => {
    const { x, y } = legendAt(index);
    const body = data.bodies[index];
    const key = body
      ? marker(index, colourOf(body, index), { x, y }, options)
      : line(
          [
            { x: x - 9, y },
            { x: x + 9, y },
          ],
          text,
        );
    return key + textElement(entry, { x: x + 17, y: y + 5, fill: text, 'font-size': 14 });
  });
  const viewBox = `0 0 ${DIAL.width + (isWide ? LEGEND.width : 0)} ${Math.max(DIAL.height, legendAt(entries.length - 1).y + LEGEND.rowHeight)}`;

  const drawing = [
    textElement(data.title, { x: DIAL.x, y: 22, fill: muted, 'font-size': 14, 'text-anchor': 'middle' }),
    ...grid(dial, data, options, say),
    ...backdrop(dial, data, options),
    ...data.bodies.flatMap((body, index) => bodyLines(dial, data, body, colourOf(body, index), options)),
    element('circle', { cx: DIAL.x, cy: DIAL.y, r: 9, fill: '#f4c35a' }),
    ...data.bodies.map((body, index) =>
      marker(index, colourOf(body, index), dial.at(body.longitude, inPlaneAu(body)), options),
    ),
    ...legend,
  ];
  const { width, height } = options;
  return element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      role: 'img',
      'aria-label': data.title,
      'font-family': 'Inter, system-ui, sans-serif',
    },
    options.transparent ? '' : element('rect', { class: 'page', width, height, fill: page }),
    element('svg', { viewBox, width, height }, ...drawing),
  );
}
