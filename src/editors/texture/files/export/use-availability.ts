import { useEffect, useState } from 'react';
import type { Size } from '@/engine/pixels/geometry';
import { messageOf } from '@/ui/error-message';
import type { ExportTarget } from './targets';

/** Asking the browser about a video codec takes a while, so it waits for a pause in typing. */
export const TYPING_PAUSE_MS = 200;

/** The reason for each format that cannot be written at this size and length, as far as that is known yet. */
export function useAvailability(
  targets: readonly ExportTarget[],
  { width, height }: Size,
  frameCount: number,
): Partial<Record<string, string>> {
  const [reasons, setReasons] = useState<Partial<Record<string, string>>>({});
  useEffect(() => {
    let isCurrent = true;
    async function check(): Promise<void> {
      for (const target of targets) {
        const reason = await target.whyUnavailable?.({ width, height }, frameCount).catch(messageOf);
        if (!isCurrent) return;
        setReasons((known) => ({ ...known, [target.id]: reason }));
      }
    }
    const timer = setTimeout(() => void check(), TYPING_PAUSE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [targets, width, height, frameCount]);
  return reasons;
}
