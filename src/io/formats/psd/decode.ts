import { checkPictureSize, checkRange, LIMITS } from '@/engine/document/limits';
import { isEmpty } from '@/engine/pixels/geometry';
import type { OutlineLayer, Reader } from '../contents';
import { damaged } from '../decoder';
import { Losses } from '../layered/losses';
import { BLEND_MODES_BY_KEY, PASS_THROUGH_KEY } from './blend-keys';
import { ColorMode, LayerFlag, Lock, Resource, Section } from './constants';
import { describeLosses, fillOpacityOf, isFrameAnimation } from './features';
import { bigEndian } from './file-cursor';
import { Pictures } from './pictures';
import type { LayerRecord } from './records';
import { readStructure, type Structure } from './structure';

/** A group's record comes with its `children`. */
async function layerOf(
  record: LayerRecord,
  children: OutlineLayer[] | undefined,
  pictures: Pictures,
  losses: Losses,
): Promise<OutlineLayer> {
  const { name, clipped, flags, blendKey, tags } = record;
  const lockTag = tags.get('lspf');
  const locks = lockTag ? bigEndian(lockTag).uint32() : 0;
  const look = {
    name,
    clipped,
    visible: !(flags & LayerFlag.hidden),
    opacity: record.opacity * fillOpacityOf(record),
    locked: (locks & (Lock.all | Lock.pixels)) !== 0,
    mask: await pictures.sendMask(record),
  };
  if (children && blendKey === PASS_THROUGH_KEY) {
    if (fillOpacityOf(record) < 1 && children.some(({ blend }) => blend !== 'normal'))
      losses.add('Its Fill became opacity, so the blend modes inside it look different.', name);
    return { ...look, kind: 'group', blend: 'pass-through', children };
  }
  const blend = losses.blendOf(BLEND_MODES_BY_KEY, blendKey, name);
  if (children) return { ...look, kind: 'group', blend, children };
  const alphaLocked = (flags & LayerFlag.alphaLocked || locks & Lock.alpha) !== 0;
  return { ...look, kind: 'paint', blend, alphaLocked, picture: await pictures.sendLayer(record) };
}

function noteColorMode({ mode, depth, records }: Structure, losses: Losses): void {
  if (mode === ColorMode.duotone) losses.add('The inks of this duotone are left out, so it is gray.');
  if (depth === 32)
    losses.add('Its 32-bit color was reduced to sRGB, which clips what is brighter than white.');
  const mixes = ({ blendKey, opacity }: LayerRecord): boolean =>
    opacity < 1 || !['norm', PASS_THROUGH_KEY].includes(blendKey);
  if (mode !== ColorMode.cmyk && mode !== ColorMode.lab) return;
  for (const { name } of records.filter(mixes))
    losses.add(`It blended in ${mode === ColorMode.lab ? 'Lab' : 'CMYK'}, and looks different in RGB.`, name);
}

/** Without "Maximize Compatibility", Photoshop stores a blank in its place. */
const hasMergedPicture = ({ resources, merged }: Structure): boolean =>
  merged.size > 0 && resources.get(Resource.version)?.[4] !== 0;

/** PSD and PSB. Only one layer's pixels are loaded at a time. */
export const readPsd: Reader = async (blob, intake) => {
  const file = await readStructure(blob);
  const { width, height, records } = file;
  for (const { area } of records) if (!isEmpty(area)) checkPictureSize(area);
  const losses = new Losses();
  const pictures = new Pictures(file, intake, losses);
  noteColorMode(file, losses);
  if ([...file.resources.values()].some(isFrameAnimation))
    losses.add('Its frame animation is left out, so its layers hold still.');
  if (records.length === 0) {
    const picture = await pictures.sendMerged();
    return { width, height, layers: [{ kind: 'paint', name: '', picture }], notes: losses.notes };
  }

  const layers: OutlineLayer[] = [];
  const openGroups: OutlineLayer[][] = [];
  for (const [index, record] of records.entries()) {
    if (record.section === Section.divider) {
      checkRange('The depth of groups', openGroups.push([]), 0, LIMITS.groupDepth);
      continue;
    }
    const isClippingBase = !record.clipped && records[index + 1]?.clipped === true;
    for (const text of describeLosses(record, isClippingBase)) losses.add(text, record.name);
    const isGroup = record.section === Section.openGroup || record.section === Section.closedGroup;
    const layer = await layerOf(record, isGroup ? (openGroups.pop() ?? []) : undefined, pictures, losses);
    (openGroups.at(-1) ?? layers).push(layer);
    intake.report((index + 1) / records.length);
  }
  if (openGroups.length > 0) throw damaged('a group has no end');
  const merged = losses.any && hasMergedPicture(file) ? await pictures.sendMerged() : undefined;
  return { width, height, layers, merged, notes: losses.notes };
};
