// Starts a compiled runtime from WebAssembly that is already in memory.
import create from 'cfscope-runtime';

/**
 * Of the ways to hand over the bytes, only instantiateWasm is open in every version of Emscripten.
 * @template Runtime
 * @param {BufferSource} bytes
 * @returns {Promise<Runtime>}
 */
export function startRuntime(bytes) {
  return new Promise((resolve, reject) => {
    create({
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(bytes, imports)
          .then(({ instance, module }) => receive(instance, module))
          .catch(reject);
        return {};
      },
    }).then((runtime) => resolve(/** @type {Runtime} */ (runtime)), reject);
  });
}
