import { Trash2 } from 'lucide-react';
import { useStore } from 'zustand';
import { useShell } from '@/shell/shell-context';
import { Button, IconButton } from '@/ui/Button';
import { Dialog, FormDialog } from '@/ui/Dialog';
import { Checkbox } from '@/ui/fields';
import { pickFiles, readText } from '@/ui/files';
import type { InstalledExtensions } from './installed-extensions';

const EXAMPLES = [
  { id: 'rule-of-thirds', description: 'Composition guides over the canvas' },
  { id: 'gesture-drawing', description: 'Timed sketches, each on a fresh canvas' },
];

async function fetchExample(id: string): Promise<File> {
  const response = await fetch(new URL(`extensions/${id}.js`, document.baseURI));
  if (!response.ok) throw new Error(`The example could not be fetched (status ${response.status}).`);
  return new File([await response.blob()], `${id}.js`);
}

export function ExtensionsDialog({
  extensions,
  onClose,
}: {
  extensions: InstalledExtensions;
  onClose: () => void;
}) {
  const { dialogs, report } = useShell();
  const installed = useStore(extensions.list);
  const examples = EXAMPLES.filter((example) => !installed.some(({ id }) => id === example.id));

  function warnAndInstall(file: File | undefined): void {
    if (!file) return;
    const install = async (): Promise<void> => extensions.install(file.name, await readText(file));
    dialogs.show((close) => (
      <FormDialog title={`Install ${file.name}?`} submitLabel="Install" onSubmit={install} onClose={close}>
        <p>
          An extension gets full access to your drawings. It can read them, change them, delete them and send
          them anywhere.
        </p>
        <p>Install it only if you trust whoever wrote it.</p>
      </FormDialog>
    ));
  }

  return (
    <Dialog title="Extensions" width={520} onClose={onClose}>
      <div className="column">
        {extensions.isSafeMode && (
          <p className="warning">
            Safe mode: no extension starts. Remove ?safe from the address to leave it.
          </p>
        )}
        <h3>Installed</h3>
        {installed.length === 0 && <p className="muted">None yet.</p>}
        {installed.map((extension) => (
          <div key={extension.id}>
            <div className="row">
              <Checkbox
                label={extension.id}
                checked={extension.enabled}
                onChange={(isOn) => void extensions.setEnabled(extension, isOn).catch(report)}
              />
              <span className="muted grow truncated">{extension.fileName}</span>
              <IconButton
                icon={Trash2}
                label={`Remove ${extension.id}`}
                onClick={() => void extensions.remove(extension.id).catch(report)}
              />
            </div>
            {extension.problem && <p className="danger">Not running: {extension.problem}</p>}
          </div>
        ))}
        {examples.length > 0 && <h3>Examples</h3>}
        {examples.map(({ id, description }) => (
          <div key={id} className="row">
            <span>{id}</span>
            <span className="muted grow">{description}</span>
            <Button
              aria-label={`Install ${id}`}
              onClick={() => void fetchExample(id).then(warnAndInstall, report)}
            >
              Install…
            </Button>
          </div>
        ))}
      </div>
      <div className="row">
        <Button onClick={() => void pickFiles(['.js', '.mjs']).then(([file]) => warnAndInstall(file))}>
          Install from file…
        </Button>
        <span className="grow" />
        <Button variant="primary" onClick={onClose}>
          Done
        </Button>
      </div>
    </Dialog>
  );
}
