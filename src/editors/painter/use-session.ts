import { useSyncExternalStore } from 'react';
import type { Session, SessionState } from '@/engine/document/session';

/** Renders again when the selected part of the session changes. `select` must not make new objects. */
export const useSession = <T>(session: Session, select: (state: SessionState) => T): T =>
  useSyncExternalStore(session.subscribe, () => select(session.getState()));
