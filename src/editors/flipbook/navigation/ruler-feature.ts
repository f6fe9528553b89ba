import { Flag } from 'lucide-react';
import * as z from 'zod/mini';
import { type FrameRange, playRangeOf } from '@/engine/document/document';
import type { Feature } from '@/shell/editor';
import { askFor } from '@/shell/overlays/ask';
import type { Workspace } from '../../painter/workspace';
import { ANIMATION_MENU } from '../../texture/animate';
import { givenName } from '../../texture/layers/layer-commands';
import { animationCommand as command, frameNumber, TIMELINE_MENU } from '../drawings/drawing-commands';

export const SET_RANGE = command('timeline.setRange', 'Set Play Range', {
  args: z.strictObject({ first: frameNumber, last: frameNumber }),
});
const START_RANGE = command('timeline.startRangeHere', 'Start Play Range Here', { keys: ['Shift+I'] });
const END_RANGE = command('timeline.endRangeHere', 'End Play Range Here', { keys: ['Shift+O'] });
export const CLEAR_RANGE = command('timeline.clearRange', 'Play All Frames');
export const SET_MARKER = command('timeline.setMarker', 'Frame Marker…', {
  keys: ['Shift+M'],
  icon: Flag,
  tooltip: 'Adds a marker on this frame, or renames the one that is there',
  args: z.strictObject({ name: givenName }),
});
const REMOVE_MARKER = command('timeline.removeMarker', 'Remove Marker');

/** The play range and the markers. */
export function rulerFeature({ session, toolkit }: Workspace): Feature {
  const frame = (): number => session.getState().frame;
  const markerHere = () => session.document.markers.find((marker) => marker.frame === frame());

  function setRange(playRange: FrameRange | undefined): void {
    if (playRange && playRange.first > playRange.last)
      throw new RangeError('The play range must not end before it starts.');
    const isSame = JSON.stringify(playRange) === JSON.stringify(session.document.playRange);
    if (!isSame) session.edit('Play range', ({ document }) => ({ document: { ...document, playRange } }));
  }

  function setMarker(label: string, name: string | undefined): void {
    session.edit(label, ({ document }) => {
      const others = document.markers.filter((marker) => marker.frame !== frame());
      const markers =
        name === undefined ? others : [...others, { frame: frame(), name }].sort((a, b) => a.frame - b.frame);
      return { document: { ...document, markers } };
    });
  }

  return {
    bindShortcuts(scope) {
      const range = () => playRangeOf(session.document);
      scope.bind(SET_RANGE, setRange);
      scope.bind(START_RANGE, () => setRange({ first: frame(), last: Math.max(frame(), range().last) }));
      scope.bind(END_RANGE, () => setRange({ first: Math.min(frame(), range().first), last: frame() }));
      scope.bind(CLEAR_RANGE, {
        run: () => setRange(undefined),
        whyDisabled: () => (session.document.playRange ? undefined : 'All frames play already.'),
      });
      scope.bind(SET_MARKER, {
        run: ({ name }) => setMarker('Marker', name),
        ask() {
          const value = markerHere()?.name ?? `Marker ${session.document.markers.length + 1}`;
          askFor(toolkit, SET_MARKER, { name: { label: 'Name', value } }, (answers) => answers);
        },
      });
      scope.bind(REMOVE_MARKER, {
        run: () => setMarker('Remove marker', undefined),
        whyDisabled: () => (markerHere() ? undefined : 'There is no marker on this frame.'),
      });
    },

    extendMenu(menus) {
      for (const parent of [ANIMATION_MENU, TIMELINE_MENU]) {
        const id = `${parent}.Ruler`;
        menus.get(parent).addSubMenu(id, { label: 'Range and Markers', section: 'more' });
        menus.addCommands(id, 'range', [START_RANGE, END_RANGE, CLEAR_RANGE]);
        menus.addCommands(id, 'markers', [SET_MARKER, REMOVE_MARKER]);
      }
    },
  };
}
