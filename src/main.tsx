import { createRoot } from 'react-dom/client';
import { ToolkitWindow } from './shell/ToolkitWindow';
import { startApi } from './api/start-api';
import { startEditing } from './editors/start-editing';
import { PixelEngine } from './engine/pixels/pixel-engine';
import { LocalPreferences } from './io/storage/preferences';
import { Toolkit } from './shell/toolkit';
import { messageOf } from './ui/error-message';

const root = createRoot(document.getElementById('root')!);

async function start(): Promise<void> {
  const toolkit = new Toolkit(new LocalPreferences());
  const workspace = startEditing(toolkit, await PixelEngine.create());
  const api = await startApi(workspace, new URLSearchParams(location.search).has('safe'));
  root.render(<ToolkitWindow toolkit={toolkit} />);
  await api.idle();
  window.ithaca = api;
}

start().catch((error: unknown) =>
  root.render(
    <p role="alert" style={{ padding: 24 }}>
      Ithaca could not start: {messageOf(error)} It needs a current browser, with WebAssembly turned on.
    </p>,
  ),
);
