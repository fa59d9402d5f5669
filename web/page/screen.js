// Runs the engine in slices and draws frames, for only as long as there is something to do.
import { Address } from './address.js';
import { element, setCurtain } from './dom.js';
import { Mirror } from './mirror.js';
import { Surface } from './surface.js';

export class Screen {
  /** @type {import('./types').Description | undefined} */
  description;
  #mirror = new Mirror();
  #address;
  #scheduled = false;
  #surface;
  #broken = false;
  #inside = false;
  /** @type {(() => void)[]} */
  #waiting = [];

  /** @param {import('./types').Page} page */
  constructor(page) {
    this.page = page;
    this.#surface = new Surface(page, () => this.act(() => {}));
    this.#address = new Address((fragment) => this.act(() => page.openLink(fragment)));
    new ResizeObserver(() => this.act(() => {})).observe(element('stage'));
    this.#watchPixelRatio();
  }

  /**
   * Changes something and shows it at once, so that copying and saving happen within the user's click.
   * @param {() => void} change
   */
  act(change) {
    // Moving the focus during a frame raises events of its own.
    if (this.#inside) return queueMicrotask(() => this.soon(change));
    this.#guarded(() => {
      change();
      this.page.wake();
      this.#draw();
    });
    this.#schedule();
  }

  /**
   * The same as act(), but with the next frame, for events that come in floods.
   * @param {() => void} change
   */
  soon(change) {
    if (this.#inside) return queueMicrotask(() => this.soon(change));
    this.#guarded(() => {
      change();
      this.page.wake();
    });
    this.#schedule();
  }

  /** @returns {Promise<void>} once the run has reached the step that it was sent to */
  settled() {
    this.#schedule();
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  #watchPixelRatio() {
    const changed = () => {
      this.#watchPixelRatio();
      this.act(() => {});
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', changed, { once: true });
  }

  #schedule() {
    if (this.#scheduled || this.#broken) return;
    this.#scheduled = true;
    // A hidden tab or a frame out of sight gets no animation frames, and scripts may still be waiting on it.
    const tick = () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
      this.#scheduled = false;
      this.#guarded(() => this.#tick());
    };
    const frame = requestAnimationFrame(tick);
    const timer = setTimeout(tick, 100);
  }

  #tick() {
    const wasSeeking = this.page.seeking();
    const busy = this.page.work();
    // The end of a long move makes every picture anew, which is enough work for a tick of its own.
    if (wasSeeking && !this.page.seeking()) return this.#schedule();
    const drawing = this.page.wantsFrame() && this.#draw();
    if (!this.page.seeking()) for (const resolve of this.#waiting.splice(0)) resolve();
    if (busy || drawing) this.#schedule();
  }

  /** @returns {boolean} whether it could */
  #draw() {
    const ready = this.#surface.ready();
    if (ready) {
      const { width, height } = element('stage').getBoundingClientRect();
      const [across, down] = [width, height].map((size) => Math.max(Math.round(size * devicePixelRatio), 1));
      const roomy = width >= 40 && height >= 40;
      this.#surface.show(across, down, () =>
        roomy ? this.page.draw(across, down, devicePixelRatio) : this.page.draw(40, 40, 1),
      );
      const description = JSON.parse(this.page.describe());
      this.description = description;
      this.#mirror.show(description);
    }
    if (!this.page.seeking()) this.#address.update(this.page.link());
    return ready;
  }

  /** @param {() => void} action */
  #guarded(action) {
    if (this.#broken) return;
    this.#inside = true;
    try {
      action();
    } catch (error) {
      this.#broken = true;
      const typed = /** @type {HTMLInputElement} */ (element('expression')).value;
      setCurtain(`cfscope has stopped. Reloading brings back your place. You had typed: ${typed}`);
      throw error;
    } finally {
      this.#inside = false;
    }
  }
}
