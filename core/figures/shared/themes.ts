/** The colours of a figure. Every colour but `rule`, `surface` and `shades` can be read as text on `background`. */
export interface Theme {
  readonly background: string;
  /** Text and main marks. */
  readonly ink: string;
  /** Captions, axes and other secondary text. */
  readonly muted: string;
  /** Grid lines and frames. */
  readonly rule: string;
  /** A panel or box that stands slightly off the background. */
  readonly surface: string;
  readonly positive: string;
  readonly negative: string;
  /** The preferred pole of a construct, and the one opposite it. */
  readonly preferred: string;
  readonly unpreferred: string;
  readonly highlight: string;
  /** For cliques, clusters and groups, in order of use. */
  readonly palette: readonly string[];
  /** A ramp from the left pole to the right. */
  readonly shades: readonly [string, string];
}

export const THEME_NAMES = ["light", "dark", "print"] as const;

export type ThemeName = (typeof THEME_NAMES)[number];

export const THEMES: Readonly<Record<ThemeName, Theme>> = {
  light: {
    background: "#ffffff",
    ink: "#1c2430",
    muted: "#586374",
    rule: "#d3d9e1",
    surface: "#f4f6f9",
    positive: "#5d6b7e",
    negative: "#c2362b",
    preferred: "#0b6e4f",
    unpreferred: "#9a4a1c",
    highlight: "#b3246f",
    palette: [
      "#1f6cb5",
      "#bd5a00",
      "#12805c",
      "#8a4bb8",
      "#c2366b",
      "#0b7c8f",
      "#857000",
      "#5460d4",
      "#8c5a3c",
      "#547d1c",
    ],
    shades: ["#f3f7fb", "#143d66"],
  },
  dark: {
    background: "#14181f",
    ink: "#e9edf3",
    muted: "#a4aebd",
    rule: "#3a4351",
    surface: "#1f252f",
    positive: "#9aa7b8",
    negative: "#ff8577",
    preferred: "#62d6a8",
    unpreferred: "#f0ab7d",
    highlight: "#ff8ac6",
    palette: [
      "#6db3f5",
      "#ffa552",
      "#4fcf9f",
      "#c49af0",
      "#ff87b0",
      "#4fc9dd",
      "#dcc44d",
      "#9aa3ff",
      "#d3a283",
      "#a3d160",
    ],
    shades: ["#1d2836", "#bcdcfb"],
  },
  print: {
    background: "#ffffff",
    ink: "#000000",
    muted: "#484848",
    rule: "#c4c4c4",
    surface: "#f3f3f3",
    positive: "#6a6a6a",
    negative: "#000000",
    preferred: "#000000",
    unpreferred: "#484848",
    highlight: "#000000",
    palette: ["#000000", "#6e6e6e", "#383838"],
    shades: ["#ffffff", "#1e1e1e"],
  },
};

/** The colour of the clique, cluster or group at an index; the palette repeats. */
export function paletteColor({ palette, ink }: Theme, index: number): string {
  return palette[index % palette.length] ?? ink;
}
