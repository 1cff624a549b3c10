import type { Example } from '../example';

export const POSES_FOUR_BARS: readonly Example[] = [];
