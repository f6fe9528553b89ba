import { createStore, type StoreApi } from 'zustand';
import { isPaintable, paintableSkins, type Part } from '@/io/formats/model/parts';
import type { Skin } from '@/io/formats/model/skins';

/** How the model is looked at. None of it is in the document or its history. */
export interface ModelState {
  /** None while the model's file is being read. */
  readonly parts: readonly Part[];
  /** The one mesh that shows, if not all do. */
  readonly mesh: Part['mesh'] | undefined;
  /** The material that was last chosen, to tell it from others with the same texture. */
  readonly skin?: Skin;
  readonly isLit: boolean;
  readonly showsWireframe: boolean;
  readonly dragOrbits: boolean;
  /** Why the 3D view shows nothing. */
  readonly problem: string | undefined;
}

export type ModelStore = StoreApi<ModelState>;

export const createModelStore = (): ModelStore =>
  createStore<ModelState>(() => ({
    parts: [],
    mesh: undefined,
    isLit: true,
    showsWireframe: true,
    dragOrbits: false,
    problem: undefined,
  }));

export const isShown = (part: Part, { mesh }: ModelState): boolean => !mesh || part.mesh === mesh;

export const shownParts = (state: ModelState): Part[] => state.parts.filter((part) => isShown(part, state));

export const takesPaint = (part: Part, texture: string | undefined): boolean =>
  part.skin.texture === texture && isPaintable(part);

export const meshesOf = ({ parts }: ModelState): Part['mesh'][] => [
  ...new Set(parts.map(({ mesh }) => mesh)),
];

/** The materials of the shown parts that can be painted. */
export const skinsOf = (state: ModelState): Skin[] => paintableSkins(shownParts(state));
