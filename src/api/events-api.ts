import type { Workspace } from '@/editors/painter/workspace';
import type { Holdings } from './holdings';
import type { Events } from './types';

export function eventsApi({ session, tools }: Workspace, holdings: Holdings): Events {
  const sources = {
    document: { store: session, read: () => session.document, isPassedOn: false },
    frame: { store: session, read: () => session.getState().frame, isPassedOn: true },
    tool: { store: tools.store, read: () => tools.active?.id, isPassedOn: true },
  };

  return {
    on(event: keyof typeof sources, listener: (value: never) => void) {
      if (!Object.hasOwn(sources, event))
        throw new TypeError(
          `There is no event "${event}". The events are ${Object.keys(sources).join(', ')}.`,
        );
      if (typeof listener !== 'function') throw new TypeError('An event needs a listener, a function.');
      const { store, read, isPassedOn } = sources[event];
      let known = read();
      let isListening = true;
      // Listeners hear of a change once it is complete, so they are free to make the next one.
      const check = (): void =>
        queueMicrotask(() => {
          if (!isListening || read() === known) return;
          known = read();
          holdings.guard(() => listener((isPassedOn ? known : undefined) as never));
        });
      return holdings.keep((undo) => {
        undo(store.subscribe(check));
        undo(() => (isListening = false));
      });
    },
  };
}
