// A survey's export: a row for each response, and a column for each rating, headed by its element and its construct.
import { at } from "../../../grid/at.js";
import { checkSize } from "../../../grid/check.js";
import { Faults } from "../../../grid/faults.js";
import type { Warning } from "../../../grid/findings.js";
import { LIMITS } from "../../../grid/limits.js";
import { msg, quote, verbatim } from "../../../text/message.js";
import { cellName, columnName, type Row, type Sheet } from "../../containers/sheet.js";
import type { Draft, SheetGrids } from "../../draft/draft.js";
import { findPoles, splitLabels } from "../../draft/poles.js";
import { tooMuch } from "../../read/file-errors.js";
import { asWritten, guessed } from "../../read/guess.js";
import type { ReadSettings } from "../../read/options.js";
import { isAddress } from "../clean/survey-tools.js";
import { cellsUnder } from "../detect/profile.js";
import { namesParticipant } from "./participants.js";
import { columnsIgnored } from "./warnings.js";

/** The ways in which tools join a question and one of its rows. A dash may also stand within either. */
const JOINS = [
  /^(.+?)\s*\[([^[\]]+)\]$/s,
  /^(.+) [-–] (.+)$/s,
  /^(.+?) [-–] (.+)$/s,
  /^(.+) [-–] (.+ [-–] .+)$/s,
  /^(.+?)\s*\(([^()]+)\)$/s,
];
const ASKING =
  /\b(please|rate|rating|how|where|describe|think|consider|bitte|bewerte\w*|wie|veuillez|comment|valor[ae]|valut[ai]|beoordeel)\b|valuez|cómo|[:?.–-]\s*$/i;

/** The column of one rating. */
interface Question {
  readonly column: number;
  readonly parts: readonly [question: string, row: string];
}

function distinct(questions: readonly Question[], side: number): string[] {
  return [...new Set(questions.map(({ parts }) => at(parts, side)))];
}

/** The columns whose headings, split in this way, pair each of some questions with each of some rows. */
function crossed({ cells }: Row, join: RegExp): Question[] {
  const all = cells.flatMap((cell, column): Question[] => {
    const [, question, row] = (cell.length <= 4 * LIMITS.labelLength && join.exec(cell)) || [];
    return question && row ? [{ column, parts: [question.trim(), row.trim()] }] : [];
  });
  const counts = new Map<string, number>();
  for (const { parts } of all)
    for (const [side, part] of parts.entries()) counts.set(side + part, (counts.get(side + part) ?? 0) + 1);
  const questions = all.filter(({ parts }) => parts.every((part, side) => (counts.get(side + part) ?? 0) > 1));
  const [across, down] = [distinct(questions, 0).length, distinct(questions, 1).length];
  return across > 1 && down > 1 && 2 * questions.length > across * down ? questions : [];
}

/** The words with which all the labels start. */
function sharedStart(labels: readonly (readonly string[])[]): string[] {
  const [first = []] = labels;
  const end = first.findIndex((word, i) => labels.some((words) => words[i] !== word || i === words.length - 1));
  return first.slice(0, Math.max(0, end));
}

/** Labels without the question that they all stand in: "Please rate the tram." gives "tram". "Self as" is not a question. */
function withoutQuestion(labels: readonly string[]): string[] {
  const words = labels.map((label) => label.replace(/(?<=\S)[?.:]$/, "").split(/\s+/));
  const start = sharedStart(words);
  if (/^(my|meine?n?|m[oa]n?|mi|mijn)$/i.test(start.at(-1) ?? "")) start.pop();
  const rests = words.map((each) => each.slice(start.length));
  const end = sharedStart(rests.map((each) => each.toReversed())).reverse();
  const asks = (some: readonly string[]): boolean => some.length > 2 || ASKING.test(some.join(" "));
  if (!asks(start) && (!asks(end) || /^([-–/]|vs\.?)$/.test(end[0] ?? ""))) return [...labels];
  return rests.map((each) =>
    each
      .slice(0, each.length - end.length)
      .join(" ")
      .replace(/^["“'‘](.*)["”'’]$|[?.:,]$/, "$1"),
  );
}

interface Form {
  readonly index: number;
  readonly questions: readonly Question[];
  /** Which of the two parts has two poles, if only one has. */
  readonly poled: number | undefined;
}

/** The header of a survey and its columns of ratings. Where no part has poles, only a tool's export counts as one. */
function findForm({ rows }: Sheet, fromTool: boolean): Form | undefined {
  let unclear: Form | undefined;
  for (const [index, row] of rows.slice(0, 3).entries()) {
    if (row.cells.filter((cell) => /[\])]$| [-–] /.test(cell)).length < 4) continue;
    for (const join of JOINS) {
      const questions = crossed(row, join);
      if (questions.length === 0) continue;
      const [inQuestion, inRow] = [
        findPoles(withoutQuestion(distinct(questions, 0))),
        findPoles(distinct(questions, 1)),
      ];
      if (!inQuestion !== !inRow) return { index, questions, poled: inQuestion ? 0 : 1 };
      if (fromTool || inRow) unclear ??= { index, questions, poled: undefined };
    }
  }
  return unclear;
}

