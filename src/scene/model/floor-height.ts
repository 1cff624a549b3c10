import { useDesign } from '../../store/design';
import { selectSolved, useResult } from '../../store/result';

/** The user's floor, or else the one that a stand has chosen for itself. */
export function floorHeight(): number | undefined {
  const stand = selectSolved(useResult.getState())?.build?.bodies.stand;
  return useDesign.getState().design.surroundings?.floor ?? stand?.foot.centre[2];
}
