// Installs the site's service worker. If that brings a newer release, and the visitor has not touched the page yet, the
// page loads again at the address that was opened. Otherwise the newer release shows at the next visit.
(async () => {
  const opened = location.href;
  const workers = navigator.serviceWorker;
  let touched = false;
  for (const type of ['keydown', 'pointerdown']) addEventListener(type, () => (touched = true), true);
  if (workers.controller) {
    workers.addEventListener('controllerchange', () => {
      if (touched) return;
      history.replaceState(null, '', opened);
      location.reload();
    });
  }
  await (await workers.register('worker.js')).update();
})().catch(() => {
  // Browsers allow no service worker on plain http or in a sandbox. The page works there too, but needs the network.
});
