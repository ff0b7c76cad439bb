import type { Rule } from '../../grammar.ts';

export const spanishRules = (): Rule[] => [];
