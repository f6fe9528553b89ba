import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const args = ['--disable-quic', '--disable-background-networking'];

function onPath() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The browser inside an npm package, with the system libraries that a bare Linux lacks. */
async function fromNpm() {
  // The package unpacks those libraries, and points the environment at them, only when it sees this variable.
  process.env.AWS_LAMBDA_JS_RUNTIME ??= 'nodejs20.x';
  const { default: chromium } = await import('@sparticuz/chromium');
  return chromium.executablePath();
}

/** Playwright launch options for `CHROMIUM`, a browser on the PATH, or one that is fetched for the purpose. */
export async function launchOptions() {
  const executablePath = process.env.CHROMIUM ?? onPath();
  if (executablePath) return { executablePath, args };
  if (process.platform === 'linux' && process.arch === 'x64')
    return { executablePath: await fromNpm(), args };
  execSync('npx playwright install chromium', { stdio: 'inherit' });
  return { args };
}
