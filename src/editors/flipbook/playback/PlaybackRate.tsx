import { useStore } from 'zustand';
import type { Session } from '@/engine/document/session';
import { useSession } from '../../painter/use-session';
import type { Player } from './player';

/** The rate that the screen really shows, while the film plays. */
export function PlaybackRate({ player, session }: { player: Player; session: Session }) {
  const rate = useStore(player.state, (state) => state.rate);
  const fps = useSession(session, (state) => state.document.fps);
  if (rate === undefined) return null;
  const dropsFrames = rate < fps * 0.95;
  return (
    <span className={`figure ${dropsFrames ? 'warning' : ''}`}>
      Playing at {Math.round(rate)} fps{dropsFrames && ` of ${fps}`}
    </span>
  );
}
