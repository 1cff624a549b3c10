import type { Example } from '../example';

export const MULTI_BENNETT_EXAMPLES: readonly Example[] = [];
