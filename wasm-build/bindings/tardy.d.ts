/** Emscripten's loader. The functions on the module it gives are listed in `../protocol.ts`. */
export default function createModule(settings: {
  instantiateWasm(
    imports: WebAssembly.Imports,
    receive: (instance: WebAssembly.Instance) => void,
  ): WebAssembly.Exports;
  print(text: string): void;
  printErr(text: string): void;
}): Promise<{ HEAPU8: Uint8Array }>;
