import { z } from 'zod';
import { speakerFor } from '../../app/say.ts';
import { MAX_TEXT_LENGTH } from '../../engine/reading/scan.ts';
import { defineAction } from '../framework/action.ts';
import { instant } from '../framework/fields.ts';
import { readingFields, textReading } from './fields.ts';
import { TextReader } from './text-reader.ts';

export const readText = defineAction({
  name: 'read_text',
  description:
    'Decides what a text in the one box means: a place, a spacecraft, a change to someone’s days, a time, a reminder, a named day or a question. It changes nothing.',
  input: z.object({
    text: z
      .string()
      .max(MAX_TEXT_LENGTH)
      .describe('Such as Tokyo, Thursday 3pm CET, 25 min, Passover or what time is it on Mars.'),
    from: instant.optional().describe('The present. Default: now.'),
    ...readingFields,
  }),
  output: z.object({
    readings: z.array(textReading).describe('The best comes first.'),
    problem: z.string().optional().describe('With no reading: why the text cannot be used.'),
  }),
  example: { text: 'call Ana tomorrow at 4' },
  async run({ text, from, ...choices }, context) {
    const nowMs = from ?? context.nowMs();
    const { readings, problem } = await new TextReader(text, choices, { ...context, nowMs: () => nowMs }).read();
    return { readings, problem: problem === undefined ? undefined : speakerFor(context)(problem) };
  },
});
