import { useLayoutEffect, useRef } from 'react';

/** Fills a host element, and may return a function that cleans up. */
export type MountFunction = (host: HTMLElement) => void | (() => void);

/** A place for content that is made without React. */
export function Mount({ mount, className }: { mount: MountFunction; className?: string }) {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const host = ref.current!;
    const cleanUp = mount(host);
    return () => {
      if (typeof cleanUp === 'function') cleanUp();
      host.replaceChildren();
    };
  }, [mount]);
  return <div ref={ref} className={className} />;
}
