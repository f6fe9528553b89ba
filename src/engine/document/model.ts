import type { Size } from '../pixels/geometry';
import type { LayerTree } from './layers';

/** The work on one of a model's textures. */
export interface Sheet extends Size {
  /** Which texture it is, in the terms of the model's file. */
  readonly texture: string;
  readonly layers: LayerTree;
}

/** The 3D model that a document is a texture of. */
export interface Model {
  /** A GLB that refers to no other file. Painting never changes it. */
  readonly file: Blob;
  /** The texture that the document's own layers are. */
  readonly texture: string;
  /** The other textures that have been worked on. */
  readonly shelved: readonly Sheet[];
}
