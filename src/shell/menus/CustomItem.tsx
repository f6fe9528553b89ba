import { memo } from 'react';
import { ErrorBoundary } from '@/ui/ErrorBoundary';
import { Mount } from '@/ui/Mount';
import type { ComponentEntry, MountEntry } from './entries';

export const CustomItem = memo(function CustomItem({ entry }: { entry: MountEntry | ComponentEntry }) {
  return (
    <ErrorBoundary subject="This entry">
      {'mount' in entry ? <Mount className="row" mount={entry.mount} /> : <entry.Component />}
    </ErrorBoundary>
  );
});
