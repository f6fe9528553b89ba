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
