import { Music } from 'lucide-react';
import * as z from 'zod/mini';
import { durationOf, type Sound } from '@/engine/document/sound';
import { type Feature, until } from '@/shell/editor';
import { askFor } from '@/shell/overlays/ask';
import { pickFiles } from '@/ui/files';
import type { Workspace } from '../../painter/workspace';
import { ANIMATION_MENU } from '../../texture/animate';
import { animationCommand as command, TIMELINE_MENU } from '../drawings/drawing-commands';
import { decodeSound, SOUND_TYPES } from './decode-sound';
import type { Speaker } from './speaker';

export const LOUDEST = 2;
const seconds = z.number().check(z.gte(-100_000), z.lte(100_000));

export const IMPORT_SOUND = command('sound.import', 'Import Sound…', { icon: Music });
export const SET_SOUND = command('sound.set', 'Sound Properties…', {
  args: z.partial(
    z.strictObject({
      offset: seconds,
      trimStart: seconds,
      trimEnd: seconds,
      volume: z.number().check(z.gte(0), z.lte(LOUDEST)),
      muted: z.boolean(),
    }),
  ),
});
export const MUTE = command('sound.toggleMute', 'Mute Sound');
const REMOVE_SOUND = command('sound.remove', 'Remove Sound');

export async function importSound({ session, toolkit }: Workspace, file: File): Promise<void> {
  await toolkit.jobs.run(`Reading ${file.name}`, async ({ signal }) => {
    const sound = await decodeSound(file);
    signal.throwIfAborted();
    const replaced = session.document.sound;
    session.edit('Import sound', ({ document }) => ({ document: { ...document, sound } }));
    if (replaced) toolkit.notices.show(`${sound.name} has replaced ${replaced.name}: a film has one sound.`);
  });
}

export function soundFeature(workspace: Workspace, speaker: Speaker): Feature {
  const { session, toolkit } = workspace;
  const whyDisabled = (): string | undefined =>
    session.document.sound ? undefined : 'The film has no sound.';
  const current = (): Sound => session.document.sound!;

  function change(changes: Partial<Sound>): void {
    const given = Object.entries(changes).filter(
      ([name, value]) => value !== undefined && value !== current()[name as keyof Sound],
    );
    const wanted: Sound = { ...current(), ...Object.fromEntries(given) };
    const sound = {
      ...wanted,
      trimStart: Math.max(0, wanted.trimStart),
      trimEnd: Math.min(durationOf(wanted.recording), wanted.trimEnd),
    };
    if (sound.trimStart >= sound.trimEnd)
      throw new RangeError('The trimmed sound must start before it ends.');
    if (given.length > 0)
      session.edit('Change sound', ({ document }) => ({ document: { ...document, sound } }));
  }

  function askProperties(): void {
    const { offset, trimStart, trimEnd, volume } = current();
    const question = (label: string, value: number) => ({ label, value: Number(value.toFixed(6)) });
    const questions = {
      offset: question('Offset (s)', offset),
      trimStart: question('Play from (s)', trimStart),
      trimEnd: question('Play to (s)', trimEnd),
      percent: question('Volume (%)', volume * 100),
    };
    askFor(toolkit, SET_SOUND, questions, ({ percent, ...times }) => ({
      ...times,
      volume: Math.min(LOUDEST, Math.max(0, percent / 100)),
    }));
  }

  return {
    start: (signal) => until(signal, () => speaker.close()),

    bindShortcuts(scope) {
      scope.bind(
        IMPORT_SOUND,
        () =>
          void pickFiles(SOUND_TYPES)
            .then(([file]) => file && importSound(workspace, file))
            .catch(toolkit.report),
      );
      scope.bind(SET_SOUND, { whyDisabled, run: change, ask: askProperties });
      scope.bind(MUTE, {
        whyDisabled,
        run: () => change({ muted: !current().muted }),
        checked: () => session.document.sound?.muted ?? false,
      });
      scope.bind(REMOVE_SOUND, {
        whyDisabled,
        run: () =>
          session.edit('Remove sound', ({ document }) => ({ document: { ...document, sound: undefined } })),
      });
    },

    extendMenu(menus) {
      menus.addCommands('Main.File', 'import', [IMPORT_SOUND]);
      for (const parent of [ANIMATION_MENU, TIMELINE_MENU]) {
        menus.get(parent).addSubMenu(`${parent}.Sound`, { label: 'Sound', section: 'more' });
        menus.addCommands(`${parent}.Sound`, 'sound', [IMPORT_SOUND, SET_SOUND, MUTE, REMOVE_SOUND]);
      }
    },
  };
}
