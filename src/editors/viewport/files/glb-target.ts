import type { ExportTarget } from '../../texture/files/export/targets';

export const GLB_TARGET: ExportTarget = {
  id: 'glb',
  label: '3D model (GLB)',
  description: 'The model with its painted textures, and all else as it was.',
  extension: 'glb',
  hasAlpha: true,
  choices: [],
  encode: async (engine, document, _, progress) =>
    (await import('./export-glb')).exportGlb(engine, document, progress),
};
