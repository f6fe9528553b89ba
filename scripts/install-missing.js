// Installs the packages when they are missing or older than the lockfile. Uses nothing but Node.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const changedAt = (path) => statSync(new URL(path, root), { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  // The `prepare` script builds, for those who install the package. Here that would be done twice.
  execSync('npm ci --ignore-scripts --include=dev --no-audit --no-fund', { cwd: root, stdio: 'inherit' });
}
