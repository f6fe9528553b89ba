import { compactMemory } from '@/editors/painter/memory/memory-feature';
import type { Workspace } from '@/editors/painter/workspace';
import { RANKS } from '@/shell/menus/menu-store';
import { Menus } from '@/shell/menus/menus';
import { Mount } from '@/ui/Mount';
import { commandsApi } from './commands-api';
import { documentApi } from './document-api';
import { eventsApi } from './events-api';
import { filesApi } from './files-api';
import { filtersApi } from './filters-api';
import { Holdings } from './holdings';
import { requireFields } from './require-fields';
import { toolsApi } from './tools-api';
import type { Disposable, Extension, Ithaca, Tab, View } from './types';

/** Starts and ends extensions, and makes the API that each of them, and the page, gets. */
export class ApiHost {
  private readonly active = new Set<string>();

  constructor(private readonly workspace: Workspace) {}

  /** The API for `window.ithaca`. */
  createForPage(): Ithaca {
    return this.create(new Holdings('A script', this.workspace.toolkit.report), undefined);
  }

  /** `started` rejects if `activate` fails, at once or later. By then all that it added is gone, and the user is told. */
  activate(extension: Extension): Disposable & { readonly started: Promise<void> } {
    requireFields('An extension', extension, { id: 'string', activate: 'function' });
    const { id } = extension;
    if (this.active.has(id)) throw new Error(`The extension "${id}" is running already.`);
    const { toolkit } = this.workspace;
    const holdings = new Holdings(`The extension "${id}"`, toolkit.report);
    const owner = { extension: id };
    this.active.add(id);
    holdings.keep((undo) => {
      undo(() => this.active.delete(id));
      undo(() => toolkit.menuStore.closeOwner(owner));
    });

    const rollBack = (error: unknown): never => {
      holdings.dispose();
      holdings.report(error);
      throw error;
    };
    try {
      const api = this.create(holdings, owner);
      const result = api.menus.withOwner(owner, () => extension.activate(api));
      return {
        dispose: () => holdings.dispose(),
        started: Promise.resolve(result).then(() => undefined, rollBack),
      };
    } catch (error) {
      return rollBack(error);
    }
  }

  private create(holdings: Holdings, owner: object | undefined): Ithaca {
    const { workspace } = this;
    const { canvas, engine, toolkit } = workspace;
    const menus = new Menus(toolkit.menuStore, RANKS.outside, owner);
    return {
      version: APP_VERSION,
      async idle() {
        await toolkit.jobs.idle();
        await canvas.settled();
      },
      commands: commandsApi(toolkit, holdings),
      menus: {
        register: (id, options) => menus.register(id, options),
        find: (id) => menus.find(id),
        withOwner: (given, build) => menus.withOwner(given, build),
        currentOwner: () => menus.currentOwner(),
        unregisterOwner: (given) => menus.unregisterOwner(given),
      },
      tabs: { add: (tab) => this.addTab(holdings, tab) },
      tools: toolsApi(workspace, menus, holdings),
      filters: filtersApi(workspace, menus, holdings),
      events: eventsApi(workspace, holdings),
      extensions: {
        add: (extension) =>
          holdings.keep((undo) => {
            const running = this.activate(extension);
            running.started.catch(() => undefined); // It has been reported.
            undo(running);
          }),
      },
      document: documentApi(workspace),
      files: filesApi(workspace, holdings),
      view: this.viewApi(holdings),
      memory: {
        stats: () => engine.stats(),
        compact: () => Promise.resolve().then(() => compactMemory(workspace)),
      },
    };
  }

  private addTab(holdings: Holdings, tab: Tab): Disposable {
    requireFields('A tab', tab, { id: 'string', title: 'string', mount: 'function' });
    const mount = (host: HTMLElement): (() => void) => {
      const cleanUp = tab.mount(host);
      return () => holdings.guard(() => typeof cleanUp === 'function' && cleanUp());
    };
    const Content = () => <Mount className="extension-tab" mount={mount} />;
    return holdings.keep((undo) =>
      undo(this.workspace.toolkit.addTab({ id: tab.id, title: tab.title, dock: 'lowerSide', Content })),
    );
  }

  private viewApi(holdings: Holdings): View {
    const { canvas } = this.workspace;
    return {
      toClient: (x, y) => canvas.toClient({ x, y }),
      addOverlay(draw) {
        const overlay = holdings.keep((undo) =>
          undo(
            canvas.addOverlay((context, pixel) => {
              const hasDrawn = holdings.guard(() => (draw(context, pixel), true));
              // It would fail again on every frame.
              if (!hasDrawn) overlay.dispose();
            }),
          ),
        );
        return { dispose: () => overlay.dispose(), redraw: () => canvas.repaint() };
      },
    };
  }
}
