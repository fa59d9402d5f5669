// Keys, pointers, controls and pasted or dropped things, passed on to the C++ side.
import { element, isField } from './dom.js';

/** @typedef {import('./screen.js').Screen} Screen */

/** A clicker's keys work even while a field has the focus. */
const CLICKER_KEYS = ['PageDown', 'PageUp', 'F5', 'Escape'];
const IME_KEY_CODE = 229;
const MAX_FILE_BYTES = 1 << 20;
const DRAG_THRESHOLD = 8;
/** ImGui's value for no pointer. */
const NOWHERE = -3.4e38;

/**
 * @param {Screen} screen
 * @param {KeyboardEvent} event
 */
function handleKey(screen, event) {
  const { key, target } = event;
  // Many keyboards need AltGr or Option for signs such as [ and ]. Those report Alt, and on Windows Ctrl too.
  const typed = event.getModifierState('AltGraph') || (event.altKey && !event.metaKey && /^[\p{P}\p{S}]$/u.test(key));
  const shortcut = (event.ctrlKey || event.metaKey || event.altKey) && !typed;
  // Safari marks the key that ends a composition only by this code.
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
      // One byte too many is enough for the reader to say that it is too large.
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
 * @returns {() => boolean} whether the last press was a drag, and so no click
 */
function connectPointers(screen, runtime) {
  /** @type {Map<number, PointerEvent>} */
  const down = new Map();
  let start = { clientX: 0, clientY: 0 };
  let dragged = false;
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
        // A tap leaves the pointer where it was, which shows the tip there.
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
      // Ctrl with the wheel is the browser's zoom, and around an embedded view the wheel is the page's.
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
    // Otherwise Space would press this button again instead of stepping.
    if (byPointer) event.target.blur();
    if (!byPointer || !wasDragged()) screen.act(() => page.activate(idOf(event)));
  });
  controls.addEventListener('input', (event) => {
    screen.act(() => page.edit(idOf(event), /** @type {HTMLInputElement} */ (event.target).value, false));
  });
  controls.addEventListener('focusin', (event) => screen.soon(() => page.noteFocus(idOf(event))));

  addEventListener('paste', (event) => {
    const text = event.clipboardData?.getData('text/plain');
    // A field would join the lines, and they may be a column of terms.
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
