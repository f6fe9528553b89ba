// Usage: npm run bench [-- name ...]
// A file in jobs/ runs in a bare page, with the engine. One in tasks/ drives the built app from outside.
// Each returns rows of { job, result, target, met }; the last two may be left out.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { build } from 'vite';
import { launchOptions } from '../scripts/browser.js';
import { kernels } from '../scripts/kernels-plugin.js';
import { serve } from '../scripts/serve.js';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const wanted = process.argv.slice(2);
const namesIn = (folder) =>
  readdirSync(path(folder))
    .map((file) => basename(file, '.js'))
    .filter((name) => wanted.length === 0 || wanted.includes(name));

const suites = [
  {
    config: {
      root: path('.'),
      configFile: false,
      plugins: [kernels()],
      resolve: { alias: { '@': path('../src') } },
    },
    names: namesIn('jobs'),
    run: (page, name) => page.evaluate(async (file) => (await window.jobs[file]())(), `./jobs/${name}.js`),
  },
  {
    config: { root: path('..') },
    names: namesIn('tasks'),
    run: async (page, name) => (await import(`./tasks/${name}.js`)).default(page),
  },
].filter(({ names }) => names.length > 0);
if (suites.length === 0) throw new Error(`There is no benchmark called ${wanted.join(' or ')}.`);

const browser = await chromium.launch(await launchOptions());
console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}`);

for (const { config, names, run } of suites) {
  const outDir = mkdtempSync(join(tmpdir(), 'ithaca-bench-'));
  await build({ ...config, logLevel: 'error', build: { outDir } });
  const { server, url } = await serve(outDir, 0);
  for (const name of names) {
    const page = await browser.newPage({ viewport: { width: 1600, height: 1000 } });
    await page.goto(url);
    console.log(`\n${name}`);
    for (const { job, result, target, met } of await run(page, name)) {
      console.log(
        `  ${job.padEnd(52)} ${result}${target ? `  [${met ? 'meets' : 'MISSES'}: ${target}]` : ''}`,
      );
      if (target && !met) process.exitCode = 1;
    }
    await page.close();
  }
  server.close();
  rmSync(outDir, { recursive: true });
}
await browser.close();
