import type { Rule } from './rule';
import { utf16 } from './syntax/utf-16';
export const COMMON_RULES: readonly Rule[] = [utf16];
