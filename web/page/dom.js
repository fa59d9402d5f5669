// Helpers for finding and updating the page's HTML elements.

/** @param {string} id */
export const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
export const canvas = /** @type {HTMLCanvasElement} */ (element('canvas'));

/**
 * @param {EventTarget | null} target
 * @returns {target is HTMLInputElement | HTMLTextAreaElement}
 */
export const isField = (target) => target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;

/**
 * Covers the whole page with a message. An empty message removes the cover.
 * @param {string} message
 */
export function setCurtain(message) {
  element('curtain-text').textContent = message;
  element('curtain').hidden = message === '';
}

/**
 * Sets an element's text only if it has changed, since a screen reader would otherwise read the same text again.
 * @param {HTMLElement} target
 * @param {string} text
 */
export function setText(target, text) {
  if (target.textContent !== text) target.textContent = text;
}

/**
 * @param {HTMLElement} target
 * @param {string} name
 * @param {string | boolean | undefined} value undefined removes the attribute
 */
export function setAttribute(target, name, value) {
  if (value === undefined) target.removeAttribute(name);
  else if (target.getAttribute(name) !== String(value)) target.setAttribute(name, String(value));
}
