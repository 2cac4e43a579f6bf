const WIDTH = 30;

export interface ProgressBar {
  readonly show: (fraction: number) => void;
  readonly clear: () => void;
}

/** Drawn on a terminal only, and only when the whole percentage changes. */
export function progressBar(stream: Pick<NodeJS.WriteStream, "isTTY" | "write">): ProgressBar {
  let shown: number | undefined;
  return {
    show: (fraction) => {
      const percent = Math.min(100, Math.floor(fraction * 100));
      if (!stream.isTTY || percent === shown) return;
      shown = percent;
      stream.write(`\r[${"#".repeat((percent * WIDTH) / 100).padEnd(WIDTH, "-")}] ${percent}%`);
    },
    clear: () => {
      if (shown !== undefined) stream.write("\r\x1b[K");
      shown = undefined;
    },
  };
}
