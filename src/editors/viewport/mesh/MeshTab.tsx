import { useStore } from 'zustand';
import { formatCount } from '@/engine/document/limits';
import { Field, Select } from '@/ui/fields';
import type { Workspace } from '../../painter/workspace';
import { BlankTextureDialog } from '../files/BlankTextureDialog';
import { PAINT_MATERIAL, SHOW_MESH } from '../model-commands';
import { meshesOf, type ModelStore, shownParts, skinsOf } from '../model-state';
import { useSession } from '../../painter/use-session';

const NONE = '';

const numbered = (things: readonly { name: string }[]) =>
  things.map(({ name }, index) => ({ value: String(index), label: name }));

export function MeshTab({ workspace, store }: { workspace: Workspace; store: ModelStore }) {
  const { commands, dialogs } = workspace.toolkit;
  const state = useStore(store);
  const model = useSession(workspace.session, ({ document }) => document.model);
  const meshes = meshesOf(state);
  const skins = skinsOf(state);
  const isOpen = (index: number): boolean => skins[index]?.texture === model?.texture;
  const open = [skins.findIndex((skin) => skin === state.skin), ...skins.keys()].find(isOpen);
  const sharing = skins.filter((_, index) => isOpen(index)).length;
  const triangles = shownParts(state).reduce(
    (sum, { geometry }) => sum + geometry.getAttribute('position').count / 3,
    0,
  );

  function choose(material: number): void {
    const { name, picture, texture } = skins[material]!;
    if (picture || isOpen(material) || model?.shelved.some((sheet) => sheet.texture === texture))
      return commands.run(PAINT_MATERIAL, { material });
    const create = (size: number) => commands.execute(PAINT_MATERIAL, { material, size });
    dialogs.show((close) => <BlankTextureDialog name={name} onChoose={create} onClose={close} />);
  }

  return (
    <div className="column mesh-tab">
      <Field label="Mesh">
        <Select
          value={state.mesh ? String(meshes.indexOf(state.mesh)) : NONE}
          choices={[{ value: NONE, label: 'All meshes' }, ...numbered(meshes)]}
          onChange={(value) => commands.run(SHOW_MESH, { mesh: value === NONE ? undefined : Number(value) })}
        />
      </Field>
      <Field label="Material">
        <Select
          value={String(open ?? NONE)}
          choices={[
            ...(open === undefined
              ? [{ value: NONE, label: skins.length > 0 ? 'Choose one' : 'No UVs', disabled: true }]
              : []),
            ...numbered(skins),
          ]}
          onChange={(value) => choose(Number(value))}
        />
      </Field>
      <p className="muted">
        {formatCount(triangles)} triangles{sharing > 1 && ` · ${sharing} materials share this texture`}
      </p>
    </div>
  );
}
