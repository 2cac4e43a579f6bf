// Lets the benchmark use the browser tests' harness, which is TypeScript.
const { transformFileSync } = require("@swc/core");

require.extensions[".ts"] = (module, filename) => {
  const options = { jsc: { parser: { syntax: "typescript" }, target: "es2022" }, module: { type: "commonjs" } };
  module._compile(transformFileSync(filename, options).code, filename);
};
