// Sets text that our fonts lack in the browser's own. Its methods are called from browser_type.h.

/** The first letter decides which way a line runs. */
const RIGHT_TO_LEFT = /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u;

export class Lettering {
  /** @type {CanvasRenderingContext2D | null} */
  #context = null;

  #pen() {
    this.#context ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true });
    return /** @type {CanvasRenderingContext2D} */ (this.#context);
  }

  /**
   * @param {string} text
   * @param {boolean} bold
   * @param {number} em
   */
  advance(text, bold, em) {
    const pen = this.#pen();
    pen.font = `${bold ? 600 : 400} ${em}px system-ui, sans-serif`;
    pen.direction = RIGHT_TO_LEFT.test(text) ? 'rtl' : 'ltr';
    pen.textAlign = 'left';
    return pen.measureText(text).width;
  }

  /**
   * @param {string} text
   * @param {boolean} bold
   * @param {number} em
   * @param {number} left
   * @param {number} baseline
   * @param {number} width
   * @param {Uint8Array} ink
   */
  draw(text, bold, em, left, baseline, width, ink) {
    const pen = this.#pen();
    [pen.canvas.width, pen.canvas.height] = [width, ink.length / width];
    // A new size has reset the font.
    this.advance(text, bold, em);
    pen.fillText(text, left, baseline);
    const { data } = pen.getImageData(0, 0, width, pen.canvas.height);
    for (let i = 0; i < ink.length; i++) ink[i] = data[4 * i + 3];
  }
}
