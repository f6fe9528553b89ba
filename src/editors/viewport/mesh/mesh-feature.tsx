import { checkRange } from '@/engine/document/limits';
import type { Skin } from '@/io/formats/model/skins';
import { type Feature, until } from '@/shell/editor';
import type { Workspace } from '../../painter/workspace';
import { BLANK_SIDE, decodeTexture, freshSheet, sheetsOf, withSheet } from '../files/sheets';
import { PAINT_MATERIAL, SHOW_MESH } from '../model-commands';
import { meshesOf, type ModelStore, skinsOf } from '../model-state';
import { MeshTab } from './MeshTab';

function nth<Thing>(subject: string, things: readonly Thing[], index: number): Thing {
  checkRange(subject, index, 0, things.length - 1);
  return things[index]!;
}

/** The choice of the mesh that shows, and of the material whose texture is open. */
export function meshFeature(workspace: Workspace, store: ModelStore): Feature {
  const { engine, session, toolkit, viewport } = workspace;

  async function openTexture(skin: Skin, blankSide: number): Promise<void> {
    const { picture, texture } = skin;
    const { document: before, opened } = session.settle();
    const isFresh =
      before.model && sheetsOf(before, before.model).every((sheet) => sheet.texture !== texture);
    const decoded =
      isFresh && picture
        ? await toolkit.jobs.run(`Opening ${skin.name}`, (control) => decodeTexture(picture, control))
        : undefined;
    if (session.getState().opened !== opened) return;
    session.edit('Switch texture', ({ document }) => {
      const { model } = document;
      if (!model || model.texture === texture) return { document };
      const sheet =
        model.shelved.find((each) => each.texture === texture) ??
        freshSheet(engine, skin, decoded?.block ?? blankSide, document.layersMade);
      return { document: withSheet(document, model, sheet), layerId: sheet.layers.at(-1)!.id };
    });
    store.setState({ skin });
    for (const note of decoded?.notes ?? []) toolkit.notices.show(note);
  }

  return {
    tabs: [
      { id: 'mesh', title: 'Mesh', dock: 'lowerSide', Content: () => <MeshTab {...{ workspace, store }} /> },
    ],

    start: (signal) =>
      until(
        signal,
        session.subscribe(({ document }, previous) => {
          if (document.model?.texture !== previous.document.model?.texture) viewport.fit();
        }),
      ),

    bindShortcuts(scope) {
      scope.bind(SHOW_MESH, ({ mesh }) =>
        store.setState((state) => ({
          mesh: mesh === undefined ? mesh : nth('The mesh', meshesOf(state), mesh),
        })),
      );
      scope.bind(PAINT_MATERIAL, ({ material, size = BLANK_SIDE }) =>
        openTexture(nth('The material', skinsOf(store.getState()), material), size),
      );
    },
  };
}
