import { ZoomIn, ZoomOut } from 'lucide-react';
import { CommandButton } from '@/shell/commands/CommandButton';
import type { CommandScope } from '@/shell/commands/scope';
import { type Feature, until } from '@/shell/editor';
import { MenuToolbar } from '@/shell/menus/MenuToolbar';
import {
  ADD_DRAWING,
  animationCommand as command,
  AUTO_KEY,
  DUPLICATE,
  REMOVE,
} from '../drawings/drawing-commands';
import { FIRST_FRAME, LAST_FRAME, NEXT_FRAME, PREVIOUS_FRAME } from '../navigation/navigation-feature';
import { LOOP, PING_PONG, STOP } from '../playback/playback-feature';
import type { Timeline } from './timeline-model';
import { TimelineGrid } from './TimelineGrid';
import { Counters, OnionControls, PlayButton } from './Transport';
import { zoomTimeline } from './use-timeline-scroll';
import './timeline.css';

const TIMELINE_BAR = 'Toolbar.Timeline';
const ZOOM_IN = command('timeline.zoomIn', 'Zoom In on the Timeline', {
  icon: ZoomIn,
  keys: ['Alt++', 'Alt+='],
  repeats: true,
});
const ZOOM_OUT = command('timeline.zoomOut', 'Zoom Out of the Timeline', {
  icon: ZoomOut,
  keys: ['Alt+-'],
  repeats: true,
});

/** The Timeline tab. `bindTabShortcuts` gives the editing keys their meaning while it is active. */
export const timelineFeature = (
  timeline: Timeline,
  bindTabShortcuts: (scope: CommandScope) => void,
): Feature => ({
  tabs: [
    {
      id: 'timeline',
      title: 'Timeline',
      dock: 'bottom',
      bindShortcuts: bindTabShortcuts,
      Content: () => (
        <>
          <MenuToolbar menuId={TIMELINE_BAR} label="Timeline controls" className="transport" />
          <TimelineGrid timeline={timeline} />
        </>
      ),
    },
  ],

  start: (signal) =>
    until(signal, timeline.cels.chosen.subscribe(timeline.workspace.toolkit.commands.stateChanged.emit)),

  bindShortcuts(scope) {
    scope.bind(ZOOM_IN, () => zoomTimeline(timeline, 1));
    scope.bind(ZOOM_OUT, () => zoomTimeline(timeline, -1));
  },

  extendMenu(menus) {
    const bar = menus.register(TIMELINE_BAR);
    menus
      .addCommands(TIMELINE_BAR, 'transport', [FIRST_FRAME, PREVIOUS_FRAME])
      .addEntry({ id: 'play', Component: () => <PlayButton timeline={timeline} /> });
    menus
      .addCommands(TIMELINE_BAR, 'transport', [STOP, NEXT_FRAME, LAST_FRAME, LOOP, PING_PONG])
      .addEntry({ id: 'counters', Component: () => <Counters timeline={timeline} /> });
    bar
      .addSection('drawings')
      .addEntry({ id: 'add', Component: () => <CommandButton command={ADD_DRAWING} text="New drawing" /> });
    menus.addCommands(TIMELINE_BAR, 'drawings', [DUPLICATE, REMOVE, AUTO_KEY]);
    bar.addSection('onion').addEntry({ id: 'onion', Component: () => <OnionControls timeline={timeline} /> });
    menus.addCommands(TIMELINE_BAR, 'zoom', [ZOOM_OUT, ZOOM_IN]);
  },
});
