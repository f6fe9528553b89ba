// @vitest-environment jsdom
import { onTestFailed, test, vi } from 'vitest';
import { openStudio } from '../support/studio.js';
import {
  checkFile,
  checkLeaks,
  checkNothingThrew,
  checkUndo,
  comeToRest,
  memoryOf,
  startAfresh,
} from './checks.js';
import { diceOf } from './dice.js';
import { Moves } from './moves.js';

// RANDOM_SEEDS=100-400 runs those seeds in the place of these, and RANDOM_SEEDS=123 replays one.
const [first, last = first] = (process.env.RANDOM_SEEDS ?? '1-3').split('-').map(Number);

const ROUNDS = 2;
const MOVES_PER_ROUND = 60;

Error.stackTraceLimit = 30;

const BEGINNINGS = [
  ['run', 'model.new', { shape: 'cube', size: 128 }],
  ['run', 'file.new', { width: 200, height: 130, animated: true }],
  ['run', 'file.new', { width: 150, height: 170, background: 'transparent' }],
];

/** Collects and packs at many of the moments that the engine may, so that a tile that nobody holds is soon gone. */
function pressMemory(engine, dice) {
  const collectIfDue = engine.collectIfDue.bind(engine);
  engine.collectIfDue = () => {
    if (dice.chance(0.5)) engine.collect();
    if (dice.chance(0.02)) Array.from(engine.store.tiers.cool(Infinity));
    collectIfDue();
  };
}

async function play(seed, log) {
  const studio = await openStudio();
  const dice = diceOf(seed);
  const moves = new Moves(studio, dice);
  vi.spyOn(Math, 'random').mockImplementation(diceOf(-seed).next);
  pressMemory(studio.engine, diceOf(~seed));
  const contents = new WeakMap();
  studio.session.subscribe(
    ({ document }) => contents.has(document) || contents.set(document, studio.content(document)),
  );

  async function take([method, ...args]) {
    log.push(`await studio.${method}(${JSON.stringify(args).slice(1, -1)});`);
    await studio[method](...args);
    // Nobody answers dialogs here, and an open one would take all keys.
    studio.toolkit.dialogs.store.setState([], true);
    studio.workspace.tools.active.hint();
    checkNothingThrew(studio);
  }

  async function check(name, ...args) {
    log.push(`// ${name.name}`);
    await name(studio, ...args);
    checkNothingThrew(studio);
  }

  await startAfresh(studio);
  const memoryAtStart = await memoryOf(studio);
  await take(BEGINNINGS[seed % BEGINNINGS.length]);
  for (let round = 0; round < ROUNDS; round++) {
    for (let count = 0; count < MOVES_PER_ROUND; count++) {
      for (const step of moves.draw()) await take(step);
      await take(['pass', dice.pick([0, 2, 16])]);
    }
    await check(comeToRest);
    await check(checkUndo, contents);
  }
  await check(checkFile);
  await check(checkLeaks, memoryAtStart);
}

test.each(Array.from({ length: last - first + 1 }, (_, index) => first + index))(
  'random work breaks nothing, with seed %i',
  async (seed) => {
    const log = [];
    onTestFailed(({ task }) => {
      task.result.errors[0].message += `\nRANDOM_SEEDS=${seed} fails after these steps:\n${log.join('\n')}`;
    });
    await play(seed, log);
  },
);
