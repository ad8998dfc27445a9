// R's write.table gives the column of row names no header, so every name stands one column too far left.
import type { Warning } from "../../../grid/findings.js";
import { msg } from "../../../text/message.js";
import type { Sheet } from "../../containers/sheet.js";
import { isNumber, keyword } from "../../draft/cells.js";
import { isCorner, namesRightPole } from "../detect/corners.js";
import { tallyColumns } from "../detect/profile.js";

/**
 * The sheet with its first line moved over the columns that it names, or `undefined` if it stands there already. A
 * header is also one cell short where it lacks its right corner or a name, so the columns must confirm the move.
 */
export function alignHeader(sheet: Sheet): { sheet: Sheet; warnings: Warning[] } | undefined {
  const [header] = sheet.rows;
  const width = sheet.columns.length;
  if (header?.fields !== width - 1 || sheet.columns.at(-1) !== width) return undefined;
  const [names, body] = [header.cells.slice(0, -1), sheet.rows.slice(1)];
  if (names.includes("") || body.some(({ fields }) => fields !== width)) return undefined;

  const [first = "", last = ""] = [names[0], names.at(-1)];
  const wordy = tallyColumns(body).map(({ rating, word }) => word > rating);
  const numbered = wordy[1] && body.every(({ cells }) => isNumber(cells[0] ?? ""));
  const endsInLabels = namesRightPole(last) || /^(groups?|preferred(pole)?)$/.test(keyword(last));
  const startsWithLabels = isCorner(first) || /^(elements?|names?)$/i.test(first);
  const named = startsWithLabels ? wordy[1] && (endsInLabels || !wordy.at(-1)) : endsInLabels || !wordy.at(-1);
  if (!numbered && !named) return undefined;
  const message = msg(
    "Line {number} has one cell fewer than the others, so its names were moved one column to the right, as R writes them. If a name is missing instead, add it.",
    { number: header.number },
  );
  return {
    sheet: { ...sheet, rows: [{ ...header, cells: ["", ...names], fields: width }, ...body] },
    warnings: numbered ? [] : [{ code: "short-rows", message }],
  };
}
