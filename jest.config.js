const transform = {
  "^.+\\.tsx?$": ["@swc/jest", { jsc: { parser: { syntax: "typescript" }, target: "es2022" } }],
};

module.exports = {
  projects: [{ displayName: "unit", transform, testMatch: ["<rootDir>/test/unit/**/*.test.ts"] }],
};
