// Starts the engine. GLPK is a second file, which most visits never need: the engine has a
// placeholder for each of its functions, and the first call to one brings them all in.
import type createModule from './generated/tardy.js';

type Loaded = Awaited<ReturnType<typeof createModule>>;

/** `readGlpk` is called in the middle of a solve, so it has to be synchronous. */
export function loadEngine(
  create: typeof createModule,
  module: WebAssembly.Module,
  readGlpk: () => BufferSource,
): Promise<Loaded> {
  let primary: WebAssembly.Exports = {};

  function callGlpk(slot: number, args: unknown[]): unknown {
    // This overwrites every placeholder in the table.
    new WebAssembly.Instance(new WebAssembly.Module(readGlpk()), { primary });
    const table = Object.values(primary).find((value) => value instanceof WebAssembly.Table);
    return table?.get(slot)(...args);
  }

  const placeholder = new Proxy<WebAssembly.ModuleImports>(
    {},
    {
      get:
        (_, slot) =>
        (...args: unknown[]) =>
          callGlpk(Number(slot), args),
    },
  );

  return new Promise((resolve, reject) => {
    create({
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(module, { ...imports, placeholder })
          .then((instance) => {
            primary = instance.exports;
            receive(instance);
          })
          .catch(reject);
        return {};
      },
      print: () => undefined,
      printErr: () => undefined,
    }).then(resolve, reject);
  });
}
