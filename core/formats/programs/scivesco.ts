// sci:vesco: XML with a turn of the interview for each construct, which says how far each element fits each pole.

import { badGrid } from "../../grid/faults.js";
import { FILE } from "../../grid/place.js";
import { msg, verbatim } from "../../text/message.js";
import { hasRoot, walkXml } from "../containers/xml.js";
import { readCellNumber } from "../draft/cells.js";
import type { Draft } from "../draft/draft.js";
import { atLine } from "../read/places.js";
import { KeyedGrid, type Label } from "./keyed-grid.js";

const TETRALEMMA = msg(
  "This interview used tetralemma ratings, in which an element may fit both poles or neither. They are not bipolar, so they cannot be read as a grid. Use sci:vesco's scale ratings.",
);

/** A share of the right pole as a rating from 0 to 10, without the noise of the multiplication. */
function ratingText(value: string): string {
  const share = readCellNumber(value.trim());
  return share === undefined ? value : String(Number((10 * share).toPrecision(15)));
}

export function readScivesco(xml: string): Draft {
  if (!hasRoot(xml, "scivesco"))
    throw badGrid(
      atLine(1),
      msg("A file of sci:vesco starts with the XML tag {tag}, and this one does not.", { tag: verbatim("<Scivesco>") }),
    );
  const grid = new KeyedGrid();
  const path: string[] = [];
  let [topic, turn] = ["", 0];
  let [element, target]: (Label | undefined)[] = [];
  let poles: readonly Label[] = [];
  walkXml(xml, {
    open(tagAsWritten, { Id = "", ElementId = "", Value = "", Default = "", Topic = "" }, line) {
      const [parent, tag] = [path.at(-1), tagAsWritten.toLowerCase()];
      target = undefined;
      if (tag === "ratingtype" && /tetralemma/i.test(Default)) throw badGrid(atLine(line), TETRALEMMA, "not-bipolar");
      if (tag === "interviewsettingdata") topic = Topic;
      else if (tag === "element") element = parent === "elementscollection" ? grid.addElement(Id, line) : undefined;
      else if (tag === "name" && parent === "element") target = element;
      else if (tag === "interviewresultturn") poles = grid.addConstruct(String(++turn), line);
      else if (tag === "pole1" || tag === "pole2") target = poles[tag === "pole1" ? 0 : 1];
      else if (tag === "rating" && parent === "ratingpole2")
        grid.addRating(String(turn), ElementId, line).text = ratingText(Value);
      path.push(tag);
    },
    text(text) {
      if (target) target.text += text;
    },
    close() {
      target = undefined;
      path.pop();
    },
  });
  return grid.finish(topic, { min: 0, max: 10, where: FILE });
}
