import { defaultFilter } from 'cmdk';
import { type Command, nameOf } from '../../commands/command';

/** Weaker matches than this are letters that happen to lie in order. */
const LEAST_SCORE = 0.01;
/** Enough to put a recent command ahead of others that match about as well. */
const RECENT_BONUS = 0.005;

/** The commands that match a query, best first. Without a query, all of them, the recent ones first. */
export function rankCommands(
  commands: readonly Command[],
  query: string,
  recent: readonly string[],
): Command[] {
  const wanted = query.trim();
  const match = (command: Command): number =>
    wanted
      ? Math.max(
          defaultFilter(nameOf(command), wanted),
          0.7 * defaultFilter(`${command.category} ${nameOf(command)}`, wanted),
        )
      : 1;
  const recency = ({ id }: Command): number =>
    recent.includes(id) ? RECENT_BONUS * (1 - recent.indexOf(id) / (2 * recent.length)) : 0;
  return commands
    .map((command) => ({ command, score: match(command) }))
    .filter(({ score }) => score >= LEAST_SCORE)
    .sort((a, b) => b.score + recency(b.command) - a.score - recency(a.command))
    .map(({ command }) => command);
}
