import { transfer } from 'comlink';
import type { Report } from '../src/robots/model/study';

/**
 * Has a report's meshes moved to the page, which then need not copy them. What moves is a copy made here, since the
 * study may use its own arrays again.
 */
export function handedOver(report: Report): Report {
  const buffers: ArrayBuffer[] = [];
  const marks = report.marks?.map((mark) => {
    if (mark.shape !== 'surface') return mark;
    const [vertices, triangles] = [mark.vertices.slice(), mark.triangles.slice()];
    buffers.push(vertices.buffer, triangles.buffer);
    return { ...mark, vertices, triangles };
  });
  return transfer({ ...report, marks }, buffers);
}
