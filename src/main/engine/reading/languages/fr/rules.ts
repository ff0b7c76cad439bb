import type { Rule } from '../../grammar.ts';

export const frenchRules = (): Rule[] => [];
