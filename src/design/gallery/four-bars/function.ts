import type { Example } from '../example';

export const FUNCTION_FOUR_BARS: readonly Example[] = [];
