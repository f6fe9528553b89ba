import type { FrameMarker } from '@/engine/document/document';
import type { LayerProperties } from '@/engine/document/layers';
import type { BlendMode } from '@/engine/pixels/blend-modes';
import type { Block } from '@/engine/pixels/block';
import type { Point, Size } from '@/engine/pixels/geometry';
import type { Report } from './report';
import type { Framing } from './types';

/*
 * What a file holds, in no format's terms. The outline has no pixels: pictures travel one at a time and go by
 * number, so a codec never needs more than one in memory. docs/formats.md says how to add a codec.
 */

export type PictureId = number;

export interface OutlineMask {
  /** Opaque gray, where white shows the layer. */
  readonly picture?: PictureId;
  readonly enabled: boolean;
  /** How much shows on the canvas around the picture, from 0 to 1. All, unless told. */
  readonly outside?: number;
}

/** Exposures that name the same picture are linked. One without a picture is a blank. */
export interface OutlineExposure {
  readonly picture?: PictureId;
  readonly length: number;
}

/** What is left out is as in a new layer: visible, opaque and normal. */
interface OutlineLook extends Partial<LayerProperties> {
  readonly name: string;
  readonly mask?: OutlineMask;
}

export interface OutlinePaint extends OutlineLook {
  readonly kind: 'paint';
  readonly blend?: BlendMode;
  readonly alphaLocked?: boolean;
  /** A still layer's picture. */
  readonly picture?: PictureId;
  /** Makes the layer animated, from frame 0 on. */
  readonly exposures?: readonly OutlineExposure[];
}

export interface OutlineGroup extends OutlineLook {
  readonly kind: 'group';
  readonly children: readonly OutlineLayer[];
}

export type OutlineLayer = OutlinePaint | OutlineGroup;

/** A whole sentence on what could not be kept, and the name of the layer that it concerns. */
export interface Note {
  readonly text: string;
  readonly layer?: string;
}

export interface Outline extends Size {
  /** Bottom to top. A layer with an empty name gets the file's. */
  readonly layers: readonly OutlineLayer[];
  readonly fps?: number;
  readonly markers?: readonly FrameMarker[];
  readonly notes?: readonly Note[];
  /** The file's own flattened picture. Give it only when something was lost: it becomes a hidden top layer. */
  readonly merged?: PictureId;
}

/** Where a picture's corner lies, in whole pixels. It may be off the canvas. */
export interface Placement extends Partial<Point> {
  /** An earlier picture that shows around this one. The block then replaces whole tiles of it. */
  readonly base?: PictureId;
}

/** Takes a reader's pictures. */
export interface Intake {
  /**
   * Takes the block's memory over. Await it before decoding the next. Straight RGBA of 8 or 16 bits in sRGB
   * goes fastest, and any other format is converted.
   */
  add(block: Block, placement?: Placement): Promise<PictureId>;
  readonly report: Report;
}

/** The part of a video to take, in seconds, and how finely. */
export interface Clip {
  readonly start: number;
  readonly end: number;
  readonly fps: number;
  readonly scale: number;
}

/** What the user chose before reading. Most formats have no use for any of it. */
export interface ReadOptions {
  readonly clip?: Clip;
}

/** Checks each size before it allocates. What it throws is a sentence that follows the file's name. */
export type Reader = (file: Blob, intake: Intake, options?: ReadOptions) => Promise<Outline>;

export type Depth = 8 | 16;

export interface PlacedBlock extends Point {
  readonly block: Block;
}

/** One frame of a document, for a writer. Every layer is still, and has all of its properties filled in. */
export interface Source extends Size {
  readonly name: string;
  readonly layers: readonly OutlineLayer[];
  /** Straight RGBA, cropped to its paint, which may lie off the canvas. Nothing if it is empty. */
  picture(id: PictureId, depth: Depth): Promise<PlacedBlock | undefined>;
  /** One gray channel, with white all around it. Nothing if it shows all. */
  mask(id: PictureId, depth: Depth): Promise<PlacedBlock | undefined>;
  /** The whole canvas as it shows, in straight RGBA. */
  merged(depth: Depth): Promise<Block>;
  readonly report: Report;
}

/** A writer is given all of these, and heeds those that its format lists as its `choices`. */
export interface WriteOptions extends Framing {
  readonly depth: Depth;
  /** From 0 to 1. */
  readonly quality: number;
}

export interface Written {
  readonly blob: Blob;
  readonly notes?: readonly Note[];
}

export type Writer = (source: Source, options: WriteOptions) => Promise<Written>;

export const describeNote = ({ text, layer }: Note): string =>
  layer === undefined ? text : `“${layer}”: ${text}`;
