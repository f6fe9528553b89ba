/** Has the browser keep the whole app. `onUpdate` says that the next load of the page gets a newer one. */
export function keepOffline(onUpdate: () => void): void {
  // A private window or a page without HTTPS has no service workers, and works while it is online.
  if (!('serviceWorker' in navigator)) return;
  const { serviceWorker } = navigator;
  let isKept = serviceWorker.controller !== null;
  serviceWorker.addEventListener('controllerchange', () => {
    if (isKept) onUpdate();
    isKept = true;
  });
  serviceWorker.register('service-worker.js').catch(() => undefined);
}
