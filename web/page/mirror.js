// Keeps real HTML elements in step with the canvas: one control over each control that is drawn, and hidden text for
// screen readers.
import { element, isField, setAttribute, setText } from './dom.js';

/** @typedef {import('./types').Control} Control */

const TAGS = {
  button: 'button',
  expression: 'input',
  formula: 'input',
  words: 'input',
  paragraph: 'textarea',
  text: 'p',
};

export class Mirror {
  #layer = element('controls');
  /** @type {Map<string, HTMLElement>} */
  #elements = new Map();
  /** @type {Map<string, HTMLElement>} */
  #groups = new Map();
  /** The expression box. When not in use it is hidden rather than removed, so that its text survives a crash. */
  #box = element('expression');
  #dialog = '';
  /** The id of the button that opened the dialog, if it was pressed by keyboard. It gets the focus back afterwards. */
  #opener = '';

  /** @param {import('./types').Description} description */
  show(description) {
    const focused = document.activeElement;
    const byKeyboard = focused instanceof HTMLButtonElement && focused.matches(':focus-visible');
    document.documentElement.classList.toggle('dark', description.dark);
    element('stage').classList.toggle('embedded', description.embedded);
    element('stage').classList.toggle('blanked', description.blanked);
    this.#layer.style.setProperty('--field-size', `${18 * description.zoom}px`);
    this.#placeControls(description.controls);

    const title = `${description.reading} · cfscope`;
    if (document.title !== title) document.title = title;
    for (const name of /** @type {const} */ (['narration', 'result', 'lesson', 'alert']))
      setText(element(name), description[name]);
    setAttribute(element('narration'), 'aria-live', description.playing ? 'off' : undefined);

    if (description.dialog !== this.#dialog) {
      setAttribute(this.#layer, 'role', description.dialog ? 'dialog' : undefined);
      setAttribute(this.#layer, 'aria-label', description.dialog || undefined);
      if (!this.#dialog) this.#opener = byKeyboard ? (focused.dataset.id ?? '') : '';
      this.#dialog = description.dialog;
      if (!description.focus) this.#focus(this.#dialog ? description.controls[0].id : this.#opener);
      if (!description.focus) return;
    }
    if (description.focus !== undefined) this.#focus(description.focus);
  }

  /**
   * Gives the focus to the control with this id, or takes it from all controls if there is no such control.
   * @param {string} id
   */
  #focus(id) {
    const target = this.#elements.get(id);
    if (!target && document.activeElement instanceof HTMLElement) document.activeElement.blur();
    // If the expression box already has the focus, leave its caret alone, so that a mistake can be corrected in place.
    // Otherwise select the field's text, so that typing replaces it.
    if (!target || (target === document.activeElement && target === this.#box)) return;
    target.focus({ preventScroll: true });
    if (target instanceof HTMLInputElement) target.select();
  }

  /** @param {Control[]} controls */
  #placeControls(controls) {
    const wanted = new Set(controls.map((control) => control.id));
    for (const [id, target] of this.#elements) {
      if (wanted.has(id)) continue;
      this.#elements.delete(id);
      if (target !== this.#box) target.remove();
    }
    this.#box.hidden = !controls.some((control) => control.kind === 'expression');
    // The Tab key follows the order of the elements, so insert each one after the previous control. Moving an element
    // makes it lose the focus, so an element that is already in the right group is never moved.
    /** @type {HTMLElement | undefined} */
    let previous;
    for (const control of controls) {
      const group = this.#groupNamed(control.group, previous?.parentElement);
      const known = this.#elements.get(control.id);
      const target = known ?? (control.kind === 'expression' ? this.#box : document.createElement(TAGS[control.kind]));
      this.#elements.set(control.id, target);
      if (target.parentElement !== group && previous?.parentElement === group) previous.after(target);
      else if (target.parentElement !== group) group.prepend(target);
      update(target, control);
      previous = target;
    }
    for (const [name, group] of this.#groups) {
      if (controls.some((control) => control.group === name)) continue;
      if (group.contains(this.#box)) this.#layer.append(this.#box);
      this.#groups.delete(name);
      group.remove();
    }
  }

  /**
   * Returns the element that holds the controls of one part of the screen, and creates it if need be.
   * @param {string} name
   * @param {HTMLElement | null | undefined} before the group that a new one follows
   */
  #groupNamed(name, before) {
    let group = this.#groups.get(name);
    if (group) return group;
    this.#groups.set(name, (group = document.createElement('div')));
    setAttribute(group, 'role', 'group');
    setAttribute(group, 'aria-label', name);
    if (before) before.after(group);
    else this.#layer.prepend(group);
    return group;
  }
}

/**
 * Gives an HTML element the position, text and state of the control that it stands for.
 * @param {HTMLElement} target
 * @param {Control} control
 */
function update(target, control) {
  if (control.kind === 'text') return setText(target, control.label);
  const [left, top, width, height] = control.box;
  // A control that is scrolled out of sight gets no size. It can still take the focus, which scrolls it into view.
  const place =
    height > 0 ? `left:${left}px;top:${top}px;width:${width}px;height:${height}px` : 'left:0;top:0;width:0;height:0';
  setAttribute(target, 'style', place);
  setAttribute(target, 'data-id', control.id);
  if (isField(target)) {
    if (target.value !== control.value) target.value = control.value;
    const prose = control.kind === 'words' || control.kind === 'paragraph';
    const attributes = {
      'aria-label': control.label,
      'aria-invalid': control.invalid || undefined,
      autocomplete: 'off',
      spellcheck: prose,
      enterkeyhint: 'go',
    };
    for (const [name, value] of Object.entries(attributes)) setAttribute(target, name, value);
    for (const name of ['autocapitalize', 'autocorrect']) setAttribute(target, name, prose ? undefined : 'off');
  } else {
    setText(target, control.label);
    setAttribute(target, 'aria-pressed', control.pressed);
    setAttribute(target, 'aria-disabled', !control.enabled || undefined);
  }
}
