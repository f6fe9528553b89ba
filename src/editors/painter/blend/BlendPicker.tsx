import { DropdownMenu } from 'radix-ui';
import { type KeyboardEvent, useEffect, useEffectEvent } from 'react';
import { BLEND_GROUPS, type BlendMode } from '@/engine/pixels/blend-modes';
import type { Choice } from '@/ui/fields';
import { blendLabel } from './blend-label';
import './blend.css';

interface BlendPickerProps<Extra extends string> {
  label: string;
  value: BlendMode | NoInfer<Extra>;
  onChange: (mode: BlendMode | NoInfer<Extra>) => void;
  /** Gets the entry under the pointer or the arrow keys, and `undefined` once there is none. */
  onPreview?: (mode: BlendMode | NoInfer<Extra> | undefined) => void;
  /** Choices that come before Normal. */
  leading?: readonly Choice<Extra>[];
}

/** The menu itself knows only up and down. */
function moveSideways({ key, target, currentTarget }: KeyboardEvent<HTMLElement>): void {
  const direction = { ArrowLeft: -1, ArrowRight: 1 }[key];
  if (!direction || !(target instanceof HTMLElement)) return;
  const from = target.getBoundingClientRect();
  const [nearest] = [...currentTarget.querySelectorAll<HTMLElement>('.menu-item')]
    .map((entry) => ({ entry, box: entry.getBoundingClientRect() }))
    .filter(({ box }) => Math.round((box.x - from.x) / from.width) === direction)
    .sort((a, b) => Math.abs(a.box.y - from.y) - Math.abs(b.box.y - from.y));
  nearest?.entry.focus();
}

/** The menu takes the focus when it opens, so the current entry waits its turn. */
function focusSoon(entry: HTMLElement | null): () => void {
  const timer = setTimeout(() => entry?.focus());
  return () => clearTimeout(timer);
}

function BlendList<Extra extends string>({
  value,
  onChange,
  onPreview,
  leading = [],
}: BlendPickerProps<Extra>) {
  // The list can also go without being closed, when its tab does.
  const endPreview = useEffectEvent(() => onPreview?.(undefined));
  useEffect(() => () => endPreview(), []);

  const entry = ({ value: mode, label, disabled }: Choice<BlendMode | Extra>) => (
    <DropdownMenu.RadioItem
      key={mode}
      ref={mode === value ? focusSoon : undefined}
      className="menu-item"
      value={mode}
      disabled={disabled}
      onFocus={() => onPreview?.(mode)}
      onPointerLeave={() => onPreview?.(undefined)}
      onSelect={() => {
        onPreview?.(undefined);
        if (mode !== value) onChange(mode);
      }}
    >
      {label}
    </DropdownMenu.RadioItem>
  );

  return (
    <div className="blend-groups">
      {BLEND_GROUPS.map(({ label, modes }, index) => (
        <DropdownMenu.RadioGroup key={label} aria-label={label} value={value}>
          <DropdownMenu.Label className="menu-label" aria-hidden>
            {label}
          </DropdownMenu.Label>
          {index === 0 && leading.map(entry)}
          {modes.map((mode) => entry({ value: mode, label: blendLabel(mode) }))}
        </DropdownMenu.RadioGroup>
      ))}
    </div>
  );
}

/** Looks like a select, which could not tell what the pointer is over. */
export function BlendPicker<Extra extends string = never>(props: BlendPickerProps<Extra>) {
  const { label, value, leading } = props;
  const shown = leading?.find((choice) => choice.value === value)?.label ?? blendLabel(value);
  return (
    <DropdownMenu.Root>
      <DropdownMenu.Trigger
        className="input select truncated blend-picker"
        aria-label={label}
        aria-description={shown}
      >
        {shown}
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="menu"
          align="start"
          sideOffset={4}
          collisionPadding={8}
          loop
          onKeyDown={moveSideways}
        >
          <BlendList {...props} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
