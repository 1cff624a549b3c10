export const MILLIMETRES_PER_UNIT = { mm: 1, cm: 10, m: 1000, in: 25.4 } as const;
export type Units = keyof typeof MILLIMETRES_PER_UNIT;
