import { createElement } from 'react';
import { CommandScope } from './commands/scope';
import type { Contribution } from './contribution';
import { DockLayout } from './docking/dock-layout';
import type { Editor } from './editor';
import type { Chrome } from './editor-gui';
import type { EditorTab } from './editor-tab';
import type { HostView } from './host-view';
import { RANKS } from './menus/menu-store';
import { Menus } from './menus/menus';
import type { ShellServices } from './services';

const hosted = (tab: EditorTab, host: HostView): EditorTab => ({
  ...tab,
  Content: () => createElement(host.Content, null, createElement(tab.Content)),
});

/** An editor while it is open, with its GUI, its tabs and all that they bound and added. */
export class OpenEditor {
  readonly chrome: Chrome;
  readonly layout: DockLayout;
  private readonly hostLifetime = new AbortController();
  private readonly menus: Menus;
  private readonly ownScopes: CommandScope[];
  private readonly tabScopes: Map<string, CommandScope>;

  constructor(
    shell: ShellServices,
    readonly editor: Editor,
    addedTabs: Iterable<EditorTab>,
    private readonly host?: HostView,
  ) {
    this.menus = new Menus(shell.menuStore, RANKS.editor, editor);
    const gui = editor.createGUI();
    this.chrome = gui.createChrome();
    const tabs = [...new Map(gui.createTabs().map((tab) => [tab.id, tab])).values()].map((tab) =>
      host && tab.dock === 'center' ? hosted(tab, host) : tab,
    );
    this.layout = new DockLayout(shell.preferences, editor.id, tabs, gui.dockSizes);
    for (const tab of addedTabs) this.layout.add(tab);
    this.ownScopes = [...(host ? [host] : []), editor, gui].map((part) => this.install(part)).reverse();
    this.tabScopes = new Map(tabs.map((tab) => [tab.id, this.install(tab)]));
  }

  /** Nearest first. */
  scopes(): CommandScope[] {
    const active = this.tabScopes.get(this.layout.activeTabId);
    return active ? [active, ...this.ownScopes] : this.ownScopes;
  }

  start(): void {
    this.host?.start?.(this.hostLifetime.signal);
    this.editor.start();
  }

  close(): void {
    this.editor.close();
    this.hostLifetime.abort();
    this.menus.unregisterOwner(this.editor);
  }

  private install(part: Contribution): CommandScope {
    const scope = new CommandScope();
    part.bindShortcuts?.(scope);
    // The owner is named, since an editor can open in the middle of someone else's `withOwner`.
    this.menus.withOwner(this.editor, () => part.extendMenu?.(this.menus));
    return scope;
  }
}
