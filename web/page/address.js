// Keeps the address at the current state. Each expression gets one entry in the history, and so does its
// simplified form, but not each step.

/** Browsers refuse a page that changes its address too often, so after a burst the changes are spaced out. */
const BURST = 60;
const SPACING_MS = 250;
/** A refusal for the rate ends within half a minute. One by a sandbox never does. */
const RETRIES = 20;
const RETRY_MS = 2000;

export class Address {
  /** The fragment last written or read. */
  #known = location.hash.slice(1);
  /** @type {string | undefined} */
  #subject;
  #allowance = BURST;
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

  /** What the page was opened with. Some programs encode the # too, and then it arrives in the query. */
  static first() {
    return location.hash.slice(1) || (location.search.includes('%23') ? location.href : '');
  }

  /** @param {string} fragment */
  update(fragment, retries = RETRIES) {
    clearTimeout(this.#timer);
    const subject = fragment
      .split('&')
      .filter((part) => /^(e|exact)=/.test(part))
      .join();
    // A frame's entries would end up in the history of the page around it.
    const push = this.#subject !== undefined && subject !== this.#subject && window.top === window;
    this.#allowance = Math.min(this.#allowance + (performance.now() - this.#counted) / SPACING_MS, BURST);
    this.#counted = performance.now();
    if (fragment !== this.#known && this.#allowance < 1) {
      this.#timer = window.setTimeout(() => this.update(fragment, retries), SPACING_MS);
      return;
    }
    if (fragment === this.#known || this.#write(fragment, push)) this.#subject = subject;
    else if (retries > 0) this.#timer = window.setTimeout(() => this.update(fragment, retries - 1), RETRY_MS);
  }

  /**
   * @param {string} fragment
   * @param {boolean} push
   * @returns {boolean} whether the browser took it. Some refuse by throwing, and others in silence.
   */
  #write(fragment, push) {
    const before = location.hash;
    this.#allowance -= 1;
    try {
      history[push ? 'pushState' : 'replaceState'](null, '', `#${fragment}`);
    } catch {
      return false;
    }
    this.#known = location.hash.slice(1);
    return location.hash !== before;
  }
}
