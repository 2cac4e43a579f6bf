const { execSync } = require("node:child_process");

// The built and browser tests run what users get, so `npm test` builds it first.
module.exports = () => {
  if (!process.env.GASBILL_SKIP_BUILD) execSync("npm run build && npm run build:host", { stdio: "inherit" });
};
