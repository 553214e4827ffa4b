import type { Feature } from './feature';

export const live: Feature = () => ({});
