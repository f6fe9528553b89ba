import { checkRange, formatCount, LIMITS } from '@/engine/document/limits';
import type { Point } from '@/engine/pixels/geometry';
import type { Bytes } from '../bytes';
import type { Intake, PictureId } from '../contents';
import { damaged } from '../decoder';
import { readPng } from '../png/decode';
import { listZip, readZipEntry, type ZipEntry } from '../zip/zip-reader';
import type { Losses } from './losses';
import { parseRoot, type XmlElement } from './xml';

const MOST_UNPACKED_BYTES = 4 * LIMITS.fileBytes;
const MOST_XML_BYTES = 2 ** 24;
const MERGED_PART = 'mergedimage.png';

/** The zip that holds an OpenRaster or Krita file, with the picture's parts by name. */
export class ZipPackage {
  private bytesRead = 0;
  private layersMet = 0;

  private constructor(
    private readonly file: Blob,
    private readonly entries: ReadonlyMap<string, ZipEntry>,
    private readonly unpackedBytes: number,
    private readonly intake: Intake,
  ) {}

  static async open(file: Blob, intake: Intake): Promise<ZipPackage> {
    const entries = await listZip(file);
    const unpacked = entries.reduce((sum, { size }) => sum + size, 0);
    if (unpacked > MOST_UNPACKED_BYTES)
      throw new RangeError(
        `It unpacks to ${formatCount(unpacked)} bytes, and the limit is ${formatCount(MOST_UNPACKED_BYTES)}.`,
      );
    return new ZipPackage(file, new Map(entries.map((entry) => [entry.name, entry])), unpacked, intake);
  }

  get names(): string[] {
    return [...this.entries.keys()];
  }

  has(name: string): boolean {
    return this.entries.has(name);
  }

  /** Call it for each layer, before its parts are read. */
  admitLayer(depth: number): void {
    checkRange('The number of layers', ++this.layersMet, 1, LIMITS.layers);
    checkRange('The depth of groups', depth, 0, LIMITS.groupDepth);
  }

  async bytes(name: string, mostBytes = LIMITS.fileBytes): Promise<Bytes> {
    const entry = this.entries.get(name);
    if (!entry) throw damaged(`its part “${name}” is missing`);
    const bytes = await readZipEntry(this.file, entry, mostBytes);
    this.intake.report(Math.min(1, (this.bytesRead += entry.size) / this.unpackedBytes));
    return bytes;
  }

  async optionalBytes(name: string): Promise<Bytes | undefined> {
    return this.has(name) ? this.bytes(name) : undefined;
  }

  async xml(name: string): Promise<XmlElement> {
    return parseRoot(await this.bytes(name, MOST_XML_BYTES), name);
  }

  async sendPng(name: string, corner: Point, losses: Losses, layer?: string): Promise<PictureId | undefined> {
    let picture: PictureId | undefined;
    const { notes = [] } = await readPng(new Blob([await this.bytes(name)]), {
      add: async (block) => (picture ??= await this.intake.add(block, corner)),
      report: () => {},
    });
    for (const { text } of notes) losses.add(text, layer);
    return picture;
  }

  /** The file's own flattened picture, if it has one and something was lost. */
  async sendMerged(losses: Losses): Promise<PictureId | undefined> {
    return losses.any && this.has(MERGED_PART)
      ? this.sendPng(MERGED_PART, { x: 0, y: 0 }, losses)
      : undefined;
  }
}
