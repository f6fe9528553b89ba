import { Pause, Play, SlidersHorizontal } from 'lucide-react';
import { useStore } from 'zustand';
import { frameCount } from '@/engine/document/document';
import { CommandButton } from '@/shell/commands/CommandButton';
import { useSignal } from '@/shell/signal';
import { Button, IconButton } from '@/ui/Button';
import { Popover } from '@/ui/Popover';
import { Tooltip } from '@/ui/Tooltip';
import { useSession } from '../../painter/use-session';
import { GO_TO } from '../navigation/navigation-feature';
import { TOGGLE_ONION } from '../onion/onion-commands';
import { OnionSettingsForm } from '../onion/onion-feature';
import { SET_FPS, TOGGLE_PLAY } from '../playback/playback-feature';
import type { Timeline } from './timeline-model';

export function PlayButton({ timeline: { player, workspace } }: { timeline: Timeline }) {
  const { commands, keymap } = workspace.toolkit;
  useSignal(keymap.changed);
  const isPlaying = useStore(player.state, (state) => state.direction !== undefined);
  return (
    <IconButton
      icon={isPlaying ? Pause : Play}
      label={isPlaying ? 'Pause' : 'Play'}
      shortcut={keymap.hintFor(TOGGLE_PLAY.id)}
      onClick={() => commands.run(TOGGLE_PLAY)}
    />
  );
}

function FrameCounter({ timeline: { workspace } }: { timeline: Timeline }) {
  return useSession(workspace.session, ({ document, frame }) => `${frame + 1} / ${frameCount(document)}`);
}

export function Counters({ timeline }: { timeline: Timeline }) {
  const { session, toolkit } = timeline.workspace;
  const fps = useSession(session, (state) => state.document.fps);
  return (
    <>
      <Tooltip label="Go to Frame">
        <Button className="frame-counter" onClick={() => toolkit.commands.run(GO_TO)}>
          <FrameCounter timeline={timeline} />
        </Button>
      </Tooltip>
      <CommandButton command={SET_FPS} text={`${Number(fps.toFixed(3))} fps`} />
    </>
  );
}

export function OnionControls({ timeline: { onion, workspace } }: { timeline: Timeline }) {
  return (
    <>
      <CommandButton command={TOGGLE_ONION} text="Onion skin" />
      <Popover
        label="Onion Skin Settings"
        trigger={<IconButton icon={SlidersHorizontal} label="Onion Skin Settings" />}
      >
        <OnionSettingsForm onion={onion} session={workspace.session} />
      </Popover>
    </>
  );
}
