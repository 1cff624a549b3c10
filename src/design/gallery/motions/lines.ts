import type { Example } from '../example';

export const LINE_EXAMPLES: readonly Example[] = [];
