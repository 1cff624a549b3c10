/** JSON text never breaks a line inside a string, so this matches lists of numbers and nothing else. */
const NUMBER_LIST = /\[\n([-+\d.e,\s]+)\]/g;

/** Indented JSON at full precision, with each list of numbers on one line. */
export function readableJson(value: object): string {
  const inline = (_: string, numbers: string): string => `[${numbers.trim().replace(/\s+/g, ' ')}]`;
  return `${JSON.stringify(value, undefined, 2).replace(NUMBER_LIST, inline)}\n`;
}
