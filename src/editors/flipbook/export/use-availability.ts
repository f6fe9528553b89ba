import { useEffect, useState } from 'react';
import type { Size } from '@/engine/pixels/geometry';
import { FILM_FORMATS, whyUnavailable } from '@/io/formats/films';
import type { FilmFormatId } from '@/io/formats/types';
import { messageOf } from '@/ui/error-message';

export const FILM_FORMAT_IDS = Object.keys(FILM_FORMATS) as FilmFormatId[];

/** Asking the browser about a video codec takes a while, so it waits for a pause in typing. */
const TYPING_PAUSE_MS = 200;

/** The reason for each format that cannot be written at this size and length, as far as that is known yet. */
export function useAvailability(
  { width, height }: Size,
  frameCount: number,
): Partial<Record<string, string>> {
  const [reasons, setReasons] = useState<Partial<Record<string, string>>>({});
  useEffect(() => {
    let isCurrent = true;
    async function check(): Promise<void> {
      for (const id of FILM_FORMAT_IDS) {
        const reason = await whyUnavailable(id, { width, height }, frameCount).catch(messageOf);
        if (!isCurrent) return;
        setReasons((known) => ({ ...known, [id]: reason }));
      }
    }
    const timer = setTimeout(() => void check(), TYPING_PAUSE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [width, height, frameCount]);
  return reasons;
}
