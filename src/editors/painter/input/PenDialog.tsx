import { type PointerEvent, useRef, useState } from 'react';
import { type StoreApi, useStore } from 'zustand';
import { responseOf, STRAIGHT } from '@/engine/paint/response';
import { Button } from '@/ui/Button';
import { CurveEditor } from '@/ui/CurveEditor';
import { Dialog } from '@/ui/Dialog';
import type { InputSettings } from './input-settings';
import { samplesOf } from './pen';

const PAD = { width: 560, height: 120 };
const WIDEST_LINE = 16;
const SAMPLES_TO_JUDGE = 12;

/** What the browser has reported of the last stroke. */
interface Reading {
  readonly type: string;
  readonly pressure: number;
  readonly pressures: ReadonlySet<number>;
  readonly tilt: string;
  readonly samples: number;
  readonly startedAt: number;
  readonly elapsed: number;
}

function Verdict({ reading }: { reading: Reading | undefined }) {
  if (!reading || reading.samples < SAMPLES_TO_JUDGE)
    return <p className="muted">Draw in the white box, pressing lightly and then hard.</p>;
  if (reading.pressures.size > 2) return <p>Pressure works.</p>;
  return (
    <div>
      <p className="warning">
        The browser reports no pressure for this {reading.type}. If you are using a pen:
      </p>
      <ul className="advice">
        <li>Windows: turn on Windows Ink in the tablet’s settings, and restart the browser.</li>
        <li>Mac: install the tablet’s driver, and allow it under Privacy & Security.</li>
        <li>
          Linux: check that the tablet is listed in the system’s settings, and try the other of X11 and
          Wayland.
        </li>
        <li>
          Turn off the browser’s protection against fingerprinting for this site, or try another browser.
        </li>
      </ul>
    </div>
  );
}

/** The pressure curve for all brushes, and a place to see what the browser makes of the pen. */
export function PenDialog({ settings, onClose }: { settings: StoreApi<InputSettings>; onClose: () => void }) {
  const curve = useStore(settings, (state) => state.pressureCurve);
  const [reading, setReading] = useState<Reading>();
  const last = useRef({ x: 0, y: 0 });
  const respond = responseOf(curve);

  function record({ currentTarget: canvas, nativeEvent: event }: PointerEvent<HTMLCanvasElement>): void {
    const isDown = event.type === 'pointerdown';
    if (!isDown && event.buttons === 0) return;
    const context = canvas.getContext('2d')!;
    const box = canvas.getBoundingClientRect();
    const samples = isDown ? [event] : samplesOf(event);
    if (isDown) context.reset();
    for (const { clientX, clientY, pressure } of samples) {
      const to = { x: ((clientX - box.x) * PAD.width) / box.width, y: clientY - box.y };
      const from = isDown ? to : last.current;
      Object.assign(context, { lineCap: 'round', lineWidth: 0.2 + WIDEST_LINE * respond(pressure) });
      context.stroke(new Path2D(`M${from.x} ${from.y}L${to.x} ${to.y}`));
      last.current = to;
    }
    setReading((old) => {
      const before = isDown || !old ? { pressures: [], samples: 0, startedAt: event.timeStamp } : old;
      return {
        type: event.pointerType,
        pressure: event.pressure,
        pressures: new Set([...before.pressures, ...samples.map(({ pressure }) => pressure)]),
        tilt: `${event.tiltX}°, ${event.tiltY}°`,
        samples: before.samples + samples.length,
        startedAt: before.startedAt,
        elapsed: event.timeStamp - before.startedAt,
      };
    });
  }

  const figures = {
    Device: reading?.type,
    Pressure: reading?.pressure.toFixed(3),
    Tilt: reading?.tilt,
    'Samples a second': reading?.elapsed
      ? Math.round(((reading.samples - 1) * 1000) / reading.elapsed)
      : undefined,
  };
  return (
    <Dialog title="Pen Pressure" width={600} onClose={onClose}>
      <div className="column pen-test">
        <canvas {...PAD} role="img" aria-label="Pen test" onPointerDown={record} onPointerMove={record} />
        <dl>
          {Object.entries(figures).map(([name, value]) => (
            <div key={name}>
              <dt className="muted">{name}</dt>
              <dd>{value ?? '–'}</dd>
            </div>
          ))}
        </dl>
        <div className="row">
          <p className="grow muted">Raise the curve to get full pressure from a lighter hand.</p>
          <Button onClick={() => settings.setState({ pressureCurve: STRAIGHT })}>Reset</Button>
        </div>
        <CurveEditor
          label="Pressure curve"
          points={curve}
          heightAt={respond}
          onChange={(pressureCurve) => settings.setState({ pressureCurve })}
        />
        <div role="status">
          <Verdict reading={reading} />
        </div>
      </div>
    </Dialog>
  );
}
