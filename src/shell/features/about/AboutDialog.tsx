import { useEffect, useState } from 'react';
import { Dialog } from '@/ui/Dialog';
import { messageOf } from '@/ui/error-message';
import './about.css';

/** An entry of the list that the build writes. */
interface BundledPackage {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly text: string;
}

async function loadPackages(): Promise<BundledPackage[]> {
  const response = await fetch('licenses.json');
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return (await response.json()) as BundledPackage[];
}

export function AboutDialog({ onClose }: { onClose: () => void }) {
  const [packages, setPackages] = useState<BundledPackage[]>([]);
  const [problem, setProblem] = useState<string>();
  useEffect(() => {
    loadPackages().then(setPackages, (error: unknown) => setProblem(messageOf(error)));
  }, []);

  return (
    <Dialog title={`Ithaca ${APP_VERSION}`} width={600} onClose={onClose}>
      <p>
        A paint and flipbook-animation editor. It runs wholly in your browser, and your work never leaves this
        device. It is free software under the MIT license.
      </p>
      <h3>Bundled libraries and fonts</h3>
      {problem && <p role="alert">The list of licenses could not be loaded. {problem}</p>}
      <div className="licenses">
        {packages.map(({ name, version, license, text }) => (
          <details key={name}>
            <summary>
              {name} <span className="muted">{version}</span> <span className="license-name">{license}</span>
            </summary>
            <pre>{text || `Its package names the ${license} license, and holds no copy of it.`}</pre>
          </details>
        ))}
      </div>
    </Dialog>
  );
}
