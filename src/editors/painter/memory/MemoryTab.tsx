import { type CSSProperties, useEffect, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { formatCount } from '@/engine/document/limits';
import { CommandButton } from '@/shell/commands/CommandButton';
import { Select } from '@/ui/fields';
import { formatBytes } from '@/ui/format-bytes';
import type { Workspace } from '../workspace';
import { COMPACT } from './memory-commands';
import { MOST_HELPERS } from './helpers';
import { type MemoryReport, reportMemory } from './memory-report';
import './memory.css';

const REFRESH_MS = 1000;

function Figures({ report }: { report: MemoryReport }) {
  const { pools, tiles, history, cacheBytes } = report;
  const arenas = pools
    .flatMap(({ name, map }) => map.map((arena) => ({ ...arena, name })))
    .sort((a, b) => a.address - b.address);
  return (
    <>
      <table>
        <thead>
          <tr>
            {['Pool', 'Used', 'Reserved', 'Gaps'].map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {pools.map(({ name, usedBytes, reservedBytes, fragmentation }) => (
            <tr key={name}>
              <th scope="row">
                <span className="arena" data-pool={name} /> {name}
              </th>
              <td>{formatBytes(usedBytes)}</td>
              <td>{formatBytes(reservedBytes)}</td>
              <td title="Fragmentation: the share of the arenas that compacting would empty">
                {Math.round(fragmentation * 100)}%
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <div className="arena-map" role="img" aria-label={`Map of ${arenas.length} arenas`}>
        {arenas.map(({ address, bytes, usedBytes, name }) => (
          <span
            key={address}
            className="arena"
            data-pool={name}
            style={{ '--filled': `${(100 * usedBytes) / bytes}%` } as CSSProperties}
          />
        ))}
      </div>
      <dl>
        <dt>Tiles</dt>
        <dd>
          {formatCount(tiles.hot)} hot, {formatCount(tiles.cold)} cold, {formatCount(tiles.shared)} shared
        </dd>
        <dt>History</dt>
        <dd>
          {formatCount(history.steps)} {history.steps === 1 ? 'step' : 'steps'}, {formatBytes(history.bytes)}
        </dd>
        <dt>Played frames</dt>
        <dd>{formatBytes(cacheBytes)}</dd>
      </dl>
    </>
  );
}

function HelperCount({ workspace: { engine, memorySettings } }: { workspace: Workspace }) {
  const helpers = useStore(memorySettings, (settings) => settings.helpers);
  const { crew } = engine.store;
  if (!crew.canHire)
    return (
      <p className="muted">
        No helper threads: this page is not cross-origin isolated, or the device refuses shared memory.
      </p>
    );
  const counts = Array.from(
    { length: Math.min(MOST_HELPERS, navigator.hardwareConcurrency) + 1 },
    (_, count) => String(count),
  );
  return (
    <label className="row">
      <span className="muted grow">Helper threads: {crew.size}</span>
      <Select
        value={String(helpers)}
        choices={[{ value: 'auto', label: 'Automatic' }, ...counts.map((value) => ({ value, label: value }))]}
        onChange={(chosen) =>
          memorySettings.setState({ helpers: chosen === 'auto' ? chosen : Number(chosen) })
        }
      />
    </label>
  );
}

export function MemoryTab({ workspace }: { workspace: Workspace }) {
  const { engine, idleQueue, session } = workspace;
  const frame = useRef<HTMLDivElement>(null);
  const [report, setReport] = useState(() => reportMemory(engine, session));
  useEffect(() => {
    let timer: ReturnType<typeof setInterval> | undefined;
    const refresh = (): void => setReport(reportMemory(engine, session));
    // A tab behind another stays mounted.
    const observer = new IntersectionObserver((entries) => {
      clearInterval(timer);
      if (!entries.at(-1)?.isIntersecting) return;
      refresh();
      timer = setInterval(() => idleQueue.add(refresh), REFRESH_MS);
    });
    observer.observe(frame.current!);
    return () => {
      clearInterval(timer);
      observer.disconnect();
    };
  }, [engine, idleQueue, session]);
  return (
    <div ref={frame} className="memory-tab">
      <div className="row">
        <span className="grow">
          {formatBytes(report.usedBytes)} <span className="muted">of {formatBytes(engine.budgetBytes)}</span>
        </span>
        <CommandButton command={COMPACT} text="Compact" />
      </div>
      <Figures report={report} />
      <HelperCount workspace={workspace} />
    </div>
  );
}
