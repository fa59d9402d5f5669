// What the bundler supplies.
declare module 'cfscope-runtime' {
  type Receive = (instance: WebAssembly.Instance, module: WebAssembly.Module) => void;
  export default function create(settings: {
    instantiateWasm(imports: WebAssembly.Imports, receive: Receive): object;
  }): Promise<unknown>;
}
declare module 'cfscope-wasm' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
