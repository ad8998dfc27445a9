import * as z from "zod/mini";
import type { CliqueResult } from "../../analysis/cliques/find-cliques.js";
import { LIMITS } from "../../grid/limits.js";
import { choice, integer } from "../../options/kinds.js";
import { resolveOptions } from "../../options/resolve.js";
import { ENGLISH, type Language } from "../../text/language.js";
import { msg } from "../../text/message.js";
import { availableWidth, frame } from "../shared/frame.js";
import { drawText, textBlock } from "../shared/text.js";
import { drawCliqueMatrix } from "./matrix/draw-matrix.js";
import { diagramOptions } from "./network/diagram-options.js";
import { drawNetwork } from "./network/draw-network.js";
import { drawOneClique } from "./one-clique/draw-one-clique.js";

/** The options of the three figures of cliques. */
export const cliqueFigureOptions = z.object({
  figure: choice(
    "`network`: the constructs with their relations and an outline round each clique. `matrix`: which construct is in which clique, for when the network is crowded. `clique`: one clique with the ratings that it rests on.",
    ["network", "matrix", "clique"],
  ).default("network"),
  clique: integer("With `figure=clique`, the number of the clique to draw.", { min: 1, max: LIMITS.cliques }).default(
    1,
  ),
  ...diagramOptions.shape,
});

export type CliqueFigureOptions = z.input<typeof cliqueFigureOptions>;

/** Lines of this width are easy to read. */
const NOTICE_WIDTH = 440;

/** The network, the matrix or one clique, as `figure` says. */
export function drawCliques(
  result: CliqueResult,
  options: CliqueFigureOptions = {},
  language: Language = ENGLISH,
): string {
  const { figure, clique, ...settings } = resolveOptions(cliqueFigureOptions, options);
  if (figure === "network") return drawNetwork(result, options, language);
  const none = result.warnings.find(({ code }) => code === "no-cliques");
  if (!none)
    return figure === "matrix"
      ? drawCliqueMatrix(result, settings, language)
      : drawOneClique(result, clique, settings, language);
  const description = none.plain ?? none.message;
  const width = Math.min(NOTICE_WIDTH, availableWidth(settings));
  const notice = textBlock(language.format(description), { size: 14 }, width);
  const bounds = { x: 0, y: 0, width, height: notice.height };
  const heading = msg("No cliques");
  return frame({ name: heading, heading, description, body: drawText(notice, bounds), bounds }, settings, language);
}
