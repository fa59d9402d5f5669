// Preserves the text in the input fields when this tab is reloaded. The address restores everything else, but it does
// not hold text that has only been typed.

const KEY = 'cfscope.typed';

/**
 * Restores the texts that were saved for this address, and saves them again whenever the tab is hidden or closed.
 * @param {import('./types').Page} page the page, which must have just opened its link
 */
export function keepUnsentTexts(page) {
  try {
    const { hash, texts } = JSON.parse(sessionStorage.getItem(KEY) ?? '{}');
    if (hash === location.hash) for (const [id, text] of Object.entries(texts)) page.retype(id, text);
    const keep = () =>
      sessionStorage.setItem(KEY, JSON.stringify({ hash: location.hash, texts: JSON.parse(page.typed()) }));
    // A phone may discard a hidden tab without firing pagehide, so also save when the tab is hidden.
    document.addEventListener('visibilitychange', keep);
    addEventListener('pagehide', keep);
  } catch {
    // The browser may block storage. The texts are then simply not kept.
  }
}
