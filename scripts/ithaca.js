#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { serve } from './serve.js';

// Browser storage belongs to an address, so the default port must never change.
const DEFAULT_PORT = 4817;

const HELP = `Usage: ithaca [--port <number>]

Serves the Ithaca paint and animation editor to this computer only.

  --port <number>  The port to listen on (default ${DEFAULT_PORT}; 0 picks a free one)
  --help           Show this text`;

async function main() {
  const { values } = parseArgs({
    options: {
      port: { type: 'string', default: String(DEFAULT_PORT) },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(HELP);

  if (!/^\d+$/.test(values.port) || Number(values.port) > 65535) {
    throw new Error(`--port takes a number from 0 to 65535, not "${values.port}".`);
  }
  const folder = fileURLToPath(new URL('../dist', import.meta.url));
  if (!existsSync(`${folder}/index.html`))
    throw new Error('The app is not built. Run "npm run build" first.');

  const { url } = await serve(folder, Number(values.port));
  console.log(`Ithaca is running at ${url}`);
}

main().catch((error) => {
  const busy = error.code === 'EADDRINUSE';
  console.error(
    `ithaca: ${busy ? `Port ${error.port} is in use. Choose another with --port.` : error.message}`,
  );
  process.exitCode = 1;
});
