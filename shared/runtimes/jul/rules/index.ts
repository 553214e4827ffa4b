import type { Rule } from '../../../rules/rule';
export const JUL_RULES: readonly Rule[] = [];
