// @vitest-environment jsdom
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { parseNumber } from '@/ui/parse-number';
import { Slider } from '@/ui/Slider';

test.each([
  ['{ArrowRight}', [[9]]],
  ['{End}', [[2000]]],
  ['{Enter}12.5{Enter}', [[12.5]]],
  ['{Enter}99999{Enter}', [[2000]]],
  ['{Enter}40{Escape}', []],
])('a slider takes the keys %s, and keeps the focus', async (keys, calls) => {
  const onChange = vi.fn();
  render(<Slider label="Size" unit=" px" min={1} max={2000} value={8} onChange={onChange} />);
  await userEvent.keyboard(`{Tab}${keys}`);
  expect(onChange.mock.calls).toEqual(calls);
  expect(screen.getByRole('slider', { name: 'Size' })).toHaveFocus();
});

test('in a form, a slider takes a typed number at once, and Enter submits', async () => {
  const [onChange, onSubmit] = [vi.fn(), vi.fn((event) => event.preventDefault())];
  render(
    <form onSubmit={onSubmit}>
      <Slider label="Radius" min={1} max={99} value={8} onChange={onChange} />
    </form>,
  );
  await userEvent.keyboard('{Tab}25{Enter}');
  expect([onChange.mock.calls, onSubmit.mock.calls]).toEqual([[[25]], []]);
  await userEvent.keyboard('{Enter}');
  expect(onSubmit).toHaveBeenCalledOnce();
});

test.each([
  ['12', 12],
  [' 1,920 px', 1920],
  ['2,5', 2.5],
  ['0,125', 0.125],
  ['−15°', -15],
  ['.5', 0.5],
  ['', NaN],
  ['1.2.3', NaN],
  ['3 4', NaN],
])('the typed text "%s" is the number %d', (text, number) => {
  expect(parseNumber(text)).toBe(number);
});
