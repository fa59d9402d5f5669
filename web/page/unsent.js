// Keeps what is typed and not yet in the address over a reload of this tab.

const KEY = 'cfscope.typed';

/** @param {import('./types').Page} page one that has just opened its link */
export function keepUnsentTexts(page) {
  try {
    const { hash, texts } = JSON.parse(sessionStorage.getItem(KEY) ?? '{}');
    if (hash === location.hash) for (const [id, text] of Object.entries(texts)) page.retype(id, text);
    const keep = () =>
      sessionStorage.setItem(KEY, JSON.stringify({ hash: location.hash, texts: JSON.parse(page.typed()) }));
    // A phone may drop a hidden tab without a further word.
    document.addEventListener('visibilitychange', keep);
    addEventListener('pagehide', keep);
  } catch {
    // Where storage is blocked there is nothing to keep them in.
  }
}
