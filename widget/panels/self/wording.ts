import { WORDS } from "../../wording.js";

export const OPTION_WORDS = {
  figure: [WORDS.shell.display[0], undefined, { identity: "Self-identity plot" }],
  title: WORDS.shell.heading,
  "dilemma-rule": [
    "Rule for dilemmas",
    "What counts as a wish for change.",
    { difference: "A large difference", sides: "Opposite sides" },
  ],
  "discrepant-from": ["Discrepant from", "The smallest gap that is a wish for change."],
  "congruent-within": ["Congruent within", "The largest gap that is none."],
  "min-r": ["Smallest correlation", "How strong a link makes a dilemma."],
  others: ["Others", "By number, such as 3,5-8. Default: all the rest."],
} as const;

export const SELF_WORDS = {
  self: ["Self", "The person as they are now."],
  ideal: ["Ideal", "As they would like to be."],
  unchosen: "Choose…",
  ask: "Which element is the person as they are now, and which as they would like to be? Choose both above. This tab then shows how far apart they are, and what might make change hard.",
  likely: (self: string, ideal: string): string => `Use “${self}” and “${ideal}”`,
  numbers: "Distances and indices",
  columns: ["Figure", "Value"],
  guide: [
    "The self-identity plot places everyone by their distance from the self and from the ideal. The profile shows where the self and the ideal differ most.",
    "A dilemma is a wished-for change that, in this person’s ratings, goes with losing something that they value.",
    "The sentences describe the ratings, and are no diagnosis. Ask the person whether they fit.",
  ],
} as const;
