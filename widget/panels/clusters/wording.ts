import { WORDS } from "../../wording.js";

export const OPTION_WORDS = {
  title: WORDS.shell.heading,
  distance: ["Distance", "How difference is measured."],
  linkage: [
    "Linkage",
    "How clusters are joined.",
    { "ward.D": "Ward", "ward.D2": "Ward, squared (D2)", mcquitty: "McQuitty" },
  ],
  align: ["Align constructs", "Reverse a construct if that brings it closer to the others."],
  p: ["Minkowski power", "1 is Manhattan, 2 is Euclidean."],
  cut: ["Cut into", "Colours that many clusters."],
  along: ["Trees for", "The other side keeps its order."],
} as const;

export type OptionName = keyof typeof OPTION_WORDS;

export const CLUSTER_WORDS = {
  figures: { bertin: "Bertin display", cluster: "Trees only" },
  guide: [
    "Rows and columns are reordered so that similar ones lie side by side. Blocks of one shade are elements that are seen alike on several constructs.",
    "In a tree, the sooner two branches join, the more alike they are. Neighbours on different branches need not be alike.",
    "Trees depend on the distance and the linkage. Trust the clusters that survive a change of both.",
  ],
} as const;
