/*
 * Things that lie in one plane would flicker through each other. Shrinking a thing towards the eye brings it to
 * the front and changes none of its pixels, so each gets a layer: 0 is its true place.
 */

/** One layer, as a share of the distance from the eye: about the thickness of a rod. */
const THICKNESS = 0.004;

/** The links of a flat linkage take turns on so many layers, from 1 up. */
export const LINK_LAYERS = 8;

export const LAYER = {
  ownCurve: -1.5,
  path: -0.5,
  ink: 0,
  flatHinges: LINK_LAYERS + 2,
  pen: LINK_LAYERS + 4,
};

export const shrinkFor = (layer: number): number => 1 - THICKNESS * layer;
