import { createRoot } from 'react-dom/client';
import { ToolkitWindow } from './shell/ToolkitWindow';
import { startApi } from './api/start-api';
import { startEditing } from './editors/start-editing';
import { documentOfTab } from './editors/painter/keeping/keeper';
import { openLaunchedFiles } from './editors/texture/files/launched-files';
import { restoreLastDocument } from './editors/texture/library/opening';
import { Heap } from './engine/memory/heap';
import { PixelEngine } from './engine/pixels/pixel-engine';
import { keepOffline } from './io/offline/keep-offline';
import { LocalPreferences } from './io/storage/preferences';
import { Toolkit } from './shell/toolkit';
import { messageOf } from './ui/error-message';

const root = createRoot(document.getElementById('root')!);

/** Most documents are back within this time, and then no blank canvas flashes by first. */
const LONGEST_BLANK_PAGE_MS = 300;

async function start(): Promise<void> {
  const toolkit = new Toolkit(new LocalPreferences());
  const lastDocument = documentOfTab();
  const workspace = startEditing(
    toolkit,
    await PixelEngine.create(new Heap({ isShared: crossOriginIsolated })),
  );
  const api = await startApi(workspace, new URLSearchParams(location.search).has('safe'));
  const restoring = restoreLastDocument(workspace, lastDocument);
  const opened = new Promise((resolve) => workspace.session.subscribe(resolve));
  await Promise.race([
    restoring,
    opened,
    new Promise((resolve) => setTimeout(resolve, LONGEST_BLANK_PAGE_MS)),
  ]);
  root.render(<ToolkitWindow toolkit={toolkit} />);
  await restoring;
  openLaunchedFiles(workspace);
  await api.idle();
  window.ithaca = api;
  if (import.meta.env.PROD)
    keepOffline(() =>
      toolkit.notices.show(
        'A new version of Ithaca is ready. It starts when you next open or reload this page.',
      ),
    );
}

start().catch((error: unknown) =>
  root.render(
    <p role="alert" style={{ padding: 24 }}>
      Ithaca could not start: {messageOf(error)} It needs a current browser, with WebAssembly turned on.
    </p>,
  ),
);
