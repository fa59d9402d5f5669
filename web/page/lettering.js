// Measures and draws text in the browser's fonts, when our own fonts lack some of its characters. BrowserType in
// browser_type.h calls these methods.

/** Matches a text whose first letter belongs to a script that is written from right to left. */
const RIGHT_TO_LEFT = /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u;

export class Lettering {
  /** @type {CanvasRenderingContext2D | null} */
  #context = null;

  #pen() {
    this.#context ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true });
    return /** @type {CanvasRenderingContext2D} */ (this.#context);
  }

  /**
   * Selects the font, of size `em` pixels, and returns the width of the text in pixels.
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
   * Draws the text with its baseline starting at (left, baseline), in a picture `width` pixels wide. Fills `coverage` with
   * how much of each pixel the letters cover, from 0 to 255, row by row from the top.
   * @param {string} text
   * @param {boolean} bold
   * @param {number} em
   * @param {number} left
   * @param {number} baseline
   * @param {number} width
   * @param {Uint8Array} coverage
   */
  draw(text, bold, em, left, baseline, width, coverage) {
    const pen = this.#pen();
    [pen.canvas.width, pen.canvas.height] = [width, coverage.length / width];
    // Resizing the canvas has reset its font, and advance() selects the font again.
    this.advance(text, bold, em);
    pen.fillText(text, left, baseline);
    const { data } = pen.getImageData(0, 0, width, pen.canvas.height);
    for (let i = 0; i < coverage.length; i++) coverage[i] = data[4 * i + 3];
  }
}
