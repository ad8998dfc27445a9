// Invented grids, and their links as Node's own zlib makes them.
import { deflateRawSync } from "node:zlib";

export const SITE = "https://grids.example/course/";

/** A student's grid. Its ratings follow from `seed`. */
export const studentGrid = (name, seed = 0) => ({
  name,
  scale: { min: 1, max: 5 },
  elements: ["park", "station", "library", "market"],
  constructs: [
    ["quiet", "noisy"],
    ["green", "built up"],
    ["open", "closed in"],
  ].map(([left, right]) => ({ left, right, preferred: "left" })),
  ratings: [0, 1, 2].map((c) => [0, 1, 2, 3].map((e) => 1 + ((seed * (e + 1) + c * e + c) % 5))),
});

export const dataOf = (held) =>
  deflateRawSync(typeof held === "string" ? held : JSON.stringify(held)).toString("base64url");

export const linkTo = (held, start = `${SITE}#`) => `${start}data=${dataOf(held)}`;

/** The rows of an export of Google Forms, with a response for each answer to its last question. */
export const formRows = (answers) => [
  ["Timestamp", "Email Address", "How easy was it?", "Minutes", "Year", "Your link"],
  ...answers.map((answer, i) => [
    `2026/03/0${1 + (i % 9)} 10:15:00`,
    `pupil${i}@school.example`,
    1 + (i % 5),
    5 + i,
    2,
    answer,
  ]),
];

export const csvOf = (rows, separator = ",") => rows.map((cells) => cells.join(separator)).join("\r\n");
