import { useEffect, useState } from 'react';
import { imageIn, type Place } from '@/engine/document/places';
import { histogramOf } from '@/engine/paint/filters/adjustments';
import { contentBounds } from '@/engine/paint/raster/survey';
import { rectOf } from '@/engine/pixels/geometry';
import { Button } from '@/ui/Button';
import { FormDialog } from '@/ui/Dialog';
import { messageOf } from '@/ui/error-message';
import { Checkbox } from '@/ui/fields';
import type { Workspace } from '../../painter/workspace';
import type { Filter, Values } from './filter';
import { filterPreview } from './run-filter';

const CHANNEL_COLORS = ['#e5484d', '#30a46c', '#3e8bff'];

function Histogram({ workspace: { engine, session }, place }: { workspace: Workspace; place: Place }) {
  const [channels] = useState(() => {
    const { document } = session;
    return histogramOf(
      engine.store,
      imageIn(document, place),
      document.selection ? contentBounds(engine.store, document.selection) : rectOf(document),
    );
  });
  // A plain background would flatten all else, so the very highest levels are cut off.
  const counts = channels.flatMap((levels) => [...levels]).sort((a, b) => b - a);
  const most = 1.2 * (counts[9] || counts[0] || 1);
  return (
    <svg
      className="histogram"
      viewBox="0 0 256 1"
      preserveAspectRatio="none"
      role="img"
      aria-label="Histogram"
    >
      {channels.map((levels, index) => (
        <path
          key={index}
          fill={CHANNEL_COLORS[index]}
          d={`M0 1${Array.from(levels, (count) => `V${1 - Math.min(1, count / most)}h1`).join('')}V1z`}
        />
      ))}
    </svg>
  );
}

interface FilterDialogProps {
  workspace: Workspace;
  filter: Filter;
  /** All that it could apply to. */
  places: readonly Place[];
  initial: Values;
  onApply: (values: Values, takesSelected: boolean) => void;
  onClose: () => void;
}

export function FilterDialog({ workspace, filter, places, initial, onApply, onClose }: FilterDialogProps) {
  const { session, viewport } = workspace;
  const [values, setValues] = useState(initial);
  const [takesSelected, setTakesSelected] = useState(true);
  const [isPreviewed, setPreviewed] = useState(true);
  const [problem, setProblem] = useState<string>();
  const [active] = useState(
    () => places.find(({ layerId }) => layerId === session.getState().layerId) ?? places[0]!,
  );

  useEffect(() => {
    let request: number | undefined;
    function show(): void {
      try {
        const shown = takesSelected ? places : places.filter(({ layerId }) => layerId === active.layerId);
        session.preview(isPreviewed ? filterPreview(workspace, filter, values, shown) : undefined);
        setProblem(undefined);
      } catch (error) {
        setProblem(messageOf(error));
      }
    }
    const showSoon = (): void => {
      cancelAnimationFrame(request ?? 0);
      request = requestAnimationFrame(show);
    };
    showSoon();
    const stopWatching = viewport.store.subscribe(showSoon);
    return () => {
      cancelAnimationFrame(request ?? 0);
      stopWatching();
    };
  }, [workspace, session, viewport, filter, places, active, values, takesSelected, isPreviewed]);

  return (
    <FormDialog
      aside
      title={filter.label}
      width={320}
      submitLabel="Apply"
      onSubmit={() => onApply(values, takesSelected)}
      otherActions={<Button onClick={() => setValues(filter.defaults)}>Reset</Button>}
      onClose={onClose}
    >
      <div className="filter-settings">
        {filter.showsHistogram && <Histogram workspace={workspace} place={active} />}
        {Object.entries(filter.settings).map(([name, { Control }]) => (
          <Control
            key={name}
            value={values[name]}
            onChange={(value) => setValues((old) => ({ ...old, [name]: value }))}
          />
        ))}
      </div>
      {places.length > 1 && (
        <Checkbox
          label={`All ${places.length} selected drawings`}
          checked={takesSelected}
          onChange={setTakesSelected}
        />
      )}
      <Checkbox label="Preview" checked={isPreviewed} onChange={setPreviewed} />
      {problem && <p className="danger">{problem}</p>}
    </FormDialog>
  );
}
