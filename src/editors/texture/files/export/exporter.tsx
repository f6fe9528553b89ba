import { frameCount, type FrameRange, playRangeOf } from '@/engine/document/document';
import type { Workspace } from '../../../painter/workspace';
import { type ExportChoices, type ExportKind, lastChoices, settingsOf } from './choices';
import { ExportDialog } from './ExportDialog';
import { downloadExport } from './run-export';
import { type ExportTarget, pictureTargets } from './targets';

/** What the export commands do. */
export class Exporter {
  /** A range that was typed in, and the opening of the document that it belongs to. */
  private typed?: { range: FrameRange; opened: number };

  constructor(
    private readonly workspace: Workspace,
    private readonly moreTargets: readonly ExportTarget[],
  ) {}

  private get targets(): ExportTarget[] {
    return [...pictureTargets(), ...this.moreTargets];
  }

  private get kind(): ExportKind {
    const { document } = this.workspace.session;
    if (document.model) return 'model';
    return frameCount(document) > 1 ? 'film' : 'picture';
  }

  /** A GIF would drop a film's sound. */
  private get firstFormat(): string {
    const film = this.workspace.session.document.sound ? 'mp4' : 'gif';
    return { picture: 'png', film, model: 'glb' }[this.kind];
  }

  private get range(): FrameRange {
    const { document, opened } = this.workspace.session.getState();
    return this.typed?.opened === opened ? this.typed.range : playRangeOf(document);
  }

  ask(): void {
    const { workspace, targets, kind } = this;
    const { toolkit, session } = workspace;
    const store = lastChoices(toolkit.preferences, kind);
    const last = store.getState();
    const format = (this.find(last.format) ?? this.find(this.firstFormat) ?? targets[0]!).id;
    const { document, opened } = session.settle();
    const start = (choices: ExportChoices, range: FrameRange): void => {
      const { first, last } = playRangeOf(document);
      this.typed = range.first === first && range.last === last ? undefined : { range, opened };
      store.setState(choices);
      this.repeat().catch(toolkit.report);
    };
    toolkit.dialogs.show((close) => (
      <ExportDialog
        {...{ workspace, targets }}
        initial={{ ...last, format }}
        onExport={start}
        onClose={close}
      />
    ));
  }

  /** Asks if there is nothing to repeat. */
  async repeat(): Promise<void> {
    const choices = lastChoices(this.workspace.toolkit.preferences, this.kind).getState();
    const target = this.find(choices.format);
    if (target)
      await downloadExport(this.workspace, target, { ...settingsOf(target, choices), range: this.range });
    else this.ask();
  }

  exportPng(): Promise<void> {
    return downloadExport(this.workspace, this.find('png')!, {});
  }

  private find(format: string): ExportTarget | undefined {
    return this.targets.find(({ id }) => id === format);
  }
}
