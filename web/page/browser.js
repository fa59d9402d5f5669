// The browser's services that the C++ side uses: the clipboard, files, storage and full screen.

/** Returns the page's <link> to the manual. The page on the web site has one, but the stand-alone file does not. */
const manualLink = () => /** @type {HTMLLinkElement | null} */ (document.querySelector('link[rel="help"]'));

/** PageHost in bindings.cpp calls the methods of this class, and main.js sets its three callbacks. */
export class Browser {
  /** @type {(files: File[]) => void} */
  onFiles = () => {};
  /** @type {(message: string) => void} */
  onError = () => {};
  /** Called when the user leaves full screen through the browser, as with Escape, rather than through cfscope. */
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
    // Try execCommand first: it works during any click, even over http. navigator.clipboard is only the fallback,
    // because it needs permission.
    /** @param {ClipboardEvent} event */
    const supply = (event) => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    };
    // Safari copies only while something is selected, so select a hidden paragraph.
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
      .catch(() => this.onError('The browser did not allow copying.'));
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
    // A sandbox blocks downloads silently, and the page cannot always tell that it is in one. So say that the file was
    // saved only if the page is not in an iframe and shows no sign of a sandbox.
    const sure = window.top === window && (window.origin !== 'null' || location.protocol === 'file:');
    return sure
      ? `Saved ${name} with your downloads.`
      : `If ${name} is not with your downloads, this site blocks them. Open cfscope in its own tab and save again.`;
  }

  pickFile() {
    const input = document.createElement('input');
    input.type = 'file';
    input.multiple = true;
    input.addEventListener('change', () => this.onFiles([...(input.files ?? [])]));
    input.click();
  }

  /**
   * Enters or leaves full screen. A refusal by the browser is ignored, so present mode then runs in the window.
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
