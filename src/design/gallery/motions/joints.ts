import type { Example } from '../example';

export const JOINT_EXAMPLES: readonly Example[] = [];
