import type { Rule } from '../../grammar.ts';

export const portugueseRules = (): Rule[] => [];
