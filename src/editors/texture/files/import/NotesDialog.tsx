import { Button } from '@/ui/Button';
import { Dialog } from '@/ui/Dialog';

export function NotesDialog({
  name,
  notes,
  onClose,
}: {
  name: string;
  notes: readonly string[];
  onClose: () => void;
}) {
  return (
    <Dialog title={`Opened with Changes: ${name}`} width={520} onClose={onClose}>
      <ul className="file-notes" aria-label="What could not be kept" tabIndex={0}>
        {notes.map((note) => (
          <li key={note}>{note}</li>
        ))}
      </ul>
      <div className="row dialog-actions">
        <Button variant="primary" autoFocus onClick={onClose}>
          OK
        </Button>
      </div>
    </Dialog>
  );
}
