import { useStore } from 'zustand';
import { OutOfMemoryError } from '@/engine/memory/heap';
import { inSlices } from '@/io/slices';
import { type Feature, until } from '@/shell/editor';
import { Field, Select } from '@/ui/fields';
import { formatBytes } from '@/ui/format-bytes';
import { onFirstUse } from '@/ui/on-first-use';
import type { Workspace } from '../workspace';
import { BUDGETS, deviceBudget, MEGABYTE } from './memory-settings';
import { COMPACT } from './memory-commands';

const MemoryTab = onFirstUse(async () => (await import('./MemoryTab')).MemoryTab);

export async function compactMemory({ engine, keeper, toolkit, usedBytes }: Workspace): Promise<void> {
  // A closed document is held until it is saved.
  await keeper.settled();
  await toolkit.jobs.run('Compacting memory', ({ signal }) => inSlices(engine.compacting(), signal));
  usedBytes.setState(engine.stats().usedBytes, true);
}

export function memoryFeature(workspace: Workspace): Feature {
  const { engine, memorySettings, toolkit } = workspace;

  function Content() {
    const budget = useStore(memorySettings, (settings) => settings.budget);
    const choices = [
      { value: 'auto', label: `Automatic (${formatBytes(deviceBudget() * MEGABYTE)})` },
      ...BUDGETS.map((megabytes) => ({ value: String(megabytes), label: formatBytes(megabytes * MEGABYTE) })),
    ];
    return (
      <Field label="Budget">
        <Select
          value={String(budget)}
          choices={choices}
          onChange={(chosen) =>
            memorySettings.setState({ budget: chosen === 'auto' ? chosen : Number(chosen) })
          }
        />
      </Field>
    );
  }

  return {
    tabs: [
      {
        id: 'memory',
        title: 'Memory',
        dock: 'lowerSide',
        Content: () => <MemoryTab workspace={workspace} />,
      },
    ],
    bindShortcuts: (scope) => void scope.bind(COMPACT, () => compactMemory(workspace)),
    start(signal) {
      const section = { title: 'Memory', Content };
      toolkit.preferenceSections.add(section);
      // What a failed operation had made is dead, and a second try should find all the room there is.
      const afterFailure = (error: unknown): void =>
        void (error instanceof OutOfMemoryError && setTimeout(() => engine.compact()));
      toolkit.errorListeners.add(afterFailure);
      until(
        signal,
        () => toolkit.preferenceSections.delete(section),
        () => toolkit.errorListeners.delete(afterFailure),
      );
    },
  };
}
