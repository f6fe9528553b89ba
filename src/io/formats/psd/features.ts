import { isEmpty } from '@/engine/pixels/geometry';
import { type Bytes, textAt } from '../bytes';
import { type Descriptor, readDescriptor } from './descriptor';
import type { LayerRecord } from './records';

const ADJUSTMENTS = Object.entries({
  brit: 'Brightness/Contrast',
  levl: 'Levels',
  curv: 'Curves',
  expA: 'Exposure',
  vibA: 'Vibrance',
  'hue ': 'Hue/Saturation',
  hue2: 'Hue/Saturation',
  blnc: 'Color Balance',
  blwh: 'Black & White',
  phfl: 'Photo Filter',
  mixr: 'Channel Mixer',
  clrL: 'Color Lookup',
  nvrt: 'Invert',
  post: 'Posterize',
  thrs: 'Threshold',
  grdm: 'Gradient Map',
  selc: 'Selective Color',
});
/** In these modes, Fill weakens the color before blending, where Opacity fades the result. */
const FILL_SENSITIVE_MODES = ['idiv', 'lbrn', 'div ', 'lddg', 'vLit', 'lLit', 'hMix', 'diff'];
const VECTOR_MASK_DISABLED = 4;
/** The version, the flags and two records that hold no points. */
const EMPTY_PATH_BYTES = 8 + 2 * 26;

export const fillOpacityOf = ({ tags }: LayerRecord): number => (tags.get('iOpa')?.[0] ?? 255) / 255;

/** Its pixels, if it has any, already show its vector mask. */
export const isFillLayer = ({ tags }: LayerRecord): boolean =>
  ['SoCo', 'GdFl', 'PtFl', 'vscg'].some((key) => tags.has(key));

function hasVectorMask({ tags }: LayerRecord): boolean {
  const path = tags.get('vmsk') ?? tags.get('vsms');
  return path !== undefined && path.length > EMPTY_PATH_BYTES && !(path[7]! & VECTOR_MASK_DISABLED);
}

/** The red, green and blue, up to 255, of a fill layer that covers the canvas. */
export function solidColorOf(record: LayerRecord): number[] | undefined {
  const tag = record.tags.get('SoCo');
  const color = tag && !hasVectorMask(record) && readDescriptor(tag, 4)?.get('Clr ');
  if (!(color instanceof Map)) return undefined;
  const channels = ['Rd  ', 'Grn ', 'Bl  '].map((key) => color.get(key));
  return channels.every((value) => typeof value === 'number') ? channels : undefined;
}

const isAnyEnabled = (settings: Descriptor): boolean =>
  settings.has('enab')
    ? settings.get('enab') === true
    : [...settings.values()].some((value) => value instanceof Map && isAnyEnabled(value));

function hasEffects({ tags }: LayerRecord): boolean {
  const tag = tags.get('lmfx') ?? tags.get('lfx2') ?? tags.get('lfxs');
  if (!tag) return tags.has('lrFX');
  const effects = readDescriptor(tag, 8);
  return !effects || (effects.get('masterFXSwitch') !== false && isAnyEnabled(effects));
}

/** Photoshop keeps a frame animation in a plug-in's resource, which has no fixed number. */
export function isFrameAnimation(resource: Bytes): boolean {
  const isAnimation = textAt(resource, 0, 8) === 'maniIRFR' && textAt(resource, 16, 4) === 'AnDs';
  const frames = isAnimation && readDescriptor(resource, 28)?.get('FrIn');
  return frames instanceof Map && frames.size > 1;
}

/** A sentence for each feature of a layer that Ithaca cannot show. */
export function describeLosses(record: LayerRecord, isClippingBase: boolean): string[] {
  const { tags, masks, blendKey, blendRanges } = record;
  const adjustment = ADJUSTMENTS.find(([key]) => tags.has(key))?.[1];
  const isFill = isFillLayer(record);
  const losses: [applies: unknown, text: string][] = [
    [adjustment, `Its ${adjustment} adjustment is not applied, and the layer is empty.`],
    [hasEffects(record), 'Its layer effects are left out.'],
    [
      isFill && isEmpty(record.area) && !solidColorOf(record),
      'The file holds no pixels for its fill, so the layer is empty.',
    ],
    [!isFill && hasVectorMask(record) && !masks.rendered, 'Its vector mask is left out.'],
    [hasVectorMask(record) && masks.isVectorSoft, 'The density or feather of its vector mask is left out.'],
    [!isFill && masks.rendered && masks.density < 1, 'The density of its mask is left out.'],
    [masks.painted && masks.isFeathered, 'The feather of its mask is left out.'],
    [
      fillOpacityOf(record) < 1 && FILL_SENSITIVE_MODES.includes(blendKey),
      'Its Fill became opacity, which looks different in its blend mode.',
    ],
    [blendRanges.some((value, at) => value !== (at & 2 ? 255 : 0)), 'Its Blend If ranges are left out.'],
    [tags.get('knko')?.[0], 'Its knockout is left out.'],
    [tags.get('brst')?.length, 'It blended only some color channels, and now blends all.'],
    [
      isClippingBase && tags.get('clbl')?.[0] === 0,
      'The layers clipped to it blended one by one, and now blend as a group.',
    ],
    [tags.has('artb'), 'This artboard became a group, without its background and edges.'],
  ];
  return losses.filter(([applies]) => applies).map(([, text]) => text);
}
