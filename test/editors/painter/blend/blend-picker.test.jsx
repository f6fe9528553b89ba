// @vitest-environment jsdom
import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { BlendPicker } from '@/editors/painter/blend/BlendPicker';

const entry = (name) => screen.getByRole('menuitemradio', { name });

async function open(props) {
  const handlers = { onChange: vi.fn(), onPreview: vi.fn() };
  render(<BlendPicker label="Blend mode" value="multiply" {...handlers} {...props} />);
  await userEvent.click(screen.getByRole('button', { name: 'Blend mode' }));
  await waitFor(() => expect(screen.getByRole('menuitemradio', { checked: true })).toHaveFocus());
  return handlers;
}

test('the pointer and the arrows preview, and Escape changes nothing', async () => {
  const { onChange, onPreview } = await open();
  await userEvent.keyboard('{ArrowDown}');
  expect(onPreview).toHaveBeenLastCalledWith('color-burn');
  await userEvent.hover(entry('Vivid Light'));
  expect(onPreview).toHaveBeenLastCalledWith('vivid-light');
  await userEvent.keyboard('{Escape}');
  expect(onPreview).toHaveBeenLastCalledWith(undefined);
  expect(onChange).not.toHaveBeenCalled();
});

test('typing finds a mode, and Enter chooses it', async () => {
  const { onChange, onPreview } = await open();
  await userEvent.keyboard('pho');
  await waitFor(() => expect(entry('Phoenix')).toHaveFocus());
  await userEvent.keyboard('{Enter}');
  expect(onChange.mock.calls).toEqual([['phoenix']]);
  expect(onPreview).toHaveBeenLastCalledWith(undefined);
});

test('leading choices come first', async () => {
  const { onChange } = await open({ leading: [{ value: 'pass-through', label: 'Pass Through' }] });
  await userEvent.click(screen.getAllByRole('menuitemradio')[0]);
  expect(onChange.mock.calls).toEqual([['pass-through']]);
});
