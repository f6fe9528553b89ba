import { FolderOpen, Hand, Scan, X, ZoomIn, ZoomOut } from 'lucide-react';
import { useStore } from 'zustand';
import { PICTURE_TYPES } from '@/io/formats/pictures';
import { commandsOf } from '@/shell/commands/command';
import { CommandButton } from '@/shell/commands/CommandButton';
import type { Feature } from '@/shell/editor';
import { pickFiles } from '@/ui/files';
import { FileZone } from '@/ui/FileZone';
import { onFirstUse } from '@/ui/on-first-use';
import { tabToggle } from '../view/tab-toggle';
import type { Workspace } from '../workspace';
import './reference.css';

const ReferenceView = onFirstUse(async () => (await import('./ReferenceView')).ReferenceView);

const TAB = 'reference';

const command = commandsOf('View');
const SHOW_REFERENCE = command('view.reference', 'Reference');
const OPEN = command('reference.open', 'Open Reference Image…', { icon: FolderOpen });
const CLOSE = command('reference.close', 'Remove Reference Image', { icon: X });
const FIT = command('reference.fit', 'Fit Reference', { icon: Scan });
const ZOOM_IN = command('reference.zoomIn', 'Enlarge Reference', { icon: ZoomIn, repeats: true });
const ZOOM_OUT = command('reference.zoomOut', 'Shrink Reference', { icon: ZoomOut, repeats: true });
const PAN = command('reference.pan', 'Drag to Pan Reference', {
  icon: Hand,
  tooltip: 'Otherwise dragging picks a color.',
});

function openReference({ reference, toolkit }: Workspace, [file, ...others]: readonly File[]): void {
  if (!file) return;
  toolkit.jobs
    .run(`Opening ${file.name}`, (progress) => reference.open(file, progress))
    .then((notes) => {
      toolkit.layout?.show(TAB);
      const all =
        others.length > 0
          ? [`The Reference tab holds one image, so it shows "${file.name}".`, ...notes]
          : notes;
      if (all.length > 0) toolkit.notices.show(all.join(' '));
    })
    .catch(toolkit.report);
}

function ReferenceTab({ workspace }: { workspace: Workspace }) {
  const name = useStore(workspace.reference.store, ({ picture }) => picture?.name);
  const open = (files: File[]): void => openReference(workspace, files);
  return (
    <FileZone className="reference-tab" onDrop={open} onPaste={open}>
      {name === undefined ? (
        <div className="reference-invitation">
          <p className="muted">
            An image to draw from and pick colors in. Drop one here, or click here and paste.
          </p>
          <CommandButton command={OPEN} text="Open Image…" />
        </div>
      ) : (
        <>
          <ReferenceView workspace={workspace} name={name} />
          <div className="reference-bar">
            {[PAN, ZOOM_OUT, ZOOM_IN, FIT].map((each) => (
              <CommandButton key={each.id} command={each} />
            ))}
            <span className="grow" />
            <CommandButton command={OPEN} />
            <CommandButton command={CLOSE} />
          </div>
        </>
      )}
    </FileZone>
  );
}

export function referenceFeature(workspace: Workspace): Feature {
  const { reference, toolkit } = workspace;
  const { store, viewport } = reference;
  const whyDisabled = () => (reference.picture ? undefined : 'No reference image is open.');
  const pans = (): boolean => store.getState().drag === 'pan';
  return {
    tabs: [
      {
        id: TAB,
        title: 'Reference',
        dock: 'left',
        startsClosed: true,
        Content: () => <ReferenceTab workspace={workspace} />,
      },
    ],

    bindShortcuts(scope) {
      scope.bind(SHOW_REFERENCE, tabToggle(toolkit, TAB));
      scope.bind(
        OPEN,
        () =>
          void pickFiles([...PICTURE_TYPES.mimeTypes, ...PICTURE_TYPES.extensions]).then((files) =>
            openReference(workspace, files),
          ),
      );
      scope.bind(CLOSE, { whyDisabled, run: () => reference.close() });
      scope.bind(FIT, { whyDisabled, run: () => viewport.reset() });
      scope.bind(ZOOM_IN, { whyDisabled, run: () => viewport.zoomStep(1) });
      scope.bind(ZOOM_OUT, { whyDisabled, run: () => viewport.zoomStep(-1) });
      scope.bind(PAN, {
        whyDisabled,
        checked: pans,
        run: () => store.setState({ drag: pans() ? 'pick' : 'pan' }),
      });
    },

    extendMenu: (menus) => void menus.addCommands('Main.View', 'tabs', [SHOW_REFERENCE]),
  };
}
