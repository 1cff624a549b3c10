import { parseArgs } from 'node:util';
import { InputError } from '../design/input-error';
import type { Arguments, Command } from './command';

export function usageError({ usage }: Command, cause: string): InputError {
  return new InputError(`${cause}\nUsage: linkwright ${usage}`);
}

/** Checks the words that follow a command's name against what it takes. */
export function readArguments(command: Command, words: readonly string[]): Arguments {
  const types = Object.entries(command.options).map(
    ([name, { value }]) => [name, { type: value ? 'string' : 'boolean' }] as const,
  );
  // Strict parsing would catch the same mistakes, but words them for programmers.
  const { tokens, positionals } = parseArgs({
    args: [...words],
    options: Object.fromEntries(types),
    strict: false,
    tokens: true,
  });

  const options = new Map<string, string>();
  for (const { name, rawName, value } of tokens.filter((token) => token.kind === 'option')) {
    if (!Object.hasOwn(command.options, name)) throw usageError(command, `There is no option ${rawName}.`);
    if (!command.options[name].value) {
      if (value !== undefined) throw usageError(command, `${rawName} takes no value.`);
    } else if (!value || value.startsWith('--')) throw usageError(command, `${rawName} needs a value.`);
    options.set(name, value ?? '');
  }

  const files = command.takesFile ? 1 : 0;
  if (positionals.length < files) throw usageError(command, 'Name the file to read.');
  if (positionals.length > files) throw usageError(command, `"${positionals[files]}" is one word too many.`);
  return { file: positionals.at(0) ?? '', options };
}
