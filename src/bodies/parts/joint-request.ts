export const JOINT_KINDS = ['pin', 'bolt', 'bearing'] as const;
export const BOLT_SIZES = ['M2', 'M2.5', 'M3', 'M4', 'M5', 'M6', 'M8'] as const;

/** What the joints are to be made of. */
export interface JointRequest {
  /** A printed pin unless given. A bearing turns on a bolt. */
  readonly kind?: (typeof JOINT_KINDS)[number];
  /** Unless given, the size that suits the bars. */
  readonly size?: (typeof BOLT_SIZES)[number];
  /** By how much a bore is wider across than what turns in it, in the design's units. */
  readonly fit?: number;
}
