import { createStore, type StoreApi } from 'zustand';
import { CommandScope } from './commands/scope';
import { type Disposable, disposable } from './disposable';
import type { DockLayout } from './docking/dock-layout';
import type { Editor } from './editor';
import type { EditorTab } from './editor-tab';
import { aboutFeature } from './features/about/about';
import { paletteFeature } from './features/palette/palette';
import { type Appearance, createAppearance } from './features/preferences/appearance';
import { preferencesFeature, type PreferenceSection } from './features/preferences/preferences';
import { shortcutsFeature } from './features/shortcuts/shortcuts';
import { windowFeature } from './features/window/window';
import type { HostView } from './host-view';
import { currentPlatform } from './keys/chord';
import { KeyDispatcher } from './keys/key-dispatcher';
import { RANKS } from './menus/menu-store';
import { MAIN_MENU, Menus } from './menus/menus';
import { OpenEditor } from './open-editor';
import type { PreferenceStore } from './preferences';
import { ShellServices } from './services';

/** Opens editors, and holds what outlasts them. */
export class Toolkit extends ShellServices {
  readonly current = createStore<OpenEditor | undefined>(() => undefined);
  /** The farthest scope, for commands that belong to no editor. */
  readonly globalScope = new CommandScope();
  readonly menus = new Menus(this.menuStore, RANKS.shell, this);
  readonly keys = new KeyDispatcher(this.commands, this.keymap, () => this.dialogs.isAnyOpen);
  readonly appearance: StoreApi<Appearance>;
  /** Editors add theirs to the Preferences dialog. */
  readonly preferenceSections = new Set<PreferenceSection>();
  private readonly addedTabs = new Set<EditorTab>();

  constructor(preferences: PreferenceStore, platform = currentPlatform()) {
    super(preferences, platform);
    this.appearance = createAppearance(preferences);
    this.dialogs.store.subscribe(() => this.keys.releaseAll());

    const bar = this.menus.register(MAIN_MENU);
    for (const label of ['File', 'Edit', 'View', 'Window', 'Help'])
      bar.addSubMenu(`${MAIN_MENU}.${label}`, { label });
    const features = [
      paletteFeature(this),
      windowFeature(() => this.layout),
      shortcutsFeature(this),
      preferencesFeature(this, this.appearance, this.preferenceSections),
      aboutFeature(this),
    ];
    for (const feature of features) {
      feature.bindShortcuts?.(this.globalScope);
      feature.extendMenu?.(this.menus);
    }
  }

  get layout(): DockLayout | undefined {
    return this.current.getState()?.layout;
  }

  /** Opens an editor in the place of the current one: as the whole window, or as a mode in `host`. */
  open(editor: Editor, host?: HostView): void {
    this.close();
    const opened = new OpenEditor(this, editor, this.addedTabs, host);
    opened.layout.changed.subscribe(this.commands.stateChanged.emit);
    this.current.setState(opened, true);
    opened.start();
    this.commands.stateChanged.emit();
  }

  close(): void {
    this.keys.releaseAll();
    this.current.getState()?.close();
    this.current.setState(undefined, true);
  }

  /** Adds a tab to this editor and every later one. */
  addTab(tab: EditorTab): Disposable {
    if (this.layout?.tabs.has(tab.id)) throw new Error(`The tab id "${tab.id}" is in use.`);
    this.addedTabs.add(tab);
    this.layout?.add(tab);
    return disposable(() => {
      this.addedTabs.delete(tab);
      this.layout?.remove(tab.id);
    });
  }

  protected scopes(): readonly CommandScope[] {
    return [...(this.current.getState()?.scopes() ?? []), this.globalScope];
  }
}
