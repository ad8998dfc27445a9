import * as z from "zod/mini";
import type { SelfAnalysis } from "../../analysis/self/result.js";
import { choice } from "../../options/kinds.js";
import { resolveOptions } from "../../options/resolve.js";
import { ENGLISH, type Language } from "../../text/language.js";
import { listed, msg, sentences } from "../../text/message.js";
import { figureOptions } from "../shared/figure-options.js";
import { availableWidth, frame, themeOf } from "../shared/frame.js";
import { dilemmasFigure } from "./dilemmas.js";
import { identityFigure } from "./identity.js";
import { profileFigure } from "./profile.js";

export const selfFigureOptions = z.object({
  figure: choice(
    "`identity` places each element by its distances from the self and the ideal; `profile` shows self, ideal and average other on each construct; `dilemmas` shows what each wished-for change might cost.",
    ["identity", "profile", "dilemmas"],
  ).default("identity"),
  ...figureOptions.shape,
});

export type SelfFigureOptions = z.input<typeof selfFigureOptions>;

const FIGURES = { identity: identityFigure, profile: profileFigure, dilemmas: dilemmasFigure };

/** One of the three figures of the self, as SVG. */
export function drawSelf(result: SelfAnalysis, options: SelfFigureOptions = {}, language: Language = ENGLISH): string {
  const settings = resolveOptions(selfFigureOptions, options);
  const figure = FIGURES[settings.figure](result, availableWidth(settings), themeOf(settings), language);
  const leftOut = result.constructs.flatMap(({ kind }, i) => (kind ? [] : [i + 1]));
  const caption = sentences(
    figure.caption,
    leftOut.length > 0 &&
      msg(
        "Left out, because the self or the ideal is not rated: {count, plural, one {construct} other {constructs}} {numbers}.",
        { count: leftOut.length, numbers: listed(leftOut) },
      ),
    result.warnings.some(({ code }) => code === "self-gaps") &&
      msg("Where others have gaps, their remaining ratings are used."),
  );
  return frame({ ...figure, caption }, settings, language);
}
