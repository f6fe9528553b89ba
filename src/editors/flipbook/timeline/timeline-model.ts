import type { StoreApi } from 'zustand';
import type { SelectionEdit } from '@/engine/document/timeline/cel-selection';
import type { Workspace } from '../../painter/workspace';
import type { CelEditor } from '../drawings/cel-editor';
import type { OnionSkins } from '../onion/onion-skins';
import type { Player } from '../playback/player';

/** In CSS pixels. The style sheet gets them as variables. */
export const HEADER_WIDTH = 176;
export const RULER_HEIGHT = 28;
export const ROW_HEIGHT = 38;
export const FRAME_WIDTHS = [6, 8, 12, 16, 22, 28, 40, 56];

export interface TimelineView {
  readonly frameWidth: number;
  /** What a drag would make of the document if it ended now. */
  readonly draft: SelectionEdit | undefined;
}

/** All that the timeline's parts share. */
export interface Timeline {
  readonly workspace: Workspace;
  readonly cels: CelEditor;
  readonly player: Player;
  readonly onion: OnionSkins;
  readonly view: StoreApi<TimelineView>;
}

/** The frames that are rendered: from `first` up to, but without, `end`. */
export interface FrameWindow {
  readonly first: number;
  readonly end: number;
  readonly frameWidth: number;
}
