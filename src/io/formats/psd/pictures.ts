import { checkPictureSize } from '@/engine/document/limits';
import { Block } from '@/engine/pixels/block';
import { isEmpty, type Size } from '@/engine/pixels/geometry';
import { FULL_SCALE, type PixelFormat, RGBA8 } from '@/engine/pixels/pixel-format';
import { toSrgb } from '../color/icc';
import type { Intake, OutlineMask, PictureId } from '../contents';
import { damaged } from '../decoder';
import type { Losses } from '../layered/losses';
import { interleave, type Plane } from '../layered/planes';
import { readPlanes } from './channels';
import { ChannelId, ColorMode, MaskFlag, Resource } from './constants';
import { isFillLayer, solidColorOf } from './features';
import { bigEndian } from './file-cursor';
import type { LayerRecord } from './records';
import type { Structure } from './structure';

const COLOR_PLANES: Record<number, number> = { [ColorMode.rgb]: 3, [ColorMode.lab]: 3, [ColorMode.cmyk]: 4 };

/** Photoshop lays the colors of its merged picture on white. */
function removeMatte(color: Plane, alpha: Plane, white: number, full: number): void {
  const rounding = color instanceof Float32Array ? 0 : 0.5;
  for (let at = 0; at < color.length; at++) {
    const straight = alpha[at] ? white + ((color[at]! - white) * full) / alpha[at]! : 0;
    color[at] = Math.min(full, Math.max(0, straight)) + rounding;
  }
}

/** Decodes a file's pictures to sRGB and hands them on, one at a time. */
export class Pictures {
  private readonly format: PixelFormat;
  private readonly full: number;
  private readonly colorPlanes: number;

  constructor(
    private readonly file: Structure,
    private readonly intake: Intake,
    private readonly losses: Losses,
  ) {
    this.format = { ...RGBA8, sample: file.depth === 32 ? 'f32' : file.depth === 16 ? 'u16' : 'u8' };
    this.full = FULL_SCALE[this.format.sample];
    this.colorPlanes = COLOR_PLANES[file.mode] ?? 1;
  }

  async sendLayer(record: LayerRecord): Promise<PictureId | undefined> {
    const { area } = record;
    if (isEmpty(area)) return this.sendSolid(record);
    const colors: Plane[] = [];
    for (let id = 0; id < this.colorPlanes; id++) {
      const plane = await this.plane(record, id, area);
      if (!plane) throw damaged(`the layer “${record.name}” lacks a color channel`);
      colors.push(plane);
    }
    const block = await this.blockOf(area, colors, await this.plane(record, ChannelId.alpha, area));
    return this.intake.add(block, { x: area.x, y: area.y });
  }

  async sendMask(record: LayerRecord): Promise<OutlineMask | undefined> {
    const { painted, rendered } = record.masks;
    // The rendered mask of a layer that has both kinds holds them combined.
    const mask = isFillLayer(record) ? painted : (rendered ?? painted);
    if (!mask) return undefined;
    const density = mask === painted ? record.masks.density : 1;
    const look = {
      enabled: !(mask.flags & MaskFlag.disabled),
      outside: 1 - density * (1 - mask.outside / 255),
    };
    const plane = isEmpty(mask.area) ? undefined : await this.plane(record, mask.channel, mask.area);
    if (!plane) return look;
    const gray = density < 1 ? plane.map((value) => this.full - density * (this.full - value)) : plane;
    const block = interleave(mask.area, this.format, [gray, gray, gray, undefined]);
    return { ...look, picture: await this.intake.add(block, { x: mask.area.x, y: mask.area.y }) };
  }

  async sendMerged(): Promise<PictureId> {
    const { file, colorPlanes, full } = this;
    if (file.channels < colorPlanes) throw damaged('it has too few channels for its color mode');
    const hasAlpha = file.hasMergedAlpha && file.channels > colorPlanes;
    const planes = await readPlanes(file.merged, file, file, colorPlanes + Number(hasAlpha), file.channels);
    const alpha = hasAlpha ? planes.pop() : undefined;
    if (alpha && file.mode !== ColorMode.indexed)
      planes.forEach((plane, index) => {
        const isChroma = file.mode === ColorMode.lab && index > 0;
        removeMatte(plane, alpha, isChroma ? (full + 1) / 2 : full, full);
      });
    return this.intake.add(await this.blockOf(file, planes, alpha));
  }

  private async plane({ channels }: LayerRecord, id: number, size: Size): Promise<Plane | undefined> {
    const packed = channels.get(id);
    return packed && (await readPlanes(packed, size, this.file))[0];
  }

  private async sendSolid(record: LayerRecord): Promise<PictureId | undefined> {
    const color = solidColorOf(record);
    if (!color) return undefined;
    checkPictureSize(this.file);
    const block = new Block(this.file.width, this.file.height);
    const [pixel] = new Uint32Array(Uint8ClampedArray.of(...color, 255).buffer);
    new Uint32Array(block.data.buffer).fill(pixel!);
    const isRgb = this.file.mode === ColorMode.rgb && this.file.depth < 32;
    return this.intake.add(isRgb ? await this.converted(block) : block);
  }

  private async blockOf(size: Size, colors: Plane[], alpha: Plane | undefined): Promise<Block> {
    const { file, format, full } = this;
    if (file.mode === ColorMode.lab) return interleave(size, { ...format, model: 'lab' }, [...colors, alpha]);
    if (file.mode === ColorMode.cmyk) {
      const inks = colors.map((plane) => plane.map((value) => full - value));
      return this.converted(interleave(size, { ...format, model: 'cmyk' }, [...inks, alpha]));
    }
    const first = colors[0]!;
    if (file.mode === ColorMode.indexed)
      return this.converted(interleave(size, format, this.lookUp(first, alpha)));
    const planes = [first, colors[1] ?? first, colors[2] ?? first, alpha];
    if (file.depth === 32) return interleave(size, { ...format, linear: true }, planes);
    return this.converted(interleave(size, format, planes));
  }

  private lookUp(indexes: Plane, alpha: Plane | undefined): (Plane | undefined)[] {
    const { palette, resources } = this.file;
    const resource = resources.get(Resource.transparentIndex);
    const clear = resource && bigEndian(resource).uint16();
    return [
      ...[0, 256, 512].map((start) => indexes.map((index) => palette[start + index]!)),
      alpha ?? indexes.map((index) => (index === clear ? 0 : 255)),
    ];
  }

  private async converted(stored: Block): Promise<Block> {
    const { block, notes } = await toSrgb(stored, this.file.resources.get(Resource.profile));
    for (const note of notes) this.losses.add(note);
    return block;
  }
}
