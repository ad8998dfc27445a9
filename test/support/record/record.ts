// What the lines of test/snapshots are made of.

const NUMBER = /[-−]?\d+(\.\d+)?(e-\d+)?/g;
const COLOUR = /#[0-9a-f]{6}\b/gi;

/** Lists are broken into lines of about this length, so that a difference is easy to find. */
const LINE_LENGTH = 150;

/** The last digits of a number depend on the machine. Rounding twice keeps 0.21875 and 0.2187499… together. */
const round = (number) => Number(Number(number.toFixed(9)).toFixed(4)) + 0;

export const rounded = (text) => text.replace(/-?\d+(\.\d+)?e-\d+|-?\d+\.\d{5,}/g, (number) => String(round(+number)));

/** The numbers in a text. A colour counts as its three channels. */
export function numbersIn(text) {
  const spelled = text.replace(COLOUR, (colour) => Buffer.from(colour.slice(1), "hex").join(" "));
  return (spelled.match(NUMBER) ?? []).map((number) => Number(number.replace("−", "-")));
}

/** Stands for numbers that are too many to list. The tilt, their sum weighted from -1 to 1, shows a change of order. */
export function totals(numbers) {
  if (numbers.length === 0) return "no numbers";
  const sum = numbers.reduce((total, number) => total + number, 0);
  const tilt = numbers.reduce((total, number, i) => total + number * ((2 * i + 1) / numbers.length - 1), 0);
  return `${numbers.length} numbers, sum ${round(sum)}, tilt ${round(tilt)}`;
}

/** Each word and how often it occurs. */
export function counted(words) {
  const counts = new Map();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return [...counts].map(([word, count]) => `${count} ${word}`).join(", ");
}

/** Items side by side, on as many lines as they need. */
export function packed(items, between) {
  const lines = [];
  for (const item of items.map((each) => each.replaceAll("\n", "⏎"))) {
    if (lines.length && lines.at(-1).length + item.length < LINE_LENGTH) lines.push(lines.pop() + between + item);
    else lines.push(item);
  }
  return lines;
}

export const listing = (name, items) => packed(items, " | ").map((line, i) => (i ? `  ${line}` : `${name}: ${line}`));

export const indented = (lines) => lines.map((line) => `  ${line}`);

function labelsOf(subject) {
  const labels = (subject.grids ?? [subject]).flatMap(({ name, elements, constructs }) => [
    name ?? "",
    ...elements,
    ...constructs.flatMap(({ left, right }) => [left, right]),
  ]);
  return [...new Set(labels)].filter((label) => label.length > 1);
}

/** Remembers what one file of snapshots has said, so that it says nothing twice. */
export function newRecord() {
  const [places, said] = [new Map(), new Set()];
  const isNew = (key) => !said.has(key) && Boolean(said.add(key));
  let [labels, anyLabel] = [[], /(?!)/g];
  const numbered = (text) => text.replace(anyLabel, (label) => ` ${labels.indexOf(label) + 1} `);

  return {
    /** Names the grid or study that the next answers are about. */
    turnTo(subject) {
      labels = labelsOf(subject);
      const patterns = labels.toSorted((a, b) => b.length - a.length).map((label) => label.replace(/[^\w\s]/g, "\\$&"));
      anyLabel = new RegExp(`(?<![a-z])(?:${patterns.join("|")})(?![a-z])`, "g");
    },

    /** Where this content was first met, unless that is here. */
    earlier(content, place) {
      const first = places.get(content);
      if (!first) places.set(content, place);
      return first;
    },

    unseen: (items) => items.filter(isNew),

    /** Stands for a text that is too long to give. A label counts as its number, so that their order shows. */
    measured(text) {
      const rest = numbered(text);
      return `${rest.replace(NUMBER, "").replace(/\P{L}+/gu, "").length} letters, ${totals(numbersIn(rest))}`;
    },

    /** The sentences that differ from all before them in more than their labels and numbers. */
    newWording(texts) {
      const sentences = [...new Set(texts)].flatMap((text) => text.split(/(?<=[.?]) (?=[A-Z“])/));
      return sentences.filter((sentence) => {
        if (labels.some((label) => label.includes(sentence))) return false;
        const words = new Set(
          numbered(sentence)
            .replace(NUMBER, "")
            .match(/\p{L}+/gu),
        );
        return words.size > 0 && isNew(`wording ${[...words].join(" ")}`);
      });
    },
  };
}
