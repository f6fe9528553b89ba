import { type Point, rectOf, type Size } from '@/engine/pixels/geometry';
import { RGBA8 } from '@/engine/pixels/pixel-format';
import type { Bytes } from '../bytes';
import { toSrgb } from '../color/icc';
import type { Intake, OutlineMask, PictureId } from '../contents';
import type { Losses } from '../layered/losses';
import { interleave } from '../layered/planes';
import type { ZipPackage } from '../layered/zip-package';
import { blockOf, type ColorSpace } from './color-spaces';
import { joinTiles, listTiles, type Tile } from './tiles';

export interface Colors {
  readonly space: ColorSpace;
  readonly profile: Bytes | undefined;
}

/** Decodes the tiled parts of a Krita file to sRGB and hands them on, one at a time. */
export class Pictures {
  constructor(
    private readonly zip: ZipPackage,
    private readonly canvas: Size,
    private readonly intake: Intake,
    private readonly losses: Losses,
  ) {}

  async sendPart(part: string, offset: Point, colors: Colors): Promise<PictureId> {
    const { tiles, blank } = await this.read(part, colors.space.pixelBytes);
    return this.send(tiles, blank, offset, colors);
  }

  /** `blank` is the pixel that shows wherever there is no tile. */
  async send(
    tiles: readonly Tile[],
    blank: Bytes,
    offset: Point,
    { space, profile }: Colors,
  ): Promise<PictureId> {
    const showsBlank = blank.subarray(-space.sampleBytes).some(Boolean);
    const cover = showsBlank ? { ...rectOf(this.canvas), x: -offset.x, y: -offset.y } : undefined;
    const { area, bytes } = joinTiles(tiles, blank, cover) ?? {
      area: rectOf({ width: 1, height: 1 }),
      bytes: blank.slice(),
    };
    const stored = blockOf(bytes, area, space);
    const { block, notes } = await toSrgb(
      stored,
      space.isFloat || space.model === 'lab' ? undefined : profile,
    );
    for (const note of notes) this.losses.add(note);
    return this.intake.add(block, { x: area.x + offset.x, y: area.y + offset.y });
  }

  async sendMask(part: string, offset: Point, enabled: boolean): Promise<OutlineMask> {
    const { tiles, blank } = await this.read(part, 1);
    const look = { enabled, outside: blank[0]! / 255 };
    const joined = joinTiles(tiles, blank);
    if (!joined) return look;
    const { area, bytes } = joined;
    const block = interleave(area, RGBA8, [bytes, bytes, bytes, undefined]);
    return { ...look, picture: await this.intake.add(block, { x: area.x + offset.x, y: area.y + offset.y }) };
  }

  private async read(part: string, pixelBytes: number): Promise<{ tiles: Tile[]; blank: Bytes }> {
    const tiles = listTiles(await this.zip.bytes(part), pixelBytes);
    const blank = await this.zip.optionalBytes(`${part}.defaultpixel`);
    return { tiles, blank: blank?.length === pixelBytes ? blank : new Uint8Array(pixelBytes) };
  }
}
