import { useEffect } from 'react';
import { useStore } from 'zustand';
import { Button } from '@/ui/Button';
import { useSession } from '../../painter/use-session';
import type { Workspace } from '../../painter/workspace';
import { RENAME } from './file-commands';

export function DocumentTitle({ workspace: { kept, session, toolkit } }: { workspace: Workspace }) {
  const keptDocument = useStore(kept);
  const name = useSession(session, (state) => state.document.name);
  const isUnsaved = useSession(session, (state) => state.document !== keptDocument);
  useEffect(() => void (document.title = `${name} – Ithaca`), [name]);
  return (
    <>
      <Button variant="quiet" title="Rename" onClick={() => toolkit.commands.run(RENAME)}>
        <span className="truncated">{name}</span>
      </Button>
      {isUnsaved && <span className="muted truncated">Not saved: export to keep it</span>}
    </>
  );
}
