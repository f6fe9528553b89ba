import { ArrowLeftRight, Pause, Play, Repeat as RepeatIcon, Square } from 'lucide-react';
import * as z from 'zod/mini';
import { LIMITS } from '@/engine/document/limits';
import type { Action } from '@/shell/commands/command';
import { type Feature, until } from '@/shell/editor';
import { askFor } from '@/shell/overlays/ask';
import type { Workspace } from '../../painter/workspace';
import { ANIMATION_MENU } from '../../texture/animate';
import { animationCommand as command } from '../drawings/drawing-commands';
import type { Repeat } from './play-plan';
import type { Player } from './player';

export const TOGGLE_PLAY = command('timeline.togglePlay', 'Play or Pause', { keys: ['Enter'], icon: Play });
const PLAY = command('timeline.play', 'Play', { icon: Play });
export const PAUSE = command('timeline.pause', 'Pause', { icon: Pause });
const PLAY_BACKWARD = command('timeline.playBackward', 'Play Backward', { keys: ['Shift+Enter'] });
export const STOP = command('timeline.stop', 'Stop', {
  icon: Square,
  tooltip: 'Goes back to where playing began',
});
export const LOOP = command('timeline.toggleLoop', 'Loop', { icon: RepeatIcon });
export const PING_PONG = command('timeline.togglePingPong', 'Ping-Pong', {
  icon: ArrowLeftRight,
  tooltip: 'Plays forward and backward in turn',
});
export const SET_FPS = command('timeline.setFps', 'Frame Rate…', {
  args: z.strictObject({ fps: z.number().check(z.gte(1), z.lte(LIMITS.fps)) }),
});

export function playbackFeature({ session, toolkit }: Workspace, player: Player): Feature {
  const repeatMode = (mode: Repeat): Action<void> => ({
    run: () => player.settings.setState(({ repeat }) => ({ repeat: repeat === mode ? 'once' : mode })),
    checked: () => player.settings.getState().repeat === mode,
  });

  return {
    start: (signal) =>
      until(signal, player.state.subscribe(toolkit.commands.stateChanged.emit), () => player.pause()),

    bindShortcuts(scope) {
      scope.bind(TOGGLE_PLAY, () => (player.isPlaying ? player.pause() : player.play(1)));
      scope.bind(PLAY, () => player.play(1));
      scope.bind(PAUSE, () => player.pause());
      scope.bind(PLAY_BACKWARD, () =>
        player.state.getState().direction === -1 ? player.pause() : player.play(-1),
      );
      scope.bind(STOP, {
        run: () => player.stop(),
        whyDisabled: () => (player.isPlaying ? undefined : 'Nothing is playing.'),
      });
      scope.bind(LOOP, repeatMode('loop'));
      scope.bind(PING_PONG, repeatMode('pingPong'));
      scope.bind(SET_FPS, {
        run: ({ fps }) =>
          session.edit('Frame rate', ({ document }) => ({
            document: fps === document.fps ? document : { ...document, fps },
          })),
        ask: () =>
          askFor(
            toolkit,
            SET_FPS,
            { fps: { label: 'Frames a second', value: session.document.fps } },
            (answers) => answers,
          ),
      });
    },

    extendMenu(menus) {
      const id = `${ANIMATION_MENU}.Playback`;
      menus.get(ANIMATION_MENU).addSubMenu(id, { label: 'Playback', section: 'more' });
      menus.addCommands(id, 'transport', [TOGGLE_PLAY, PLAY_BACKWARD, STOP]);
      menus.addCommands(id, 'repeat', [LOOP, PING_PONG]);
      menus.addCommands(id, 'rate', [SET_FPS]);
    },
  };
}
