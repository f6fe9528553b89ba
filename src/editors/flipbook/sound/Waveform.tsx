import { useMemo } from 'react';
import type { Recording } from '@/engine/document/sound';

const SAMPLES_PER_PEAK = 64;
const HEIGHT = 28;

const peakCache = new WeakMap<Recording, Float32Array>();

function peaksOf(recording: Recording): Float32Array {
  const cached = peakCache.get(recording);
  if (cached) return cached;
  const peaks = new Float32Array(Math.ceil((recording.channels[0]?.length ?? 0) / SAMPLES_PER_PEAK));
  for (const samples of recording.channels) {
    for (let index = 0; index < samples.length; index++) {
      const peak = Math.floor(index / SAMPLES_PER_PEAK);
      peaks[peak] = Math.max(peaks[peak]!, Math.abs(samples[index]!));
    }
  }
  peakCache.set(recording, peaks);
  return peaks;
}

interface WaveformProps {
  recording: Recording;
  volume: number;
  /** The stretch of the recording to show, in seconds. */
  from: number;
  to: number;
  left: number;
  width: number;
}

export function Waveform({ recording, volume, from, to, left, width }: WaveformProps) {
  const bars = useMemo(() => {
    const peaks = peaksOf(recording);
    const peakAt = (x: number): number =>
      Math.floor(((from + ((to - from) * x) / width) * recording.sampleRate) / SAMPLES_PER_PEAK);
    let path = '';
    for (let x = 0; x < width; x += 2) {
      const loudest = peaks
        .subarray(peakAt(x), peakAt(x + 2) + 1)
        .reduce((most, peak) => Math.max(most, peak), 0);
      const height = Math.max(1, Math.round(Math.min(1, loudest * volume) * HEIGHT));
      path += `M${x + 1} ${(HEIGHT - height) / 2}v${height}`;
    }
    return path;
  }, [recording, volume, from, to, width]);
  return (
    <svg className="waveform" style={{ left }} width={width} height={HEIGHT} aria-hidden>
      <path d={bars} />
    </svg>
  );
}
