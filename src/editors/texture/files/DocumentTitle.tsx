import { Check, CircleAlert } from 'lucide-react';
import { useEffect } from 'react';
import { useStore } from 'zustand';
import { CommandButton } from '@/shell/commands/CommandButton';
import { Button } from '@/ui/Button';
import { Icon } from '@/ui/Icon';
import { useSession } from '../../painter/use-session';
import type { Workspace } from '../../painter/workspace';
import { TAKE_OVER } from '../library/library-feature';
import { RENAME, SAVE } from './file-commands';

function SaveState({ workspace: { keeper, session } }: { workspace: Workspace }) {
  const { status, file } = useStore(keeper.store);
  const isInFile = useSession(session, (state) => state.document === file?.document);
  if (status.kind === 'blank') return null;
  if (status.kind === 'elsewhere') return <CommandButton command={TAKE_OVER} text="Open in another tab…" />;
  if (status.kind !== 'failed') {
    return (
      <span className="save-state row muted">
        {status.kind === 'saved' && <Icon source={Check} size={14} />}
        <span className="truncated">{status.kind === 'saved' ? 'Saved in this browser' : 'Saving…'}</span>
      </span>
    );
  }
  const text = `${isInFile ? 'Saved in a file only' : 'Not saved'}: ${status.reason}`;
  return (
    <>
      <span className="save-state row warning" title={text}>
        <Icon source={CircleAlert} size={14} />
        <span className="truncated">{text}</span>
      </span>
      {!isInFile && <CommandButton command={SAVE} text="Download" />}
    </>
  );
}

export function DocumentTitle({ workspace }: { workspace: Workspace }) {
  const name = useSession(workspace.session, (state) => state.document.name);
  useEffect(() => void (document.title = `${name} – Ithaca`), [name]);
  return (
    <>
      <Button variant="quiet" title="Rename" onClick={() => workspace.toolkit.commands.run(RENAME)}>
        <span className="truncated">{name}</span>
      </Button>
      <SaveState workspace={workspace} />
    </>
  );
}
