import type { Workspace } from '../../painter/workspace';

interface LaunchQueue {
  setConsumer(consume: (launch: { files: readonly FileSystemFileHandle[] }) => void): void;
}

/** Opens the files that the system hands to the installed app. With its handle, Save writes back to an .ithaca file. */
export function openLaunchedFiles(workspace: Workspace): void {
  const { jobs, report } = workspace.toolkit;
  async function open(handles: readonly FileSystemFileHandle[]): Promise<void> {
    const files = await Promise.all(
      handles.map(async (handle) => Object.assign(await handle.getFile(), { handle })),
    );
    await (await import('./import/importer')).bringIn(workspace, files, 'document');
  }
  (window as { launchQueue?: LaunchQueue }).launchQueue?.setConsumer(({ files }) => {
    if (files.length > 0) jobs.track(open(files)).catch(report);
  });
}
