// Reads what a module's JavaScript glue knows of it, so that the glue itself need not ship.

/** The first group that `pattern` matches in a library's glue. */
export function find(glue, pattern) {
  const match = pattern.exec(glue);
  if (!match) throw new Error(`a library has changed: its glue no longer matches ${pattern}`);
  return match[1];
}

/** Which of the functions in src/instance.ts stands in for one of Emscripten's. */
function roleOf(name) {
  if (name.startsWith("invoke_")) return "invoke";
  if (name === "__emscripten_memcpy_js") return "copy";
  if (name === "_emscripten_resize_heap") return "grow";
  if (name === "__emval_call") return "callJavaScript";
  if (name === "__embind_register_function") return "registerFunction";
  // Start-up registers the types of the binding, which we do not use.
  return /^__(embind|emval)_/.test(name) ? "ignore" : "fail";
}

/** The `ModuleNames` of a module, whose imports and exports have short names that only its glue explains. */
export function namesIn(glue) {
  const imports = find(glue, /var wasmImports=\{([^}]+)\}/).split(",");
  const exported = (name) => find(glue, new RegExp(String.raw`\b${name}=wasmExports\["(\w+)"\]`));
  return {
    imports: Object.fromEntries(imports.map((entry) => entry.split(":")).map(([short, name]) => [short, roleOf(name)])),
    exports: {
      memory: exported("wasmMemory"),
      table: exported("wasmTable"),
      initialize: exported("___wasm_call_ctors"),
      malloc: exported("_malloc"),
      free: exported("_free"),
    },
  };
}
