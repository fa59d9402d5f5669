// The WebGL context. A browser keeps only about 16, and a course page may embed more views than that. So a
// view in a frame draws elsewhere and shows a copy, which stays when its context is given up or taken away.
import { canvas, setCurtain } from './dom.js';

const FRAMED = window.top !== window;
/** @type {WebGLContextAttributes} */
const ATTRIBUTES = { alpha: false, antialias: false, depth: false };

/**
 * ImGui reads the GL state before each frame, to put it back afterwards. Each such question waits for the
 * graphics process to finish the last frame. Nothing else uses this context, so the first answer will do.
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
      // When the graphics card is reset, the copy comes back blank.
      canvas.addEventListener('contextrestored', redraw);
    }
    canvas.addEventListener('webglcontextlost', (event) => {
      event.preventDefault();
      this.#release();
      setCurtain(
        'The browser has taken the graphics away. Waiting for them to come back; reloading also keeps your place.',
      );
    });
    canvas.addEventListener('webglcontextrestored', () => {
      setCurtain('');
      redraw();
    });
  }

  /** Whether a frame can be drawn now. Takes a context if that is all that it lacks. */
  ready() {
    if (this.#gl?.isContextLost()) this.#release();
    if (this.#gl || !this.#inSight) return this.#gl !== null;
    // Not every browser gives a lost context back to the same canvas.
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
   * Requires ready().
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
