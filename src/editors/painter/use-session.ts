import { useEffect, useState } from 'react';
import { useSyncExternalStore } from 'react';
import type { Session, SessionState } from '@/engine/document/session';

/** Renders again when the selected part of the session changes. `select` must not make new objects. */
export const useSession = <T>(session: Session, select: (state: SessionState) => T): T =>
  useSyncExternalStore(session.subscribe, () => select(session.getState()));

const REST_MS = 150;

/** The frame on which the playhead last came to rest, for what need not keep up with playback or scrubbing. */
export function useRestingFrame(session: Session): number {
  const [frame, setFrame] = useState(session.getState().frame);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const stopListening = session.subscribe((state, previous) => {
      if (state.frame === previous.frame) return;
      clearTimeout(timer);
      timer = setTimeout(() => setFrame(state.frame), REST_MS);
    });
    setFrame(session.getState().frame);
    return () => {
      stopListening();
      clearTimeout(timer);
    };
  }, [session]);
  return frame;
}
