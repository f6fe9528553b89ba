import { Texture, type WebGLRenderer } from 'three';
import type { Sheet } from '@/engine/document/model';
import { sceneOf } from '@/engine/document/scene';
import type { Skin } from '@/io/formats/model/skins';
import type { Workspace } from '../../painter/workspace';
import { LiveTexture, sampledAs } from './live-texture';

/** A model's textures on the GPU: the work on those that have been opened, and the file's own pictures for the rest. */
export class TextureSet {
  private readonly live = new Map<string, LiveTexture>();
  private readonly originals = new Map<string, Texture | undefined>();

  constructor(
    private readonly workspace: Workspace,
    private readonly renderer: WebGLRenderer,
    private readonly onLoad: () => void,
  ) {}

  /** Brings the skin's texture up to date. There is none while it loads, or if the material is one color. */
  textureOf(skin: Skin, sheet: Sheet | undefined): Texture | undefined {
    const { engine, session } = this.workspace;
    let live = this.live.get(skin.texture);
    if (live && (live.size.width !== sheet?.width || live.size.height !== sheet.height)) {
      live.dispose();
      this.live.delete(skin.texture);
      live = undefined;
    }
    if (!sheet) return this.originalOf(skin);
    live ??= new LiveTexture(engine, this.renderer, skin, { width: sheet.width, height: sheet.height });
    this.live.set(skin.texture, live);
    live.update(sceneOf(sheet.layers, 0), session.getState().layerId);
    return live.texture;
  }

  clear(): void {
    for (const texture of [...this.live.values(), ...this.originals.values()]) texture?.dispose();
    this.live.clear();
    this.originals.clear();
  }

  private originalOf(skin: Skin): Texture | undefined {
    const { picture, texture } = skin;
    if (picture && !this.originals.has(texture)) {
      this.originals.set(texture, undefined);
      this.load(skin, new Blob([picture]));
    }
    return this.originals.get(texture);
  }

  private load(skin: Skin, file: Blob): void {
    const { jobs, notices } = this.workspace.toolkit;
    void jobs.track(createImageBitmap(file, { premultiplyAlpha: 'none', colorSpaceConversion: 'none' })).then(
      (bitmap) => {
        if (!this.originals.has(skin.texture)) return bitmap.close();
        this.originals.set(skin.texture, sampledAs(skin, new Texture(bitmap)));
        this.onLoad();
      },
      () =>
        notices.show(
          `The texture of “${skin.name}” cannot be read, so the 3D view leaves it out.`,
          'problem',
        ),
    );
  }
}
