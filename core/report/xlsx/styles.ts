import type { Style } from "exceljs";
import type { PrintedColumn } from "../print-table.js";

export type TextLook = "title" | "heading" | "paragraph" | "note" | "notice" | "quotation";

/** How a table's cell differs from the others of its column. */
export interface CellLook {
  readonly head?: boolean;
  readonly bold?: boolean;
  readonly isText: boolean;
  readonly fill?: string | undefined;
  /** Whether it starts a group of rows. */
  readonly ruled?: boolean;
}

/** The font whose widths we know, so that rows can be given the height that their text needs. */
const FONT = { name: "Arial", size: 10 };
const RULE = { style: "thin", color: { argb: "FFD0D7DE" } } as const;
const GROUP_RULE = { style: "thin", color: { argb: "FF586374" } } as const;
const HEAD_FILL = "#dde7f3";

const NUMBER_FORMATS: Readonly<Record<PrintedColumn["format"], string>> = {
  plain: "General",
  tenths: "0.0",
  hundredths: "0.00",
  thousandths: "0.000",
  correlation: "0.00",
  percent: '[=0]0.0%;[<0.001]"< 0.1%";0.0%',
};

function solid(color: string): Style["fill"] {
  return { type: "pattern", pattern: "solid", fgColor: { argb: `FF${color.slice(1).toUpperCase()}` } };
}

export function textStyle(look: TextLook): Partial<Style> {
  const fonts = {
    title: { size: 15, bold: true },
    heading: { size: 11, bold: true },
    note: { color: { argb: "FF586374" } },
    paragraph: {},
    notice: {},
    quotation: {},
  };
  const panel = look === "notice" || look === "quotation";
  return {
    font: { ...FONT, ...fonts[look] },
    alignment: { vertical: panel ? "middle" : "top", horizontal: "left", wrapText: true, indent: panel ? 1 : 0 },
    ...(panel && { fill: solid("#f4f6f9") }),
  };
}

/** Gives the style of a table's cell. exceljs remembers a style by its object, so equal cells get the same one. */
export function cellStyler(): (column: PrintedColumn, look: CellLook) => Partial<Style> {
  const known = new Map<string, Partial<Style>>();
  return ({ role, format }, { head, bold = head, isText, fill = head ? HEAD_FILL : undefined, ruled }) => {
    const numFmt = isText ? "@" : NUMBER_FORMATS[head ? "plain" : format];
    const key = `${role} ${numFmt} ${bold} ${fill} ${ruled}`;
    const style = known.get(key) ?? {
      numFmt,
      font: { ...FONT, bold },
      alignment: {
        horizontal: role === "text" ? "left" : role === "cell" ? "center" : "right",
        vertical: "middle",
        wrapText: isText,
        indent: role === "text" ? 1 : 0,
      },
      border: { top: ruled ? GROUP_RULE : RULE, bottom: RULE, left: RULE, right: RULE },
      ...(fill && { fill: solid(fill) }),
    };
    known.set(key, style);
    return style;
  };
}
