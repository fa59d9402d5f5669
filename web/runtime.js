// Starts the C++ code that Emscripten has compiled, from WebAssembly bytes that are already in memory.
import create from 'cfscope-runtime';

/**
 * Returns a promise of the object that holds the C++ bindings. The bytes are passed through the instantiateWasm hook,
 * because that is the only way that works in every version of Emscripten.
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
