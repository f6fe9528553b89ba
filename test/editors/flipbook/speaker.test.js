import { afterEach, expect, test, vi } from 'vitest';
import { planPlay } from '@/editors/flipbook/playback/play-plan';
import { Speaker } from '@/editors/flipbook/sound/speaker';

const recording = { sampleRate: 48_000, channels: [new Float32Array(480)] };
const sound = { recording, offset: 0, trimStart: 0, trimEnd: 0.01, volume: 1, muted: false };

class SilentNode {
  connect() {}
  start() {}
  copyToChannel() {}
}

/** The film's clock two seconds after playing began, on a device that reports `timestampAt` a time. */
function clockAfterTwoSeconds(state, timestampAt) {
  let now = 1000;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  for (const name of ['GainNode', 'AudioBuffer', 'AudioBufferSourceNode']) vi.stubGlobal(name, SilentNode);
  vi.stubGlobal(
    'AudioContext',
    class {
      state = state;
      resume() {}
      getOutputTimestamp = () => timestampAt(now);
      get currentTime() {
        return now / 1000;
      }
    },
  );
  const plan = planPlay({ first: 0, last: 9 }, 0, 1, 'loop');
  const clock = new Speaker().perform({ sound, fps: 24 }, plan, new AbortController().signal);
  for (; now < 3000; now += 100) clock(now);
  return clock(now);
}

afterEach(() => vi.restoreAllMocks().unstubAllGlobals());

test.each([
  [
    'follows a device that is late',
    'running',
    (now) => ({ contextTime: now / 1000 - 0.3, performanceTime: now - 100 }),
    1.75,
  ],
  [
    'ignores a date in the future',
    'running',
    (now) => ({ contextTime: now / 1000, performanceTime: 2 * now }),
    1.95,
  ],
  ['goes on without a device that never starts', 'suspended', () => ({}), 1.4],
])('the film’s clock %s', (_, state, timestampAt, seconds) => {
  expect(clockAfterTwoSeconds(state, timestampAt)).toBeCloseTo(seconds);
});
