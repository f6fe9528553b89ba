import { type Document } from './document';
import { type LayerId, paintLayers } from './layers';

/** Where the user is working. */
export interface Focus {
  readonly layerId: LayerId;
  readonly frame: number;
  /** Paint goes to the layer's mask. */
  readonly onMask?: boolean;
}

export interface Step {
  readonly label: string;
  /** The document after this step. */
  readonly document: Document;
  /** Where to look when the step is undone, and when it is redone. */
  readonly before: Focus;
  readonly after: Focus;
}

/** The document's values over time. The first step is the starting point and cannot be undone. */
export interface History {
  readonly steps: readonly Step[];
  readonly index: number;
}

export const currentStep = (history: History): Step => history.steps[history.index]!;

export const startHistory = (label: string, document: Document, focus: Focus): History => ({
  steps: [{ label, document, before: focus, after: focus }],
  index: 0,
});

/** Steps that were undone are dropped. */
export const withStep = ({ steps, index }: History, step: Step): History => ({
  steps: [...steps.slice(0, index + 1), step],
  index: index + 1,
});

export function withoutOldestSteps({ steps, index }: History, count: number): History {
  const dropped = Math.min(count, index);
  return { steps: steps.slice(dropped), index: index - dropped };
}

/** Whether a change belongs to certain frames, as a stroke on a drawing does and a new layer name does not. */
export function changesFrames(before: Document, after: Document): boolean {
  const tracks = new Map(paintLayers(before.layers).map((layer) => [layer.id, layer.track]));
  return paintLayers(after.layers).some(({ id, track }) => {
    const earlier = tracks.get(id);
    return (
      earlier !== undefined && earlier !== track && (track.kind === 'animated' || earlier.kind === 'animated')
    );
  });
}
