// Passes the user's input on to the C++ side: keys, the pointer, the HTML controls, pasted text and dropped files.
import { element, isField } from './dom.js';

/** @typedef {import('./screen.js').Screen} Screen */

/** The keys that a presenter's remote control sends. They work even while a text field has the focus. */
const CLICKER_KEYS = ['PageDown', 'PageUp', 'F5', 'Escape'];
const IME_KEY_CODE = 229;
const MAX_FILE_BYTES = 1 << 20;
const DRAG_THRESHOLD = 8;
/** The coordinate that tells ImGui that there is no pointer. */
const NOWHERE = -3.4e38;

/**
 * @param {Screen} screen
 * @param {KeyboardEvent} event
 */
function handleKey(screen, event) {
  const { key, target } = event;
  // Many keyboards need AltGr or Option to type signs such as [ and ]. The event then reports Alt, and on Windows Ctrl
  // too, but it must not be taken for a shortcut.
  const typed = event.getModifierState('AltGraph') || (event.altKey && !event.metaKey && /^[\p{P}\p{S}]$/u.test(key));
  const shortcut = (event.ctrlKey || event.metaKey || event.altKey) && !typed;
  // Keys that compose text in an input method are not for us. Safari marks the last such key only by its key code.
  const composing = event.isComposing || event.keyCode === IME_KEY_CODE;
  if (shortcut || composing || key === 'Tab') return;
  if (target instanceof HTMLButtonElement && (key === ' ' || key === 'Enter')) return;
  if (isField(target)) {
    if (key === 'Enter') {
      event.preventDefault();
      screen.act(() => screen.page.edit(target.dataset.id ?? '', target.value, true));
    }
    if (!CLICKER_KEYS.includes(key)) return;
    target.blur();
    if (key === 'Escape' && !screen.description?.dialog) return;
  }
  const press = () => screen.page.press(key, event.shiftKey) && event.preventDefault();
  if (event.repeat) screen.soon(press);
  else screen.act(press);
}

/**
 * @param {Screen} screen
 * @param {File[]} files
 */
export async function openFiles(screen, files) {
  for (const file of files) {
    try {
      // Read at most one byte beyond the limit. That is enough for the C++ side to report that the file is too large.
      const bytes = new Uint8Array(await file.slice(0, MAX_FILE_BYTES + 1).arrayBuffer());
      screen.soon(() => screen.page.openFile(file.name, bytes, files.length > 1));
    } catch {
      screen.soon(() => screen.page.complain(`${file.name} could not be read.`));
    }
  }
  screen.act(() => {});
}

/**
 * @param {Screen} screen
 * @param {import('./types').Runtime} runtime
 * @returns {() => boolean} a function that says whether the last press was a drag, and so must not count as a click
 */
function connectPointers(screen, runtime) {
  /** @type {Map<number, PointerEvent>} */
  const down = new Map();
  let start = { clientX: 0, clientY: 0 };
  let dragged = false;
  // Returns the distance between two fingers on the screen, or 0 if fewer than two are down.
  const spread = () => {
    const [a, b] = down.values();
    return b ? Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY) : 0;
  };

  element('stage').addEventListener('pointerdown', (event) => {
    if (event.button !== 0 || isField(event.target)) return;
    down.set(event.pointerId, event);
    dragged = down.size > 1;
    if (down.size > 1) return;
    start = event;
    screen.soon(() => {
      runtime.movePointer(event.clientX, event.clientY);
      runtime.setPointerDown(true);
    });
  });
  addEventListener('pointermove', (event) => {
    const before = spread();
    if (down.has(event.pointerId)) down.set(event.pointerId, event);
    if (down.size === 1)
      dragged ||= Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) > DRAG_THRESHOLD;
    screen.soon(() => {
      if (before > 0 && spread() > 0) screen.page.pinch(spread() / before);
      else if (event.isPrimary && (event.pointerType !== 'touch' || down.size > 0))
        runtime.movePointer(event.clientX, event.clientY);
    });
  });
  for (const type of /** @type {const} */ (['pointerup', 'pointercancel'])) {
    addEventListener(type, (event) => {
      if (!down.delete(event.pointerId)) return;
      down.clear();
      screen.soon(() => {
        runtime.setPointerDown(false);
        // After a tap on a figure, ImGui's pointer stays there so that the tooltip shows. After a drag or a tap on a
        // button, remove the pointer.
        if (event.pointerType === 'touch' && (dragged || event.target instanceof HTMLButtonElement))
          runtime.movePointer(NOWHERE, NOWHERE);
      });
    });
  }
  document.documentElement.addEventListener('pointerleave', (event) => {
    if (event.pointerType === 'mouse' && down.size === 0) screen.soon(() => runtime.movePointer(NOWHERE, NOWHERE));
  });
  addEventListener(
    'wheel',
    (event) => {
      // Ignore the wheel when it has another job: with Ctrl it zooms the browser, in an embedded view it scrolls the
      // surrounding page, and over a text area it scrolls that.
      if (event.ctrlKey || screen.description?.embedded || event.target instanceof HTMLTextAreaElement) return;
      screen.soon(() => runtime.turnWheel(-event.deltaY / (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 80 : 3)));
    },
    { passive: true },
  );
  return () => dragged;
}

/**
 * @param {Screen} screen
 * @param {import('./types').Runtime} runtime
 */
export function connectInput(screen, runtime) {
  const { page } = screen;
  const wasDragged = connectPointers(screen, runtime);
  const controls = element('controls');
  /** @param {Event} event */
  const idOf = (event) => (event.target instanceof HTMLElement ? (event.target.dataset.id ?? '') : '');

  addEventListener('keydown', (event) => handleKey(screen, event));
  controls.addEventListener('click', (event) => {
    if (!(event.target instanceof HTMLButtonElement)) return;
    const byPointer = event.detail > 0;
    // Take the focus from a clicked button, or Space would press that button again instead of stepping.
    if (byPointer) event.target.blur();
    if (!byPointer || !wasDragged()) screen.act(() => page.activate(idOf(event)));
  });
  controls.addEventListener('input', (event) => {
    screen.act(() => page.edit(idOf(event), /** @type {HTMLInputElement} */ (event.target).value, false));
  });
  controls.addEventListener('focusin', (event) => screen.soon(() => page.noteFocus(idOf(event))));

  addEventListener('paste', (event) => {
    const text = event.clipboardData?.getData('text/plain');
    // Several lines pasted into the expression box may be a column of terms. The box would join them into one line, so
    // pass them straight to the viewer.
    const lines = event.target === element('expression') && /\S\s*[\r\n]\s*\S/.test(text ?? '');
    const elsewhere = (isField(event.target) && !lines) || screen.description?.dialog || screen.description?.embedded;
    if (!text || elsewhere) return;
    event.preventDefault();
    screen.act(() => page.enter(text));
  });
  addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
  addEventListener('drop', (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    openFiles(screen, files);
  });
}
