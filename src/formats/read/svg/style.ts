/* As much of CSS as drawing programs write: rules for one name, class or id, and the style attribute. */
import type { Element } from './xml';

export type Style = Readonly<Partial<Record<string, string>>>;

/** Those that an element takes from its parent. */
export const INHERITED = ['visibility', 'fill', 'fill-opacity', 'stroke', 'stroke-opacity'];

/** Those that decide whether and where a shape shows. */
const PROPERTIES = new Set([...INHERITED, 'display', 'opacity', 'transform']);

/** An element's own properties, with none inherited. */
export function styleReader(elements: readonly Element[]): (element: Element) => Style {
  const rules = new Map<string, Style>();
  for (const { text } of elements.filter(({ name }) => name === 'style')) {
    for (const rule of withoutCommentsAndQueries(text).split('}')) {
      const [selectors, block = ''] = rule.split('{');
      const declared = declarations(block);
      for (const selector of selectors.split(',').map((name) => name.trim())) {
        rules.set(selector, { ...rules.get(selector), ...declared });
      }
    }
  }
  const known = new Map<Element, Style>();
  return (element) => {
    const { name, attributes } = element;
    const style = known.get(element) ?? cascade(name, attributes, rules);
    known.set(element, style);
    return style;
  };
}

function cascade(name: string, attributes: Element['attributes'], rules: ReadonlyMap<string, Style>): Style {
  const classes = attributes.class?.split(/\s+/).map((word) => `.${word}`) ?? [];
  const layers = [
    Object.fromEntries([...PROPERTIES].map((property) => [property, attributes[property]?.trim()])),
    ...['*', name, ...classes, `#${attributes.id ?? ''}`].map((selector) => rules.get(selector)),
    declarations(attributes.style ?? ''),
  ];
  return layers.reduce<Style>((style, layer) => ({ ...style, ...layer }), {});
}

function declarations(block: string): Style {
  const pairs = block
    .split(';')
    .map((declaration) => declaration.split(/[:!]/, 2).map((part) => part.trim()));
  return Object.fromEntries(pairs.filter(([name, value]) => PROPERTIES.has(name) && value)) as Style;
}

/** Rules within @media and the like hold only sometimes. */
function withoutCommentsAndQueries(css: string): string {
  let depth = 0;
  let inQuery = false;
  return css.replace(/\/\*[^]*?(\*\/|$)/g, '').replace(/[@{};]|[^@{};]+/g, (piece) => {
    inQuery ||= piece === '@' && depth === 0;
    const kept = inQuery ? '' : piece;
    depth = Math.max(0, depth + Number(piece === '{') - Number(piece === '}'));
    if (depth === 0 && (piece === '}' || piece === ';')) inQuery = false;
    return kept;
  });
}
