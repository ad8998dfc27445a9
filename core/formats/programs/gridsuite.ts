// GridSuite: XML with lists of elements, constructs and ratings.

import { badGrid } from "../../grid/faults.js";
import { msg, verbatim } from "../../text/message.js";
import { hasRoot, walkXml } from "../containers/xml.js";
import { readCellNumber } from "../draft/cells.js";
import type { Draft } from "../draft/draft.js";
import { atLine } from "../read/places.js";
import { KeyedGrid, type Label } from "./keyed-grid.js";

export function readGridSuite(xml: string): Draft {
  if (!hasRoot(xml, "grid"))
    throw badGrid(
      atLine(1),
      msg("A file of GridSuite starts with the XML tag {tag}, and this one does not.", { tag: verbatim("<grid>") }),
    );
  const grid = new KeyedGrid();
  const [name, topic] = [{ text: "" }, { text: "" }];
  let scale: Draft["scale"];
  let poles: Label[] = [];
  // For each open tag, where its own text goes. That of a comment inside it goes nowhere.
  const targets: (Label | undefined)[] = [];
  const path: string[] = [];
  walkXml(xml, {
    open(tagAsWritten, { id = "", con_id = "", ele_id = "", min = "", max = "" }, line) {
      const [parent, tag] = [path.at(-1), tagAsWritten.toLowerCase()];
      let target: Label | undefined;
      if (tag === "element") target = grid.addElement(id, line);
      else if (tag === "construct") poles = [...grid.addConstruct(id, line)];
      else if (tag === "pole") target = poles.shift();
      else if (tag === "rating") target = grid.addRating(con_id, ele_id, line);
      else if (tag === "ratings")
        scale = { min: readCellNumber(min.trim()), max: readCellNumber(max.trim()), where: atLine(line) };
      else if (parent === "header") target = tag === "name" ? name : tag === "topic" ? topic : undefined;
      path.push(tag);
      targets.push(target);
    },
    text(text) {
      const target = targets.at(-1);
      if (target) target.text += text;
    },
    close() {
      path.pop();
      targets.pop();
    },
  });
  return grid.finish(name.text.trim() || topic.text, scale);
}
