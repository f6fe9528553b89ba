import { findLayer, type Layer, type LayerPlace } from '@/engine/document/layers';
import type { Workspace } from '../../painter/workspace';

export const activePlace = ({ session }: Workspace): LayerPlace =>
  findLayer(session.document.layers, session.getState().layerId);

export const activeLayer = (workspace: Workspace): Layer => activePlace(workspace).layer;

export const whyNotGroup = (workspace: Workspace): string | undefined =>
  activeLayer(workspace).kind === 'group' ? undefined : 'Select a group first.';
