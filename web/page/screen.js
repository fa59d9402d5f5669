// The page's main loop. It runs the engine in short slices and draws frames, and sleeps when there is nothing to do.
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
  /** True once a call into the C++ side, or the code around it, has thrown. The page then does nothing more. */
  #broken = false;
  /** True during a change or a frame, when another call into the C++ side must be put off. */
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
   * Applies a change and draws a frame at once. Browsers allow copying and saving only during the user's click, so the
   * commands for those cannot wait for the next animation frame.
   * @param {() => void} change
   */
  act(change) {
    // Moving the focus during a frame fires events, whose handlers come back here. Put them off until the frame is
    // done.
    if (this.#inside) return queueMicrotask(() => this.soon(change));
    this.#guarded(() => {
      change();
      this.page.wake();
      this.#draw();
    });
    this.#schedule();
  }

  /**
   * Applies a change, but leaves the drawing to the next animation frame. It suits frequent events, such as pointer
   * moves.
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

  /** @returns {Promise<void>} a promise that resolves once the run has reached the step that was asked for */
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
    // Set a timer as well as asking for an animation frame. A hidden tab or an iframe out of sight gets no animation
    // frames, but a script may still be waiting for its result.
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
    // When a long move ends, every picture must be rebuilt. That is slow, so leave the drawing to the next tick.
    if (wasSeeking && !this.page.seeking()) return this.#schedule();
    const drawing = this.page.wantsFrame() && this.#draw();
    if (!this.page.seeking()) for (const resolve of this.#waiting.splice(0)) resolve();
    if (busy || drawing) this.#schedule();
  }

  /** @returns {boolean} whether a frame was drawn, which needs a WebGL context */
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

  /**
   * Runs `action`. If it throws, stops the page for good and shows the user the expression that they had typed.
   * @param {() => void} action
   */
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
