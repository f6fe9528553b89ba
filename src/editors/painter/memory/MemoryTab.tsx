import { type CSSProperties, useEffect, useRef, useState } from 'react';
import { formatCount } from '@/engine/document/limits';
import { commandsOf } from '@/shell/commands/command';
import { CommandButton } from '@/shell/commands/CommandButton';
import { formatBytes } from '@/ui/format-bytes';
import type { Workspace } from '../workspace';
import { type MemoryReport, reportMemory } from './memory-report';
import './memory.css';

export const COMPACT = commandsOf('Edit')('memory.compact', 'Compact Memory', {
  tooltip: 'Drops caches, packs all tiles and closes the gaps. The undo history stays.',
});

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

export function MemoryTab({ workspace }: { workspace: Workspace }) {
  const { engine, idleQueue, session } = workspace;
  const frame = useRef<HTMLDivElement>(null);
  const [report, setReport] = useState(() => reportMemory(engine, session));
  useEffect(() => {
    // A tab behind another stays mounted.
    const refresh = (): void =>
      void (frame.current?.offsetParent && setReport(reportMemory(engine, session)));
    const timer = setInterval(() => idleQueue.add(refresh), REFRESH_MS);
    return () => clearInterval(timer);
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
    </div>
  );
}
