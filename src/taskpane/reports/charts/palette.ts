import type { ScaleOptions } from "chart.js";

export interface Palette {
  readonly text: string;
  readonly grid: string;
  readonly series: readonly string[];
}

// A canvas cannot read the theme's CSS variables.
const LIGHT: Palette = { text: "#424242", grid: "#E0E0E0", series: ["#0F6CBD", "#C2560C", "#107C5A", "#9A3F9E"] };
const DARK: Palette = { text: "#D6D6D6", grid: "#474747", series: ["#62ABF5", "#F7A35C", "#5CCFA5", "#DF9BE3"] };

export function paletteFor(dark: boolean): Palette {
  return dark ? DARK : LIGHT;
}

export function axis(
  { text, grid }: Palette,
  title?: string,
): Pick<ScaleOptions<"linear">, "grid" | "title"> & {
  ticks: { color: string; maxTicksLimit: number; maxRotation: number };
} {
  return {
    grid: { color: grid },
    ticks: { color: text, maxTicksLimit: 6, maxRotation: 0 },
    title: { display: title !== undefined, text: title, color: text },
  };
}
