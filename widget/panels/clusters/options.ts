import { msg } from "../../../core/text/message.js";
import { HEADING } from "../../parts/option-controls.js";
import { DISTANCE } from "../distance-labels.js";

export const OPTION_WORDS = {
  title: HEADING,
  distance: DISTANCE,
  linkage: [
    msg("Linkage"),
    msg("How clusters are joined."),
    {
      "ward.D": msg("Ward"),
      "ward.D2": msg("Ward, squared (D2)"),
      single: msg("Single"),
      complete: msg("Complete"),
      average: msg("Average"),
      mcquitty: msg("McQuitty"),
      median: msg("Median"),
      centroid: msg("Centroid"),
      none: msg("None"),
    },
  ],
  align: [msg("Align constructs"), msg("Reverse a construct if that brings it closer to the others.")],
  p: [msg("Minkowski power"), msg("1 is Manhattan, 2 is Euclidean.")],
  cut: [msg("Cut into"), msg("Colours that many clusters.")],
  along: [
    msg("Trees for"),
    msg("The other side keeps its order."),
    { both: msg("Both"), constructs: msg("Constructs"), elements: msg("Elements") },
  ],
} as const;
