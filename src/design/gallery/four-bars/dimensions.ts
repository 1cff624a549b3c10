import type { Example } from '../example';

export const DIMENSIONS_FOUR_BARS: readonly Example[] = [];
