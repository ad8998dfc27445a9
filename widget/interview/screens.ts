import type { Text } from "../../core/text/message.js";
import type { Content } from "../parts/controls.js";
import { elicitScreen, inviteScreen, oppositeScreen } from "./eliciting.js";
import { elementsScreen, topicScreen } from "./opening.js";
import { rateElementScreen, rateScreen } from "./rating.js";
import { editScreen, reviewScreen } from "./review.js";
import type { Asking, Screen } from "./screen.js";
import { INTERVIEW_WORDS } from "./wording.js";

/** The screen for the present step. `privacy` says where the answers go, and `finished` what to do at the end. */
export function screenOf(asking: Asking, privacy: Text, finished: Content): Screen {
  const { step } = asking.interview;
  switch (step.kind) {
    case "topic":
      return topicScreen(asking, privacy);
    case "elements":
      return elementsScreen(asking);
    case "elicit":
      return elicitScreen(asking, step.round);
    case "opposite":
      return oppositeScreen(asking, step.round);
    case "rate":
      return rateScreen(asking, step.round);
    case "invite":
      return inviteScreen(asking, step.round);
    case "rate-new":
    case "rate-element":
      return rateElementScreen(asking);
    case "review":
      return reviewScreen(asking);
    case "edit":
      return editScreen(asking, step.round);
    case "done":
      return { question: INTERVIEW_WORDS.done.thanks, body: finished };
  }
}
