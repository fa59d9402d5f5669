// The types of the functions that bindings.cpp offers to JavaScript, and of the JSON that describe() returns.

export interface Control {
  id: string;
  kind: 'button' | 'expression' | 'formula' | 'words' | 'paragraph' | 'text';
  label: string;
  box: [number, number, number, number];
  value: string;
  enabled: boolean;
  invalid: boolean;
  /** The name of the part of the screen that holds the control, such as "Result". */
  group: string;
  pressed?: boolean;
}

export interface Description {
  controls: Control[];
  zoom: number;
  dark: boolean;
  blanked: boolean;
  embedded: boolean;
  playing: boolean;
  dialog: string;
  reading: string;
  result: string;
  narration: string;
  lesson: string;
  alert: string;
  /** If present, the id of the control that should get the focus. An empty id takes the focus from all controls. */
  focus?: string;
}

export interface Page {
  work(): boolean;
  wantsFrame(): boolean;
  wake(): void;
  startGraphics(canvasSelector: string): void;
  stopGraphics(): void;
  draw(width: number, height: number, ratio: number): void;
  describe(): string;
  seeking(): boolean;
  frames(): number;
  link(): string;
  state(): string;
  inspect(): string;
  load(text: string): void;
  enter(text: string): void;
  refreshStored(): void;
  typed(): string;
  retype(id: string, text: string): void;
  seek(step: number): void;
  openLink(text: string): void;
  openFile(name: string, bytes: Uint8Array, several: boolean): void;
  complain(message: string): void;
  stopPresenting(): void;
  setPreferences(dark: boolean, reducedMotion: boolean): void;
  press(key: string, shift: boolean): boolean;
  activate(id: string): void;
  edit(id: string, text: string, submit: boolean): void;
  noteFocus(id: string): void;
  pinch(factor: number): void;
}

export interface Runtime {
  movePointer(x: number, y: number): void;
  setPointerDown(down: boolean): void;
  turnWheel(notches: number): void;
  Page: new (browser: object, lettering: object) => Page;
}
