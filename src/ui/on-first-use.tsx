import { type FunctionComponent, useEffect, useState } from 'react';
import { messageOf } from './error-message';

/**
 * A component whose code is fetched when it is first shown, which keeps it out of the first visit.
 * React's own `lazy` would hold every such dialog back for 300 ms.
 */
export function onFirstUse<Props extends object>(
  load: () => Promise<FunctionComponent<Props>>,
): FunctionComponent<Props> {
  let Loaded: FunctionComponent<Props> | undefined;
  return function OnFirstUse(props) {
    const [, setIsLoaded] = useState(false);
    const [failure, setFailure] = useState<string>();
    useEffect(() => {
      if (Loaded) return;
      load().then(
        (component) => {
          Loaded = component;
          setIsLoaded(true);
        },
        (error: unknown) => setFailure(messageOf(error)),
      );
    }, []);
    if (Loaded) return <Loaded {...props} />;
    return failure && <p role="alert">This part of Ithaca could not be loaded: {failure}</p>;
  };
}
