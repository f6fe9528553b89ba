import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import manifest from './package.json' with { type: 'json' };
import { HEADERS, ISOLATION_HEADERS } from './scripts/headers.js';
import { kernels } from './scripts/kernels-plugin.js';
import { licenses } from './scripts/licenses-plugin.js';
import { webApp } from './scripts/web-app-plugin.js';

const bundledLicenses = licenses();

export default defineConfig({
  base: './',
  plugins: [react(), kernels(), bundledLicenses.write, webApp(manifest.description)],
  resolve: { alias: { '@': fileURLToPath(new URL('./src', import.meta.url)) } },
  define: { APP_VERSION: JSON.stringify(manifest.version), APP_HEADERS: JSON.stringify(HEADERS) },
  server: { headers: ISOLATION_HEADERS },
  worker: { format: 'es', plugins: () => [bundledLicenses.watch()] },
  build: {
    target: 'es2022',
    // The table of what to preload would weigh on the first visit, and later ones have every part at hand.
    modulePreload: false,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1500,
    // What the first visit needs stays in one file, however many lazy parts share it. Split up, it compresses worse.
    rolldownOptions: { output: { codeSplitting: { groups: [{ name: 'app', tags: ['$initial'] }] } } },
  },
  test: {
    include: ['test/**/*.test.{js,jsx}'],
    setupFiles: 'test/setup.js',
    testTimeout: 30_000,
    maxWorkers: '100%',
  },
});
