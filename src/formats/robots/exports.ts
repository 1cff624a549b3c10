import type { Design } from '../../design/design';
import type { OutputFile } from '../machine';

export function exportRobot(_format: 'csv' | 'glb', _design: Design): Promise<OutputFile[]> {
  return Promise.resolve([]);
}
