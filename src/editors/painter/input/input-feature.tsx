import { useStore } from 'zustand';
import { type Feature, until } from '@/shell/editor';
import { Field, Select } from '@/ui/fields';
import type { Workspace } from '../workspace';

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
      </>
    );
  }

  return {
    start(signal) {
      const section = { title: 'Input', Content };
      toolkit.preferenceSections.add(section);
      until(signal, () => toolkit.preferenceSections.delete(section));
    },
  };
}
