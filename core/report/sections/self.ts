import { criteriaText } from "../../analysis/self/sentences.js";
import { selfTable } from "../../analysis/self/tables.js";
import { drawSelf } from "../../figures/self/draw-self.js";
import { at } from "../../grid/at.js";
import type { Analyses } from "../analyses.js";
import { heading, notice, paragraph, plainTable, type Section } from "../content.js";
import { figure } from "./figure.js";

/** The figure that goes with each of the result's three questions. */
const FIGURES = [
  ["profile", "Self, ideal and others on each construct"],
  ["identity", "The self-identity plot"],
  ["dilemmas", "Implicative dilemmas"],
] as const;

/** The section on the self, for a grid whose self and ideal are known. */
export function selfSections({ self, settings: { theme } }: Analyses): Section[] {
  if (!self) return [];
  const named = { name: "Self", title: "The self and the ideal" };
  const { value, refusal } = self;
  if (!value) return [{ ...named, blocks: [notice(`Left out. ${refusal}`)] }];
  const answers = value.sentences.flatMap(({ question, answer }, i) => {
    const [name, title] = at(FIGURES, i);
    const drawn = figure(title, `self.svg?figure=${name}`, () => drawSelf(value, { figure: name, theme }));
    return [heading(question), paragraph(answer.join(" ")), drawn];
  });
  const blocks = [
    paragraph(
      "These sentences speak to the person who gave the ratings. They describe the grid, and are no diagnosis.",
    ),
    ...answers,
    plainTable("Distances and indices", selfTable(value, "summary"), criteriaText(value.options)),
  ];
  return [{ ...named, blocks }];
}
