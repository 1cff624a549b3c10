/* Every shape as the path that the SVG specification gives for it. */
import { lengthOf, numbersIn, type Size } from './coordinates';
import { type Element, faultAt } from './xml';

/** Undefined for what is no shape; empty for a shape of no size. */
export function pathDataOf(element: Element, [width, height]: Size): string | undefined {
  const across = (name: string): number => lengthOf(element, name, width) ?? 0;
  const down = (name: string): number => lengthOf(element, name, height) ?? 0;
  function extent(name: string, whole: number): number | undefined {
    const value = lengthOf(element, name, whole);
    if (value !== undefined && value < 0) throw faultAt(element, `${name} is negative.`);
    return value;
  }
  function radii(): Size {
    const [rx, ry] = [extent('rx', width), extent('ry', height)];
    return [rx ?? ry ?? 0, ry ?? rx ?? 0];
  }
  switch (element.name) {
    case 'path':
      return element.attributes.d ?? '';
    case 'rect':
      return rectangle(
        across('x'),
        down('y'),
        extent('width', width) ?? 0,
        extent('height', height) ?? 0,
        radii(),
      );
    case 'circle': {
      const radius = extent('r', Math.hypot(width, height) / Math.SQRT2) ?? 0;
      return ellipse(across('cx'), down('cy'), [radius, radius]);
    }
    case 'ellipse':
      return ellipse(across('cx'), down('cy'), radii());
    case 'line':
      return `M${across('x1')} ${down('y1')}L${across('x2')} ${down('y2')}`;
    case 'polyline':
      return polyline(element, '');
    case 'polygon':
      return polyline(element, 'Z');
    default:
      return undefined;
  }
}

function rectangle(x: number, y: number, width: number, height: number, radii: Size): string {
  if (width === 0 || height === 0) return '';
  if (radii.includes(0)) return `M${x} ${y}h${width}v${height}h${-width}Z`;
  const [rx, ry] = [Math.min(radii[0], width / 2), Math.min(radii[1], height / 2)];
  const [long, tall, corner] = [width - 2 * rx, height - 2 * ry, `a${rx} ${ry} 0 0 1`];
  return `M${x + rx} ${y}h${long}${corner} ${rx} ${ry}v${tall}${corner} ${-rx} ${ry}h${-long}${corner} ${-rx} ${-ry}v${-tall}${corner} ${rx} ${-ry}Z`;
}

function ellipse(x: number, y: number, [rx, ry]: Size): string {
  if (rx === 0 || ry === 0) return '';
  const quarter = `A${rx} ${ry} 0 0 1`;
  return `M${x + rx} ${y}${quarter} ${x} ${y + ry}${quarter} ${x - rx} ${y}${quarter} ${x} ${y - ry}${quarter} ${x + rx} ${y}Z`;
}

function polyline(element: Element, end: string): string {
  const numbers = numbersIn(element.attributes.points ?? '');
  if (!numbers || numbers.length % 2 === 1) throw faultAt(element, 'its points are not pairs of numbers.');
  return numbers.length > 0 ? `M${numbers.join(' ')}${end}` : '';
}
