import { html, nothing } from "lit";
import { isRatingGrid, type Relation, relationNamed } from "../../../core/analysis/cliques/relation.js";
import { type Message, msg, sentences } from "../../../core/text/message.js";
import { button, type Content } from "../../parts/controls.js";
import { t } from "../../parts/text.js";
import type { Session } from "../../session.js";
import { gridOf, type Id } from "../../state/model.js";
import { optionOf } from "../../state/options.js";

export function relationIn({ model }: Session, id?: Id): Relation {
  return relationNamed(optionOf(model, "cliques", "relation", id));
}

/** One line that says how the constructs of these grids are related, and offers the other way where there is a choice. */
export function relationLine(session: Session, ids: readonly Id[]): Content {
  const correlated = ids.filter((id) => relationIn(session, id) === "correlation");
  const split = ids.filter((id) => {
    const grid = gridOf(session.model, id);
    return grid && !correlated.includes(id) && isRatingGrid(grid);
  });
  if (correlated.length + split.length === 0) return nothing;
  const offer = (grids: readonly Id[], relation: Relation, label: Message): Content => {
    const take = (): void => {
      session.dispatch({ type: "relate", grids, relation });
      session.show({ clique: "" });
    };
    return grids.length > 0 ? button(label, take, { kind: "quiet" }) : nothing;
  };
  const [count, isOne] = [correlated.length, ids.length === 1];
  const text =
    count === 0
      ? msg("Constructs are related by matches, as the method’s authors do it.")
      : count === ids.length
        ? msg("Constructs are related by correlation, our variant for rating scales.")
        : msg("In {count} of the {all} grids, constructs are related by correlation, our variant for rating scales.", {
            count,
            all: ids.length,
          });
  const isInVain = count === 0 && "min-correlation" in session.model.view.page;
  // One button serves a lone grid both ways, so that it keeps the keyboard's focus.
  const offers = isOne
    ? offer(
        ids,
        count ? "matches" : "correlation",
        count ? msg("Use the authors’ method (matches)") : msg("Try correlation"),
      )
    : [
        offer(correlated, "matches", msg("Use the authors’ method (matches) in all")),
        offer(split, "correlation", msg("Use correlation in all rating grids")),
      ];
  return html`<div class="row offer"><small>${t(sentences(text, isInVain && msg("The page’s min-correlation counts only with correlation.")))}</small><span class="row screen-only">${offers}</span></div>`;
}
