// What the C++ side asks of the browser: clipboard, files, storage and full screen.

/** The site's copy of the page has this link. The single file has none. */
const manualLink = () => /** @type {HTMLLinkElement | null} */ (document.querySelector('link[rel="help"]'));

/** Its methods are called from PageHost in bindings.cpp. */
export class Browser {
  /** @type {(files: File[]) => void} */
  onFiles = () => {};
  /** @type {(message: string) => void} */
  onFault = () => {};
  /** The user has left full screen by the browser's own means. */
  onLeftFullScreen = () => {};
  #leaving = false;

  constructor() {
    document.addEventListener('fullscreenchange', () => {
      if (document.fullscreenElement) return;
      if (!this.#leaving) this.onLeftFullScreen();
      this.#leaving = false;
    });
  }

  /** @param {string} text */
  copy(text) {
    // The old way works wherever a click does, even on plain http; the new one needs permission.
    /** @param {ClipboardEvent} event */
    const supply = (event) => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    };
    // Safari copies only while something is selected.
    const decoy = Object.assign(document.createElement('p'), { className: 'spoken', textContent: 'cfscope' });
    document.body.append(decoy);
    getSelection()?.selectAllChildren(decoy);
    document.addEventListener('copy', supply);
    const copied = document.execCommand('copy');
    decoy.remove();
    document.removeEventListener('copy', supply);
    if (copied) return;
    Promise.resolve()
      .then(() => navigator.clipboard.writeText(text))
      .catch(() => this.onFault('The browser did not allow copying.'));
  }

  /**
   * @param {string} name
   * @param {Uint8Array} bytes
   * @returns {string} what to tell the user
   */
  download(name, bytes) {
    const anchor = document.createElement('a');
    anchor.href = URL.createObjectURL(new Blob([bytes.slice()], { type: 'application/octet-stream' }));
    anchor.download = name;
    anchor.click();
    setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
    // A sandbox blocks a download without a word, and cannot always be seen from inside.
    const sure = window.top === window && (window.origin !== 'null' || location.protocol === 'file:');
    return sure
      ? `Saved ${name} with your downloads.`
      : `If ${name} is not with your downloads, this site blocks them: open cfscope by itself.`;
  }

  pickFile() {
    const input = document.createElement('input');
    input.type = 'file';
    input.multiple = true;
    input.addEventListener('change', () => this.onFiles([...(input.files ?? [])]));
    input.click();
  }

  /**
   * Presenting goes on in the window if the browser will not have it.
   * @param {boolean} on
   */
  setFullScreen(on) {
    if (on === Boolean(document.fullscreenElement) || !document.fullscreenEnabled) return;
    if (on && navigator.userActivation?.isActive === false) return;
    this.#leaving = !on;
    (on ? document.documentElement.requestFullscreen() : document.exitFullscreen()).catch(() => {});
  }

  /**
   * @param {string} key
   * @param {string} text
   */
  store(key, text) {
    try {
      localStorage.setItem(`cfscope.${key}`, text);
      return true;
    } catch {
      return false;
    }
  }

  /** @param {string} key */
  recall(key) {
    try {
      return localStorage.getItem(`cfscope.${key}`) ?? '';
    } catch {
      return '';
    }
  }

  pageAddress() {
    return location.href;
  }

  hasManual() {
    return Boolean(manualLink());
  }

  openManual() {
    open(manualLink()?.href, '_blank', 'noopener');
  }
}
