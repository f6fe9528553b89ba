// @vitest-environment jsdom
import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { onFirstUse } from '@/ui/on-first-use';

test('a part says why it did not load, tries again, and is then there at once', async () => {
  const load = vi
    .fn()
    .mockRejectedValueOnce(new Error('The network is down.'))
    .mockResolvedValue(({ name }) => <p>{name}</p>);
  const Part = onFirstUse(load);
  render(<Part name="First" />);
  expect(await screen.findByRole('alert')).toHaveTextContent('The network is down.');
  render(<Part name="Second" />);
  await screen.findByText('Second');
  render(<Part name="Third" />);
  expect(screen.getByText('Third')).toBeVisible();
  expect(load).toHaveBeenCalledTimes(2);
});
