import { selfSentences } from "../../analysis/self/sentences.js";
import { drawSelf } from "../../figures/self/draw-self.js";
import { at } from "../../grid/at.js";
import { selfSummaryTable } from "../../tables/self-summary.js";
import { msg, sentences } from "../../text/message.js";
import type { Analyses } from "../analyses.js";
import { heading, paragraph, type Section, sectionLeftOut, tableBlock } from "../content.js";
import { figure } from "./figure.js";

/** The figure that goes with each of the result's three questions. */
const FIGURES = [
  ["profile", msg("Self, ideal and others on each construct")],
  ["identity", msg("The self-identity plot")],
  ["dilemmas", msg("Implicative dilemmas")],
] as const;

/** The section on the self, for a grid whose self and ideal are known. */
export function selfSections({ self, settings: { theme }, language }: Analyses): Section[] {
  if (!self) return [];
  const named = { id: "self", name: msg("Self"), title: msg("The self and the ideal") };
  const { value, error } = self;
  if (!value) return [{ ...named, blocks: [sectionLeftOut(error)] }];
  const answers = selfSentences(value).flatMap(({ question, answer }, i) => {
    const [name, title] = at(FIGURES, i);
    const drawn = figure(title, `self.svg?figure=${name}`, () => drawSelf(value, { figure: name, theme }, language));
    return [heading(question), paragraph(sentences(...answer)), drawn];
  });
  const blocks = [
    paragraph(
      msg("These sentences speak to the person who gave the ratings. They describe the grid, and are no diagnosis."),
    ),
    ...answers,
    tableBlock(selfSummaryTable(value)),
  ];
  return [{ ...named, blocks }];
}
