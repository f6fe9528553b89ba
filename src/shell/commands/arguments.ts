import * as z from 'zod/mini';
import { type Command, nameOf } from './command';

export const fraction = z.number().check(z.gte(0), z.lte(1));

function expectation(issue: z.core.$ZodIssue): string {
  switch (issue.code) {
    case 'too_big':
      return `must be at most ${issue.maximum.toLocaleString('en-US')}`;
    case 'too_small':
      if (issue.origin !== 'number') return 'must not be empty';
      return `must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum.toLocaleString('en-US')}`;
    case 'invalid_value':
      return `must be one of ${issue.values.map(String).join(', ')}`;
    case 'invalid_type':
      return `must be ${issue.expected === 'int' ? 'a whole number' : `${/^[aeiou]/.test(issue.expected) ? 'an' : 'a'} ${issue.expected}`}`;
    default:
      return 'is not valid';
  }
}

function describe(issue: z.core.$ZodIssue): string {
  if (issue.code === 'unrecognized_keys') return `there is no argument "${issue.keys[0]}"`;
  const subject = issue.path.length > 0 ? issue.path.join('.') : 'the argument';
  const { input } = issue;
  if (input === undefined) return `${subject} is missing`;
  if (Number.isNaN(input)) return `${subject} must be a number`;
  const given = typeof input === 'number' ? input.toLocaleString('en-US') : JSON.stringify(input);
  return `${subject} ${expectation(issue)}, not ${given}`;
}

const isNothing = (args: unknown): boolean =>
  args === undefined || args === null || JSON.stringify(args) === '{}';

/** Throws an error that names what is wrong with them. */
export function parseArguments(command: Command, args: unknown): unknown {
  if (!command.args) {
    if (isNothing(args)) return undefined;
    throw new TypeError(`${nameOf(command)} takes no arguments.`);
  }
  const result = command.args.safeParse(args, { reportInput: true });
  if (result.success) return result.data;
  throw new TypeError(`${nameOf(command)}: ${describe(result.error.issues[0]!)}.`);
}
