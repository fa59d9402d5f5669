// Manages the WebGL context. A browser keeps only about 16 contexts, and a course page may embed more views than that.
// So a view in an iframe draws on a hidden canvas, and copies each frame to the visible one. The copy stays on show
// when the view gives up its context, or the browser takes the context away.
import { canvas, setCurtain } from './dom.js';

const FRAMED = window.top !== window;
/** @type {WebGLContextAttributes} */
const ATTRIBUTES = { alpha: false, antialias: false, depth: false };

/**
 * Makes gl.getParameter remember its answers. ImGui reads the GL state before each frame, to restore it afterwards, and
 * each read waits for the graphics process to finish the previous frame. Nothing else uses this context, so the first
 * answer is good enough.
 * @param {WebGLRenderingContext} gl
 */
function stopWaitingOnState(gl) {
  const answers = new Map();
  gl.getParameter = (/** @type {number} */ name) => {
    const answer = answers.get(name) ?? WebGLRenderingContext.prototype.getParameter.call(gl, name);
    if (typeof answer === 'number' || ArrayBuffer.isView(answer)) answers.set(name, answer);
    return answer;
  };
}

export class Surface {
  /** @type {WebGLRenderingContext | null} */
  #gl = null;
  #page;
  #inSight = true;

  /**
   * @param {import('./types').Page} page
   * @param {() => void} redraw
   */
  constructor(page, redraw) {
    this.#page = page;
    if (!this.ready()) {
      throw new Error(
        'cfscope needs WebGL, which this browser lacks or has turned off. Turning on hardware acceleration may help.',
      );
    }
    if (FRAMED) {
      new IntersectionObserver((entries) => {
        this.#inSight = entries[entries.length - 1].isIntersecting;
        if (this.#inSight) redraw();
        else this.#release();
      }).observe(document.documentElement);
      // A reset of the graphics card blanks the visible canvas, so draw it again.
      canvas.addEventListener('contextrestored', redraw);
    }
    canvas.addEventListener('webglcontextlost', (event) => {
      event.preventDefault();
      this.#release();
      setCurtain('The browser has paused this page’s graphics. Wait a moment, or reload the page: your place is kept.');
    });
    canvas.addEventListener('webglcontextrestored', () => {
      setCurtain('');
      redraw();
    });
  }

  /** Returns whether a frame can be drawn. If the view is in sight and has no WebGL context, first tries to get one. */
  ready() {
    if (this.#gl?.isContextLost()) this.#release();
    if (this.#gl || !this.#inSight) return this.#gl !== null;
    // In an iframe, make a new hidden canvas each time, since not every browser restores a lost context to its canvas.
    const target = FRAMED ? Object.assign(document.createElement('canvas'), { id: 'offstage', hidden: true }) : canvas;
    const gl = target.getContext('webgl', ATTRIBUTES);
    if (!gl || gl.isContextLost()) return false;
    if (FRAMED) document.body.append(target);
    stopWaitingOnState(gl);
    this.#gl = gl;
    this.#page.startGraphics(`#${target.id}`);
    return true;
  }

  /**
   * Sizes the canvas to `across` by `down`, calls `paint` to draw a frame, and shows it. ready() must have returned
   * true.
   * @param {number} across in device pixels
   * @param {number} down
   * @param {() => void} paint
   */
  show(across, down, paint) {
    const target = /** @type {HTMLCanvasElement} */ (this.#gl?.canvas);
    for (const each of [canvas, target]) {
      if (each.width !== across || each.height !== down) [each.width, each.height] = [across, down];
    }
    canvas.style.width = `${across / devicePixelRatio}px`;
    canvas.style.height = `${down / devicePixelRatio}px`;
    paint();
    if (!FRAMED) return;
    if (this.#gl?.isContextLost()) this.#page.wake();
    else canvas.getContext('2d', { alpha: false })?.drawImage(target, 0, 0);
  }

  /** Stops using the WebGL context. In an iframe it also frees the context, so that another view can have one. */
  #release() {
    const gl = this.#gl;
    if (!gl) return;
    this.#gl = null;
    this.#page.stopGraphics();
    if (!FRAMED) return;
    gl.getExtension('WEBGL_lose_context')?.loseContext();
    /** @type {HTMLCanvasElement} */ (gl.canvas).remove();
  }
}
