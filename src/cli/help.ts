import type { Command } from './command';

const FILE_HELP = `FILE is a design (JSON), an SVG drawing, a table of points with the header x,y,z, or a table of
poses with x,y,z,qx,qy,qz,qw or x,y,z,roll,pitch,yaw. Give - to read standard input.`;

const STATUS_HELP = 'Exit status: 0 done, 1 valid input with no solution found, 2 bad input.';

/** Indented rows with their second cells in line. */
export function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`).join('\n');
}

export function generalHelp(commands: Iterable<Command>): string {
  const rows = [...commands].map(({ usage, summary }) => [`linkwright ${usage}`, summary] as const);
  return paragraphs(
    'Linkwright designs one-motor linkages that visit poses, draw curves or perform motions.',
    `Usage:\n${columns([...rows, ['linkwright [COMMAND] --help', 'Print help'], ['linkwright --version', 'Print the version']])}`,
    FILE_HELP,
    STATUS_HELP,
  );
}

export function commandHelp({ usage, summary, details, takesFile, options }: Command): string {
  const rows = Object.entries(options).map(
    ([name, { value = '', help }]) => [`--${name} ${value}`, help] as const,
  );
  return paragraphs(
    `Usage: linkwright ${usage}`,
    `${summary}.`,
    rows.length > 0 && `Options:\n${columns(rows)}`,
    details,
    takesFile && FILE_HELP,
    STATUS_HELP,
  );
}

function paragraphs(...texts: readonly (string | false | undefined)[]): string {
  return `${texts.filter(Boolean).join('\n\n')}\n`;
}
