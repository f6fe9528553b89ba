import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../scripts/serve.js';

const ithaca = (...args) => spawnSync(process.execPath, ['scripts/ithaca.js', ...args], { encoding: 'utf8' });

test('explains itself, and names a bad argument', () => {
  expect(ithaca('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--port <number>') });
  expect(ithaca('--port', '70000')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('0 to 65535, not "70000"'),
  });
  expect(ithaca('--prot')).toMatchObject({ status: 1, stderr: expect.stringContaining('--prot') });
});

test('serves one folder, on loopback, with the isolation headers', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'ithaca-'));
  mkdirSync(join(folder, 'app'));
  writeFileSync(join(folder, 'app/index.html'), 'Hello');
  writeFileSync(join(folder, 'beside.txt'), 'Not for the web');
  const { server, url } = await serve(join(folder, 'app'), 0);
  onTestFinished(() => {
    server.close();
    rmSync(folder, { recursive: true });
  });

  const response = await fetch(`${url}?safe`);
  expect(server.address().address).toBe('127.0.0.1');
  expect(await response.text()).toBe('Hello');
  expect(response.headers.get('Cross-Origin-Embedder-Policy')).toBe('require-corp');
  for (const path of ['..%2Fbeside.txt', 'missing.js', '%'])
    expect((await fetch(url + path)).status).toBe(404);
});
