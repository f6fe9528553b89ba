import { createStore } from 'zustand';
import type { Feature } from '@/shell/editor';
import type { Chrome, EditorGUI } from '@/shell/editor-gui';
import type { Workspace } from '../painter/workspace';
import type { ExportTarget } from '../texture/files/export/targets';
import { TextureEditor, TextureGUI } from '../texture/texture-editor';
import { autoKeyFeature } from './drawings/auto-key';
import { CelEditor } from './drawings/cel-editor';
import { clipboardFeature } from './drawings/clipboard-feature';
import { drawingsFeature } from './drawings/drawings-feature';
import { timingFeature } from './drawings/timing-feature';
import { navigationFeature } from './navigation/navigation-feature';
import { rulerFeature } from './navigation/ruler-feature';
import { onionFeature } from './onion/onion-feature';
import { OnionSkins } from './onion/onion-skins';
import { playbackFeature } from './playback/playback-feature';
import { PlaybackRate } from './playback/PlaybackRate';
import { Player } from './playback/player';
import { isSoundFile } from './sound/decode-sound';
import { importSound, soundFeature } from './sound/sound-feature';
import { Speaker } from './sound/speaker';
import { timelineFeature } from './timeline/timeline-feature';
import type { TimelineView } from './timeline/timeline-model';

class FlipbookGUI extends TextureGUI {
  constructor(
    workspace: Workspace,
    features: readonly Feature[],
    private readonly player: Player,
  ) {
    super(workspace, features);
  }

  override createChrome(): Chrome {
    const chrome = super.createChrome();
    const figures = (
      <>
        <PlaybackRate player={this.player} session={this.workspace.session} />
        {chrome.figures}
      </>
    );
    return { ...chrome, figures };
  }
}

/** Edits a film: the texture editor, with a timeline, onion skins, playback and sound. */
export class FlipbookEditor extends TextureEditor {
  override readonly id: string = 'flipbook';
  private readonly speaker = new Speaker();
  private readonly player = new Player(this.workspace, this.speaker);

  protected override createFeatures(): Feature[] {
    const { player, speaker, workspace } = this;
    const { session, toolkit } = workspace;
    const cels = new CelEditor(session);
    const onion = new OnionSkins(session, toolkit.preferences);
    const view = createStore<TimelineView>(() => ({ frameWidth: 28, draft: undefined }));
    const clipboard = clipboardFeature(workspace, cels);
    return [
      ...super.createFeatures(),
      drawingsFeature(workspace, cels),
      timingFeature(workspace, cels),
      clipboard,
      autoKeyFeature(workspace),
      navigationFeature(
        workspace,
        () => player.isPlaying || speaker.scrub(session.document, session.getState().frame),
      ),
      playbackFeature(workspace, player),
      rulerFeature(workspace),
      soundFeature(workspace, speaker),
      onionFeature(workspace, onion, player),
      timelineFeature({ workspace, cels, player, onion, view }, clipboard.bindTabShortcuts),
    ];
  }

  override createGUI(): EditorGUI {
    return new FlipbookGUI(this.workspace, this.features, this.player);
  }

  protected override async loadMoreTargets(): Promise<readonly ExportTarget[]> {
    return (await import('./export/film-targets')).FILM_TARGETS;
  }

  protected override claimFile(file: File): boolean {
    if (isSoundFile(file)) importSound(this.workspace, file).catch(this.workspace.toolkit.report);
    return isSoundFile(file);
  }
}
