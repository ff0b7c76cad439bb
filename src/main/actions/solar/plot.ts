import { z } from 'zod';
import { listOf, msg, placeNamed } from '../../../shared/message.ts';
import { wallClock } from '../../../shared/wall-clock.ts';
import { speakerFor } from '../../app/say.ts';
import { positionAu } from '../../engine/bodies/positions.ts';
import { toHeliographic } from '../../engine/sun/heliographic.ts';
import { parseColour } from '../../engine/sun/plot-styles.ts';
import { parsedText } from '../../util/schema-errors.ts';
import type { Content } from '../../util/text-encoding.ts';
import { lightTimeIn } from '../ephemeris/fields.ts';
import { defineAction } from '../framework/action.ts';
import { notes } from '../framework/fields.ts';
import { configurationInput, configure, unavailable, windSpeed } from './configuration.ts';

const colour = parsedText(parseColour);
const opacity = z.number().min(0).max(1);
const pixels = z.int().min(100).max(8000);

const plotOptions = z.object({
  plotSpirals: z.boolean().default(true).describe("Draw each body's Parker spiral."),
  plotSunBodyLine: z.boolean().default(false).describe('Draw straight lines from the Sun.'),
  delayLines: z.boolean().default(false).describe('Draw lines from Earth, with light times in the legend.'),
  referenceVsw: windSpeed.default(400).describe('For the spiral from referenceLong.'),
  markers: z.enum(['none', 'numbers', 'letters']).default('none').describe("What to write in each body's marker."),
  longOffset: z.number().min(-360).max(360).default(270).describe("Earth's direction: 0 is to the right, 270 down."),
  longSector: z
    .array(z.number().min(-360).max(360))
    .length(2)
    .optional()
    .describe('Shade from one longitude to another, such as [350, 20].'),
  longSectorVsw: z
    .array(windSpeed)
    .length(2)
    .optional()
    .describe("Wind speeds that bend the sector's edges into spirals."),
  longSectorColor: colour
    .prefault('red')
    .describe("The sector's colour: a name, #rrggbb, or matplotlib's r, C0 or tab:blue."),
  longSectorAlpha: opacity.default(0.5).describe("The sector's opacity."),
  backgroundSpirals: z
    .object({
      count: z.int().min(1).max(72),
      vsw: windSpeed.default(400),
      style: z.enum(['solid', 'dashed', 'dotted', 'dashdot']).meta({ title: 'LineStyle' }).default('dotted'),
      color: colour.prefault('grey'),
      alpha: opacity.default(0.1),
    })
    .optional()
    .describe('Evenly spread spirals: {count, vsw, style, color, alpha}. style may be -, --, : or -. too.'),
  transparent: z.boolean().default(false).describe('Leave out the background.'),
  theme: z.enum(['light', 'dark']).default('light').describe('The colours of background, grid and text.'),
  radialScale: z
    .enum(['linear', 'sqrt'])
    .default('linear')
    .describe('sqrt fits the inner and outer planets into one picture.'),
  width: pixels.default(900).describe('In pixels.'),
  height: pixels.default(660).describe('In pixels.'),
});

export const solarPlot = defineAction({
  name: 'solar_plot',
  description: 'The same configuration as solar_configuration, drawn from the north as SVG or PNG.',
  input: z.object({ ...configurationInput.shape, ...plotOptions.shape }),
  output: z.object({ svg: z.string(), unavailable, notes }),
  files: { svg: ({ svg }) => svg, png: ({ svg }, { workers }) => workers.run<Content>('renderPng', svg) },
  example: { bodies: ['Venus', 'Earth', 'Mars'], referenceLong: 273, markers: 'numbers' },
  async run(input, context) {
    const { utcIso, coordSys, rows, unavailable: missing, notes: remarks } = await configure(input, context);
    const { drawPolarPlot } = await import('../../engine/sun/polar-plot.ts');
    const utcMs = Date.parse(utcIso);
    const say = speakerFor(context);
    const title = [
      `${wallClock(utcMs).toFormat('yyyy-MM-dd HH:mm')} UTC`,
      msg('{system} longitude', { system: coordSys }),
      missing.length > 0
        ? msg('without {bodies}', {
            bodies: listOf(
              missing.map(({ body }) => placeNamed(body)),
              'comma',
            ),
          })
        : '',
    ];
    const data = {
      title: say(listOf(title, 'dot')),
      coordSys,
      earth: toHeliographic(positionAu('earth', utcMs), utcMs, coordSys),
      bodies: rows.map((row) => ({
        ...row,
        delay: row.body === 'Earth' ? null : lightTimeIn(context.language, row.lightSecondsFromEarth),
      })),
      reference:
        input.referenceLong === undefined
          ? undefined
          : { longitude: input.referenceLong, latitude: input.referenceLat ?? 0 },
      diffRot: input.diffRot,
    };
    return { svg: drawPolarPlot(data, input, say), unavailable: missing, notes: remarks };
  },
});