/** A name for each response: the participant's, unless that is an address. A repeated name gets the response's number. */
function namesOf(responses: readonly Row[], column: number): string[] {
  const given = cellsUnder(responses, column).map((name) => (isAddress(name) ? "" : name.slice(0, 100)));
  return given.map((name, r) =>
    name === ""
      ? `Response ${r + 1}`
      : given.indexOf(name) === given.lastIndexOf(name)
        ? name
        : `${name}, response ${r + 1}`,
  );
}

/** A grid for each response, or `undefined` if the sheet is not laid out as a survey. */
export function readSurvey(sheet: Sheet, fromTool: boolean, settings: ReadSettings): SheetGrids | undefined {
  const form = findForm(sheet, fromTool);
  const responses = form ? sheet.rows.slice(form.index + 1) : [];
  if (!form || responses.length === 0) return undefined;
  if (responses.length > LIMITS.sheets) throw tooMuch("sheets", "responses");
  const { questions, poled } = form;
  const header = at(sheet.rows, form.index);
  // As in any wide table, `layout=wide` makes the rows of each question the constructs.
  const side = poled ?? (settings.layout === "wide" ? 1 : 0);
  const [constructKeys, elementKeys] = [distinct(questions, side), distinct(questions, 1 - side)];
  checkSize(constructKeys.length, elementKeys.length);
  const [labels, elements] =
    side === 0 ? [withoutQuestion(constructKeys), elementKeys] : [constructKeys, withoutQuestion(elementKeys)];

  const places = constructKeys.map(() => elementKeys.map(() => -1));
  const twice: number[] = [];
  for (const { column, parts } of questions) {
    const [row, e] = [at(places, constructKeys.indexOf(at(parts, side))), elementKeys.indexOf(at(parts, 1 - side))];
    if (at(row, e) >= 0) twice.push(column);
    else row[e] = column;
  }
  const { pairs, warnings: splitting } = splitLabels(labels, settings, (c) =>
    msg("column {letter}", { letter: verbatim(columnName(sheet, Math.max(...at(places, c)))) }),
  );
  const constructs = labels.map((label, c) => ({
    left: pairs[c]?.[0] ?? label,
    right: pairs[c]?.[1] ?? "",
    preferred: null,
  }));
  const person = header.cells.findIndex((cell) => namesParticipant(cell.replace(/^(what is )?your /i, "")));

  const finding = msg(
    "The table was read as a survey with {count, plural, one {# response} other {# responses}}. Each is a grid, with the elements and constructs from the headings.",
    { count: responses.length },
  );
  const warnings: Warning[] = [
    {
      ...guessed("survey-read", finding, [asWritten(msg("Read it as an ordinary table"), settings, "questions")]),
      settings: ["sheet"],
    },
    ...splitting.filter(({ code }) => code !== "poles-split"),
    ...columnsIgnored(sheet, responses, [person, ...questions.map(({ column }) => column)], false),
  ];
  if (poled === undefined && !settings.layout) {
    const name = quote(at(elements, 0));
    const advice = [
      { label: msg("{name} is a construct", { name }), options: { layout: "wide" } },
      { label: msg("{name} is an element", { name }), options: { layout: "construct-columns" } },
    ];
    const doubt = msg(
      "The headings do not show which part is the construct. {construct} was read as a construct and {element} as an element.",
      { construct: quote(at(labels, 0)), element: name },
    );
    warnings.push(guessed("layout-guessed", doubt, advice));
  }
  const draftOf = (response: Row): Draft => {
    const faults = new Faults();
    for (const column of twice)
      faults.add(
        cellName(sheet, header, column),
        msg("An earlier column has the same element and construct. Remove one of the two."),
      );
    return {
      name: "",
      elements,
      constructs,
      cells: places.map((row) => row.map((column) => response.cells[column] ?? "")),
      where: (c, e) => cellName(sheet, response, at(at(places, c), e)),
      faults,
    };
  };
  return {
    grids: namesOf(responses, person).map((name, r) => ({ name, draft: () => draftOf(at(responses, r)) })),
    warnings,
  };
}
