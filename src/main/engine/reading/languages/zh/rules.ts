import type { Rule } from '../../grammar.ts';

export const chineseRules = (): Rule[] => [];
