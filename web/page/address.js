// Keeps the address bar showing a link to the current state. A new expression adds an entry to the browser's history,
// and so does switching to its simplified form. A step only replaces the current entry.

/**
 * Browsers stop a page from changing its address too often. So we make at most BURST changes in quick succession, and
 * after that one every SPACING_MS.
 */
const BURST = 60;
const SPACING_MS = 250;
/**
 * How many times, and how far apart, to retry a change that the browser refused. A refusal for changing too often ends
 * within half a minute. A sandbox refuses for ever, so the retries must stop.
 */
const RETRIES = 20;
const RETRY_MS = 2000;

export class Address {
  /** The part of the address after the #, as it was last written or read. */
  #known = location.hash.slice(1);
  /**
   * The `e` and `exact` keys of the last link. A change in them adds an entry to the history.
   * @type {string | undefined}
   */
  #subject;
  /** How many changes may be made at once. It grows by one every SPACING_MS, and was last updated at `#counted`. */
  #changesLeft = BURST;
  #counted = performance.now();
  #timer = 0;

  /** @param {(fragment: string) => void} open called when the user changes the address */
  constructor(open) {
    const follow = () => {
      if (location.hash.slice(1) === this.#known) return;
      clearTimeout(this.#timer);
      this.#known = location.hash.slice(1);
      this.#subject = undefined;
      open(this.#known);
    };
    addEventListener('popstate', follow);
    addEventListener('hashchange', follow);
  }

  /**
   * Returns the link that the page was opened with, or ''. Some programs encode the # as %23, so that the link arrives
   * in the query. The whole address is then returned.
   */
  static first() {
    return location.hash.slice(1) || (location.search.includes('%23') ? location.href : '');
  }

  /**
   * Puts the fragment in the address, or schedules that for later if the browser may not accept it yet.
   * @param {string} fragment
   */
  update(fragment, retries = RETRIES) {
    clearTimeout(this.#timer);
    const subject = fragment
      .split('&')
      .filter((part) => /^(e|exact)=/.test(part))
      .join();
    // In an iframe, never add an entry, since it would go into the history of the surrounding page.
    const push = this.#subject !== undefined && subject !== this.#subject && window.top === window;
    this.#changesLeft = Math.min(this.#changesLeft + (performance.now() - this.#counted) / SPACING_MS, BURST);
    this.#counted = performance.now();
    if (fragment !== this.#known && this.#changesLeft < 1) {
      this.#timer = window.setTimeout(() => this.update(fragment, retries), SPACING_MS);
      return;
    }
    if (fragment === this.#known || this.#write(fragment, push)) this.#subject = subject;
    else if (retries > 0) this.#timer = window.setTimeout(() => this.update(fragment, retries - 1), RETRY_MS);
  }

  /**
   * @param {string} fragment
   * @param {boolean} push
   * @returns {boolean} whether the address changed. Some browsers refuse by throwing, and others ignore the call.
   */
  #write(fragment, push) {
    const before = location.hash;
    this.#changesLeft -= 1;
    try {
      history[push ? 'pushState' : 'replaceState'](null, '', `#${fragment}`);
    } catch {
      return false;
    }
    this.#known = location.hash.slice(1);
    return location.hash !== before;
  }
}
