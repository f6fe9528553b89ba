import { commandsOf } from '@/shell/commands/command';
import type { Workspace } from '../painter/workspace';

const command = commandsOf('Help');
const FIRST_STEPS = command('help.firstSteps', 'First Steps', { keys: ['F1'] });
const SAMPLE = command('help.openSample', 'Open Sample Animation');

/** The guide and the sample, in every editor. They load their code when they are used. */
export function offerHelp(workspace: Workspace): void {
  const { commands, dialogs, globalScope, jobs, menus } = workspace.toolkit;
  globalScope.bind(FIRST_STEPS, async () => {
    const { FirstSteps } = await jobs.track(import('./FirstSteps'));
    dialogs.show((close) => <FirstSteps onOpenSample={() => commands.run(SAMPLE)} onClose={close} />);
  });
  globalScope.bind(SAMPLE, async () => (await jobs.track(import('./open-sample'))).openSample(workspace));
  menus.addCommands('Main.Help', 'learn', [FIRST_STEPS, SAMPLE], { at: 'first' });
}
