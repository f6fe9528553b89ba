import type { StoreApi } from 'zustand';
import type { Color } from '@/engine/pixels/color';
import type { TiledImage } from '@/engine/pixels/tiled-image';
import type { Workspace } from '../workspace';
import { createFigureStyle, type FigureStyle } from './figure-style';
import { type Artwork, type Ink, paintArtwork } from './paint-artwork';

/** Paints shapes and paths with the current style, colors and brush. */
export class Easel {
  readonly style: StoreApi<FigureStyle>;

  constructor(readonly workspace: Workspace) {
    this.style = createFigureStyle(workspace.toolkit.preferences);
  }

  /** The stores that `ink` comes from. */
  get inputs() {
    return [this.style, this.workspace.colors, this.workspace.brushes];
  }

  get ink(): Ink {
    const { colors, brushes, session } = this.workspace;
    return {
      style: this.style.getState(),
      colors: colors.getState(),
      brush: brushes.getState().brush.settings,
      canvas: session.document,
    };
  }

  get colorsInUse(): Color[] {
    const { primary, secondary } = this.workspace.colors.getState();
    return this.style.getState().paint === 'both' ? [primary, secondary] : [primary];
  }

  paint(artwork: Artwork, image: TiledImage): TiledImage {
    return paintArtwork(this.workspace.engine, image, artwork, this.ink);
  }
}
