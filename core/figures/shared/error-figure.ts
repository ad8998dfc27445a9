import type { RepGridError } from "../../grid/errors.js";
import { located } from "../../grid/faults.js";
import type { Language } from "../../text/language.js";
import { msg, type Text, type Value } from "../../text/message.js";
import { frame } from "./frame.js";
import { drawText, textBlock } from "./text.js";
import { THEMES } from "./themes.js";

const WIDTH = 560;
const MOST_PROBLEMS = 5;

/** Whether a text has a message somewhere in it. */
function contains(text: Value, part: Text): boolean {
  if (text === part) return true;
  if (typeof text !== "object") return false;
  const inner = "items" in text ? text.items : "values" in text ? Object.values(text.values) : [];
  return inner.some((each) => contains(each, part));
}

/** An error as a picture, for an `<img>` that would otherwise show only a broken icon. */
export function drawError({ text: { detail, problems } }: RepGridError<number>, language: Language): string {
  const { format } = language;
  const others = problems.filter(({ message }) => !contains(detail, message));
  const paragraphs = [detail, ...others.slice(0, MOST_PROBLEMS).map(located)].map(format);
  if (others.length > MOST_PROBLEMS)
    paragraphs.push(format(msg("And {count} more.", { count: others.length - MOST_PROBLEMS })));
  let height = 0;
  const body = paragraphs.map((paragraph) => {
    const block = textBlock(paragraph, { size: 14 }, WIDTH);
    const y = height && height + 8;
    height = y + block.height;
    return drawText(block, { x: 0, y });
  });
  const heading = msg("This figure could not be drawn");
  return frame(
    { name: heading, heading, description: detail, body, bounds: { x: 0, y: 0, width: WIDTH, height } },
    { theme: "light", borderColor: THEMES.light.negative },
    language,
  );
}
