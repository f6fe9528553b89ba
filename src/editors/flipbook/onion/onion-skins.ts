import * as z from 'zod/mini';
import { createStore } from 'zustand';
import { playRangeOf } from '@/engine/document/document';
import type { DrawingId } from '@/engine/document/drawing-map';
import { celAt, celsOf } from '@/engine/document/exposures';
import { type LayerId, type PaintLayer, paintLayers } from '@/engine/document/layers';
import { imageNode, type Scene } from '@/engine/document/scene';
import type { Session } from '@/engine/document/session';
import { skinsAround } from '@/engine/document/timeline/onion-skin';
import { parseColor } from '@/engine/pixels/color';
import { type FlatTile, flatTile } from '@/engine/pixels/tile';
import { fraction } from '@/shell/commands/arguments';
import { type PreferenceStore, rememberedStore } from '@/shell/preferences';

export const MOST_SKINS = 10;
const PIN_TINT = flatTile(parseColor('#2f7fe0'));

const reach = z.int().check(z.gte(0), z.lte(MOST_SKINS));
const hexColor = z.string().check(z.regex(/^#[\da-f]{6}$/i));

export const onionFields = {
  enabled: z.boolean(),
  before: reach,
  after: reach,
  /** Of the nearest skins. Farther ones fade from there. */
  opacity: fraction,
  tinted: z.boolean(),
  tintBefore: hexColor,
  tintAfter: hexColor,
  wraps: z.boolean(),
};

export type OnionSettings = {
  readonly [Name in keyof typeof onionFields]: z.infer<(typeof onionFields)[Name]>;
};

const DEFAULTS: OnionSettings = {
  enabled: true,
  before: 2,
  after: 2,
  opacity: 0.4,
  tinted: true,
  tintBefore: '#e5484d',
  tintAfter: '#12a56f',
  wraps: false,
};

export interface Pin {
  readonly layerId: LayerId;
  readonly drawing: DrawingId;
}

interface Choices {
  /** The layers that show skins. With none chosen, the active layer does. */
  readonly layerIds: readonly LayerId[];
  /** The light table. */
  readonly pins: readonly Pin[];
}

export const NO_CHOICES: Choices = { layerIds: [], pins: [] };

/** The neighboring and pinned drawings that the screen shows under a layer. */
export class OnionSkins {
  readonly settings;
  /** These name parts of the open document, so they are not remembered. */
  readonly choices = createStore(() => NO_CHOICES);
  private readonly tints = new Map<string, FlatTile>();

  constructor(
    private readonly session: Session,
    preferences: PreferenceStore,
  ) {
    this.settings = rememberedStore<OnionSettings>(preferences, 'onionSkin', onionFields, DEFAULTS);
  }

  isPinned(layerId: LayerId, drawing: DrawingId): boolean {
    return this.choices.getState().pins.some((pin) => pin.layerId === layerId && pin.drawing === drawing);
  }

  under(layer: PaintLayer): Scene {
    const { layerId } = this.session.getState();
    const { layerIds } = this.choices.getState();
    const showsSkins =
      this.settings.getState().enabled &&
      (layerIds.length > 0 ? layerIds.includes(layer.id) : layer.id === layerId);
    return [...(layer.id === layerId ? this.pinned() : []), ...(showsSkins ? this.skins(layer) : [])];
  }

  private skins({ id, track }: PaintLayer): Scene {
    if (track.kind === 'still') return [];
    const { before, after, opacity, tinted, tintBefore, tintAfter, wraps } = this.settings.getState();
    const { document, frame } = this.session.getState();
    const skins = skinsAround(celsOf(track.exposures), frame, {
      before,
      after,
      wrapsIn: wraps ? playRangeOf(document) : undefined,
    });
    return skins.reverse().map(({ cel, step }) => {
      const fade = 1 - (Math.abs(step) - 1) / (step < 0 ? before : after);
      const tint = tinted ? this.tint(step < 0 ? tintBefore : tintAfter) : undefined;
      return imageNode(`skin ${id} ${step}`, track.drawings.get(cel.drawing), opacity * fade, tint);
    });
  }

  private pinned(): Scene {
    const { document, frame } = this.session.getState();
    const { opacity, tinted } = this.settings.getState();
    return this.choices.getState().pins.flatMap(({ layerId, drawing }) => {
      const layer = paintLayers(document.layers).find(({ id }) => id === layerId);
      if (layer?.track.kind !== 'animated') return [];
      const isShowing = layer.visible && celAt(celsOf(layer.track.exposures), frame)?.drawing === drawing;
      return isShowing
        ? []
        : [
            imageNode(
              `pin ${layerId} ${drawing}`,
              layer.track.drawings.get(drawing),
              opacity,
              tinted ? PIN_TINT : undefined,
            ),
          ];
    });
  }

  private tint(hex: string): FlatTile {
    if (!this.tints.has(hex)) this.tints.set(hex, flatTile(parseColor(hex)));
    return this.tints.get(hex)!;
  }
}
