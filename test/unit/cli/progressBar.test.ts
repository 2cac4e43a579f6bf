import { progressBar } from "../../../src/cli/billing/progressBar";

function drawnOn(isTTY) {
  const written = [];
  const bar = progressBar({ isTTY, write: (text) => written.push(text) });
  [0.5, 0.501, 1].forEach(bar.show);
  bar.clear();
  return written;
}

test("the progress bar is drawn once for each percentage and then erased, on a terminal only", () => {
  expect(drawnOn(true)).toEqual([
    `\r[${"#".repeat(15)}${"-".repeat(15)}] 50%`,
    `\r[${"#".repeat(30)}] 100%`,
    "\r\x1b[K",
  ]);
  expect(drawnOn(false)).toEqual([]);
});
