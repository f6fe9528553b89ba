import type { FunctionComponent } from 'react';
import type { StoreApi } from 'zustand';
import type { TextStyle } from '@/engine/document/layer-text';
import type { Tool } from '../../painter/tools/tool';
import type { Workspace } from '../../painter/workspace';
import type { FontLibrary } from './fonts/font-library';
import { TextEdit } from './text-edit';
import { textPointer } from './text-pointer';
import { TextOptions } from './TextOptions';
import './text.css';

/** All of the Text tool that waits until it is first used. */
export interface Typing extends Required<Pick<Tool, 'begin' | 'hover'>> {
  readonly edit: TextEdit;
  readonly Options: FunctionComponent;
}

export function startTyping(
  workspace: Workspace,
  library: FontLibrary,
  settings: StoreApi<TextStyle>,
): Typing {
  const edit = new TextEdit(workspace, library);
  return {
    edit,
    Options: () => <TextOptions {...{ workspace, edit, library, settings }} />,
    ...textPointer(workspace, edit, () => settings.getState().size),
  };
}
