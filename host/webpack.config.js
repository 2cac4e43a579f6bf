const path = require("node:path");

const build = path.resolve(__dirname, "../build");

// The host is never shipped, so nothing is spent on making it small.
function bundle(name, settings) {
  return {
    name,
    mode: "none",
    context: __dirname,
    resolve: { extensions: [".ts", ".js"] },
    module: {
      rules: [
        {
          test: /\.ts$/,
          loader: "swc-loader",
          options: { jsc: { parser: { syntax: "typescript" }, target: "es2022" } },
        },
      ],
    },
    optimization: { nodeEnv: "production", sideEffects: true },
    cache: {
      type: "filesystem",
      cacheDirectory: path.join(build, "cache/host"),
      buildDependencies: { config: [__filename] },
    },
    stats: "errors-warnings",
    ...settings,
  };
}

module.exports = [
  bundle("page", {
    entry: { page: "./page/main.ts" },
    output: { path: path.join(build, "host/page"), publicPath: "/host/", clean: true },
  }),
  bundle("server", {
    target: "node",
    entry: { serve: "./server/serve.ts" },
    output: { path: path.join(build, "host") },
  }),
];
