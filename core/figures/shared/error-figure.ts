import type { Problem } from "../../grid/errors.js";
import { frame } from "./frame.js";
import { drawText, textBlock } from "./text.js";
import { THEMES } from "./themes.js";

const WIDTH = 560;
const MOST_PROBLEMS = 5;

/** A refusal as a picture, for an `<img>` that would otherwise show only a broken icon. */
export function drawMessage(detail: string, problems: readonly Problem[]): string {
  const others = problems.filter(({ message }) => !detail.includes(message));
  const paragraphs = [detail, ...others.slice(0, MOST_PROBLEMS).map(({ where, message }) => `${where}: ${message}`)];
  if (others.length > MOST_PROBLEMS) paragraphs.push(`And ${others.length - MOST_PROBLEMS} more.`);
  let height = 0;
  const body = paragraphs.map((paragraph) => {
    const block = textBlock(paragraph, { size: 14 }, WIDTH);
    const y = height && height + 8;
    height = y + block.height;
    return drawText(block, { x: 0, y });
  });
  const heading = "This figure could not be drawn";
  return frame(
    { name: heading, heading, description: detail, body, bounds: { x: 0, y: 0, width: WIDTH, height } },
    { theme: "light", borderColor: THEMES.light.negative },
  );
}
