import type { StoreApi } from 'zustand';
import type { TextStyle } from '@/engine/document/layer-text';
import { onFirstUse } from '@/ui/on-first-use';
import type { Tool, ToolGesture, ToolPointer } from '../../painter/tools/tool';
import type { Workspace } from '../../painter/workspace';
import type { FontLibrary } from './fonts/font-library';
import { APPLY_CHORD, NEW_TEXT, TEXT_TOOL } from './text-commands';
import type { TextEdit } from './text-edit';
import type { Typing } from './typing';

/** Stands for the tool from the start, and loads its workings when it is first chosen or a command needs them. */
export class TextTool implements Tool {
  readonly id = TEXT_TOOL;
  readonly cursor = 'text';
  readonly Options = onFirstUse(async () => (await this.load()).Options);
  private typing: Typing | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly library: FontLibrary,
    private readonly settings: StoreApi<TextStyle>,
  ) {}

  /** Undefined until the tool has been used. */
  get edit(): TextEdit | undefined {
    return this.typing?.edit;
  }

  async load(): Promise<Typing> {
    if (this.typing) return this.typing;
    const { workspace, library, settings } = this;
    const { startTyping } = await workspace.toolkit.jobs.track(import('./typing'));
    return (this.typing ??= startTyping(workspace, library, settings));
  }

  hint(): string {
    const { keymap } = this.workspace.toolkit;
    if (this.edit?.draft)
      return `Drag outside the frame to move · Click outside or ${keymap.format(APPLY_CHORD)}: apply · Esc: cancel`;
    const key = keymap.hintFor(NEW_TEXT.id);
    return `Click to type, or click text to edit it${key ? ` · ${key}: type in the middle` : ''}`;
  }

  hover(pointer: ToolPointer): string | undefined {
    return this.typing?.hover(pointer);
  }

  begin(first: ToolPointer): ToolGesture {
    const tapLater = (): void =>
      void this.load()
        .then((typing) => typing.begin(first).complete())
        .catch(this.workspace.toolkit.report);
    return this.typing?.begin(first) ?? { move() {}, cancel() {}, complete: tapLater };
  }
}
