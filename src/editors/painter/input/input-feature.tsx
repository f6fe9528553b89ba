import { useStore } from 'zustand';
import { CommandButton } from '@/shell/commands/CommandButton';
import { commandsOf } from '@/shell/commands/command';
import { type Feature, until } from '@/shell/editor';
import { Field, Select } from '@/ui/fields';
import { BRUSH_MENU } from '../brush/brush-commands';
import type { Workspace } from '../workspace';

const TEST_PEN = commandsOf('Brush')('brush.testPen', 'Pen Pressure and Test…');

const FINGER_CHOICES = [
  { value: 'auto', label: 'Paints until a pen is used' },
  { value: 'paint', label: 'Always paints' },
  { value: 'navigate', label: 'Only moves the view' },
] as const;

const WHEEL_CHOICES = [
  { value: 'auto', label: 'Wheel zooms, trackpad pans' },
  { value: 'zoom', label: 'Always zooms' },
  { value: 'pan', label: 'Always pans' },
] as const;

export function inputFeature({ toolkit, inputSettings }: Workspace): Feature {
  function Content() {
    const { finger, wheel } = useStore(inputSettings);
    return (
      <>
        <Field label="One finger">
          <Select
            value={finger}
            choices={FINGER_CHOICES}
            onChange={(chosen) => inputSettings.setState({ finger: chosen })}
          />
        </Field>
        <Field label="Scrolling">
          <Select
            value={wheel}
            choices={WHEEL_CHOICES}
            onChange={(chosen) => inputSettings.setState({ wheel: chosen })}
          />
        </Field>
        <CommandButton command={TEST_PEN} text={TEST_PEN.label} />
      </>
    );
  }

  return {
    bindShortcuts: (scope) =>
      void scope.bind(TEST_PEN, async () => {
        const { PenDialog } = await toolkit.jobs.track(import('./PenDialog'));
        toolkit.dialogs.show((close) => <PenDialog settings={inputSettings} onClose={close} />);
      }),
    extendMenu: (menus) => void menus.addCommands(BRUSH_MENU, 'guides', [TEST_PEN]),
    start(signal) {
      const section = { title: 'Input', Content };
      toolkit.preferenceSections.add(section);
      until(signal, () => toolkit.preferenceSections.delete(section));
    },
  };
}
