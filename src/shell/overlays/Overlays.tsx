import { CircleAlert, Info, X } from 'lucide-react';
import { Fragment } from 'react';
import { useStore } from 'zustand';
import { Button, IconButton } from '@/ui/Button';
import { Icon } from '@/ui/Icon';
import { useShell } from '../shell-context';

function Messages() {
  const shell = useShell();
  const notices = useStore(shell.notices.store);
  const jobs = useStore(shell.jobs.store);
  return (
    <div className="messages" aria-live="polite">
      {jobs.map(({ id, label, fraction, cancel }) => (
        <div key={id} className="message job row">
          <span className="truncated">{label}</span>
          <progress aria-label={label} value={fraction} />
          <Button onClick={cancel}>Cancel</Button>
        </div>
      ))}
      {notices.map((notice) => (
        <div
          key={notice.text}
          className={`message row ${notice.kind}`}
          role={notice.kind === 'problem' ? 'alert' : 'status'}
        >
          <Icon source={notice.kind === 'problem' ? CircleAlert : Info} />
          <span className="grow">{notice.text}</span>
          <IconButton icon={X} label="Dismiss" onClick={() => shell.notices.dismiss(notice)} />
        </div>
      ))}
    </div>
  );
}

/** All that floats above the editor: dialogs, notices and running jobs. */
export function Overlays() {
  const dialogs = useStore(useShell().dialogs.store);
  return (
    <>
      {dialogs.map(({ id, content }) => (
        <Fragment key={id}>{content}</Fragment>
      ))}
      <Messages />
    </>
  );
}
