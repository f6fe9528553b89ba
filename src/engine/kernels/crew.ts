import { isShared } from './is-shared';
import type { Kernels } from './kernels';

// The words that the threads share.
const CALLS = 0;
const GROUPS_LEFT = 1;
const GROUPS_DONE = 2;
const GROUP_COUNT = 3;
const TABLE = 4;
const HAS_FAILED = 5;
const WORDS = 6;

/** Lists come in bursts, and waking a thread that sleeps takes longer than most of them. This is about 0.3 ms. */
const SPINS_BEFORE_SLEEP = 60_000;
/** No group takes nearly this long. */
const LONGEST_WAIT_MS = 5000;

/** All that a helper thread needs. */
export interface Briefing {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly shared: Int32Array;
  readonly temporaries: number;
}

export interface Helper {
  terminate(): void;
}

/** Takes groups until none is left. A thread that comes late finds none, or one of the next list. */
function takeGroups(kernels: Pick<Kernels, 'runGroup'>, shared: Int32Array, temporaries: number): void {
  for (let left = Atomics.sub(shared, GROUPS_LEFT, 1); left > 0; left = Atomics.sub(shared, GROUPS_LEFT, 1)) {
    try {
      kernels.runGroup(shared[TABLE]!, shared[GROUP_COUNT]! - left, temporaries);
    } catch {
      Atomics.store(shared, HAS_FAILED, 1);
    }
    Atomics.add(shared, GROUPS_DONE, 1);
  }
}

/** The whole life of a helper thread. */
export function help({ module, memory, shared, temporaries }: Briefing): never {
  const kernels = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernels;
  for (;;) {
    const calls = Atomics.load(shared, CALLS);
    takeGroups(kernels, shared, temporaries);
    for (let spins = 0; spins < SPINS_BEFORE_SLEEP && Atomics.load(shared, CALLS) === calls;) spins++;
    Atomics.wait(shared, CALLS, calls);
  }
}

/** The threads that share the groups of a list with its caller. The caller takes groups too, so it needs none of them. */
export class Crew {
  private readonly helpers: Helper[] = [];
  private shared: Int32Array | undefined;

  constructor(
    private readonly kernels: Kernels,
    private readonly basics: Pick<Briefing, 'module' | 'memory'>,
    private readonly longestWaitMs = LONGEST_WAIT_MS,
  ) {}

  /** Helpers need shared memory, which a page gets only if it is cross-origin isolated. */
  get canHire(): boolean {
    return isShared(this.basics.memory);
  }

  get size(): number {
    return this.helpers.length;
  }

  /** Replaces the helpers with one for each address of temporary tiles. */
  hire(temporaries: readonly number[], start: (briefing: Briefing) => Helper): void {
    this.dismiss();
    if (!this.canHire || temporaries.length === 0) return;
    const shared = (this.shared = new Int32Array(new SharedArrayBuffer(4 * WORDS)));
    for (const address of temporaries)
      this.helpers.push(start({ ...this.basics, shared, temporaries: address }));
  }

  dismiss(): void {
    for (const helper of this.helpers.splice(0)) helper.terminate();
    this.shared = undefined;
  }

  /**
   * `table` has the address of each group's start, and then that of the last one's end. `meanwhile` is work that only
   * the caller can do. It runs while the helpers begin, so it must neither throw nor run a list.
   */
  run(
    table: number,
    count: number,
    temporaries: number,
    isWorthSharing: boolean,
    meanwhile?: () => void,
  ): void {
    const { kernels, shared } = this;
    if (!shared || !isWorthSharing) {
      meanwhile?.();
      for (let group = 0; group < count; group++) kernels.runGroup(table, group, temporaries);
      return;
    }
    shared[TABLE] = table;
    shared[GROUP_COUNT] = count;
    Atomics.store(shared, GROUPS_DONE, 0);
    Atomics.store(shared, GROUPS_LEFT, count);
    Atomics.add(shared, CALLS, 1);
    Atomics.notify(shared, CALLS, count - 1);
    meanwhile?.();
    takeGroups(kernels, shared, temporaries);
    if (this.waitFor(shared, count) && !Atomics.load(shared, HAS_FAILED)) return;
    this.dismiss();
    throw new Error(
      'A helper thread failed, so that was not done. Try it again: Ithaca goes on without them.',
    );
  }

  /** A page's own thread may not sleep. Time is counted in steps, so that a computer's sleep counts as one. */
  private waitFor(shared: Int32Array, count: number): boolean {
    for (let waited = 0, last = Date.now(); Atomics.load(shared, GROUPS_DONE) < count;) {
      const now = Date.now();
      waited += Math.min(100, Math.max(0, now - last));
      last = now;
      if (waited > this.longestWaitMs) return false;
    }
    return true;
  }
}
