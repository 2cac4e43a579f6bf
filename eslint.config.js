const js = require("@eslint/js");
const officeAddins = require("eslint-plugin-office-addins");
const reactHooks = require("eslint-plugin-react-hooks");
const globals = require("globals");
const typescript = require("typescript-eslint");

// Innermost first. A layer may import those before it, and the messages.
const INNER_LAYERS = ["engine", "tariffs", "input", "reports", "workbook"];
const DOORS = ["functions", "taskpane", "cli"];

function forbidImports(layer, folders) {
  const group = [...folders, "host"].map((folder) => `**/../${folder}/**`);
  const message = `src/${layer} may not import this layer: see docs/architecture.md.`;
  return {
    files: [`src/${layer}/**`],
    rules: { "no-restricted-imports": ["error", { patterns: [{ group, message }] }] },
  };
}

const layering = [
  forbidImports("engine", [...INNER_LAYERS.slice(1), ...DOORS, "messages"]),
  forbidImports("messages", [...INNER_LAYERS.slice(1), ...DOORS]),
  ...INNER_LAYERS.slice(1).map((layer, index) => forbidImports(layer, [...INNER_LAYERS.slice(index + 2), ...DOORS])),
  ...DOORS.map((door) =>
    forbidImports(
      door,
      DOORS.filter((other) => other !== door),
    ),
  ),
];

module.exports = typescript.config(
  { ignores: ["dist", "build", "coverage"] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { eqeqeq: "error", "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }] },
  },
  { files: ["**/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["{src,host,scripts}/**/*.{ts,tsx}"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["test/**", "bench/**"],
    languageOptions: { globals: globals.jest },
    rules: { "@typescript-eslint/no-non-null-assertion": "off" },
  },
  {
    files: ["src/**"],
    ignores: ["src/workbook/**"],
    rules: { "no-restricted-globals": ["error", { name: "Excel", message: "Only src/workbook calls the Excel API." }] },
  },
  {
    files: ["src/workbook/**"],
    plugins: { "office-addins": officeAddins },
    rules: { "office-addins/no-empty-load": "error", "office-addins/test-for-null-using-isNullObject": "error" },
  },
  {
    files: ["src/taskpane/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  ...layering,
);
