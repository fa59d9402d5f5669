// What the bundler supplies.
declare module 'cfscope-runtime' {
  export default function create<Runtime>(settings: { wasmBinary: Uint8Array; canvas?: HTMLCanvasElement }): Promise<Runtime>;
}
declare module 'cfscope-wasm' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
