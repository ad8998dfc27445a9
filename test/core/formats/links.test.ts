import { strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { readGrid, readStudy, writeGridXlsx } from "../../../core/index.js";
import { ask, askJson } from "../../support/engine.js";
import { fixture } from "../../support/fixtures.js";
import { csvOf, dataOf, formRows, linkTo, SITE, studentGrid } from "../../support/handed-in.js";
import { refusal, row, workbook, zip } from "../../support/tables.js";

const GRIDS = ["S1", "S2", "S3"].map((name, i) => studentGrid(name, i + 1));
const LINKS = GRIDS.map((grid) => linkTo(grid));
const [A, B, C] = LINKS;
const CUT = B.slice(0, -30);

function open(files, options) {
  const { study, sources, warnings } = readStudy(files, options);
  const said = Object.fromEntries(warnings.map(({ code, message }) => [code, message]));
  return {
    ...study,
    names: study.grids.map(({ name }) => name),
    sources,
    said,
    codes: warnings.map(({ code }) => code),
  };
}

function expectAll(file) {
  const { grids, codes } = open(file);
  expect(codes).toEqual([]);
  expect(grids).toEqual(GRIDS);
}

const each = (write, between = "\n") => LINKS.map(write).join(between);
const fold = (text, width, join) => text.match(new RegExp(`.{1,${width}}`, "g")).join(join);
const safeLink = (link) =>
  `https://eur01.safelinks.example/?url=${encodeURIComponent(link)}&data=05%7C02%7Cpupil%40school.example&sdata=abc%3D&reserved=0`;
const sheetOf = (rows) => rows.map((cells) => row(...cells)).join("");
const named = (files) => Object.entries(files).map(([name, content]) => ({ name, content }));

describe("links in text", () => {
  test.each([
    ["one on each line", each((link) => link)],
    ["all on one line", each((link) => link, " ")],
    ["with commas between them", each((link) => link, ",")],
    ["with nothing between them", each((link) => link, "")],
    ["in brackets and quotes, and before a full stop", `"${A}" and (${B}), or <${C}>.`],
    ["in a chat", each((link, i) => `[03/03/2026, 10:0${i}] Kim: mine is ${link}.\n[03/03/2026, 10:30] Lee: 4, 5`)],
    ["in an e-mail thread", each((link) => `From: Kim\nSent: Monday, 3, 2026\n\nHello, 1, 2,\n${link}\nThanks\nKim`)],
    ["wrapped and quoted", each((link) => `> > ${fold(link, 72, "\r\n> > ")}\r\n> > Best wishes`)],
    ["wrapped inside the word data", `${A}\n${fold(B, SITE.length + 3, "\n")}\n${C}`],
    ["with spaces where they were wrapped", each((link) => fold(link, 76, " "))],
    [
      "in an e-mail's source",
      `Content-Transfer-Encoding: quoted-printable\n\n${each((link) => fold(link.replace("=", "=3D"), 75, "=\n"))}`,
    ],
    ["in Safe Links", each(safeLink)],
    ["in wrapped Safe Links", each((link) => fold(safeLink(link), 70, "\n"))],
    [
      "in Google's redirect",
      each((link) => `https://search.example/url?q=${link.replace("#data=", "%23data%3D")}&sa=D`),
    ],
    ["in a redirect inside another", each((link) => safeLink(`https://r.example/?q=${encodeURIComponent(link)}`))],
    ["in Markdown", each((link) => `[my grid](${link.replaceAll("_", "\\_")})`)],
    ["in a web page", `<!doctype html>${each((link) => `<p><a href="${link}">${link.slice(0, 60)}…</a></p>`)}`],
    [
      "beside other sites' addresses",
      `https://maps.example/?data=${dataOf({ x: 1 })}\nhttps://b.example/#data=eyJhIjoxfQ\n${each((link) => link)}`,
    ],
    [
      "in our other forms",
      ["http://localhost:8787/embed?view=biplot&", `${SITE}#engine=browser&amp;`, "a.example/v1/cliques.svg?"]
        .map((start, i) => linkTo(GRIDS[i], start))
        .join("\n"),
    ],
  ])("open %s", (_, text) => expectAll(text));

  test("one link is a grid with its own name and settings", () => {
    const grid = { ...GRIDS[0], settings: { minMatches: 3 } };
    expect(readGrid(linkTo(grid))).toMatchObject({ grid, source: { format: "links", saved: true }, warnings: [] });
  });

  test("a link may hold a study, or a file of another format", () => {
    const study = { name: "Class", note: "Spring", grids: GRIDS.slice(0, 2) };
    expect(readStudy(linkTo(study)).study).toEqual(study);
    expectAll(`${linkTo(study)}\n${C}`);
    expect(readGrid(linkTo("1,a,b,5\nwarm,1,2,cold\nup,3,4,down")).grid.ratings.flat()).toEqual([1, 2, 3, 4]);
  });

  test("a link is never misread, wherever it is cut and whatever follows", () => {
    for (let end = B.indexOf("=") + 1; end < B.length - 2; end++) {
      const { names, said } = open(`${A}\n${B.slice(0, end)}\nThanks and goodbye\n${C}`);
      expect(names).toEqual(["S1", "S3"]);
      expect(said["broken-link"]).toContain("line 2");
    }
  });

  test("sheet picks among the grids", () => {
    expect(open(LINKS.join("\n"), { sheet: "S3,1" }).names).toEqual(["S3", "S1"]);
  });

  test("a new link from the same text holds all its grids", async () => {
    const { page } = await askJson("link.json", LINKS.join("\n"));
    expectAll(page);
  });
});

describe("a form's export", () => {
  const microsoft = [
    ["ID", "Start time", "Completion time", "Email", "Name", "Link", "Mark"],
    ...LINKS.map((link, i) => [i + 1, "3/3/26 10:00:00", "3/3/26 10:05:00", "anonymous", `Pupil ${i}`, link, 4]),
  ];
  const matrix = ["easy - hard [start]", "easy - hard [end]", "fun - dull [start]", "fun - dull [end]"];
  const survey = (answers) => [
    ["Timestamp", ...matrix, "Link"],
    ...answers.map((answer, i) => [`2026/03/0${i + 1} 10:15:00`, 1, 2, 3, 4, answer]),
  ];

  test.each([
    ["Google's CSV", csvOf(formRows(LINKS))],
    ["semicolons", csvOf(formRows(LINKS), ";")],
    ["pasted cells", csvOf(formRows(LINKS), "\t")],
    ["no headings", csvOf(formRows(LINKS).slice(1), "\t")],
    ["two links in a cell", csvOf(formRows([`"${A}\n${B}"`, C]))],
    ["Microsoft's workbook", workbook({ Sheet1: sheetOf(microsoft) })],
    ["questions that look like a grid's", csvOf(survey(LINKS))],
    [
      "a class list with marks",
      csvOf([["Name", "a", "b", "c", "Link"], ...LINKS.map((link, i) => [`P${i}`, 1, 2, 3, link])]),
    ],
  ])("opens as its links: %s", (_, file) => expectAll(file));

  test("opens as its links also when few have answered", () => {
    const { names, said } = open(csvOf(formRows(["", "sorry", A, "", ""])));
    expect(names).toEqual(["S1"]);
    expect(said["link-missing"]).toBe("These rows have no link to a grid: row 2; row 3; row 5; row 6.");
  });

  test("opens as its links if they stand before the numbers, and most are missing", () => {
    const rows = ["", A, "", ""].map((link, i) => [`Pupil ${"abcd"[i]}`, `group ${i}`, link, 1 + i, 2]);
    expect(open(csvOf([["Name", "Group", "Link", "essay", "exam"], ...rows])).grids).toEqual([GRIDS[0]]);
  });

  test("a workbook's links may be behind other text, or in formulas", () => {
    const text = (value) => `<c t="str"><f>${value}</f><v>open</v></c>`;
    const formula = text(`HYPERLINK("${C.slice(0, 99)}"&amp;"${C.slice(99)}","open")`);
    const parts = unzipSync(workbook({ Form: sheetOf(formRows(["mine", "here", formula])) }));
    const links = `<hyperlinks><hyperlink ref="F2" r:id="a"/><hyperlink ref="F3" r:id="b" location="${B.split("#")[1]}"/></hyperlinks>`;
    parts["xl/S0.xml"] = strToU8(new TextDecoder().decode(parts["xl/S0.xml"]).replace("</worksheet>", `${links}$&`));
    parts["xl/_rels/S0.xml.rels"] = strToU8(
      `<Relationships><Relationship Id="a" Target="${A}"/><Relationship Id="b" Target="${SITE}"/></Relationships>`,
    );
    expectAll(zipSync(parts));
  });

  test("so may those of an OpenDocument spreadsheet", () => {
    const cell = (text, more = "") => `<table-row><table-cell ${more}><p>${text}</p></table-cell></table-row>`;
    const rows = [
      cell("Link"),
      cell(A),
      cell(`<a xlink:href="${B}">mine</a>`),
      cell("open", `formula='of:=HYPERLINK("${C}";"open")' value-type="string"`),
    ];
    expectAll(zip({ "content.xml": `<document><table name="Form">${rows.join("")}</table></document>` }));
  });

  test("a sheet of marks beside the responses is left out", () => {
    const marks = sheetOf([
      ["Name", "essay", "exam"],
      ["Kim", 1, 2],
      ["Lee", 3, 4],
    ]);
    const { grids, codes } = open(workbook({ Marks: marks, Form: sheetOf(formRows(LINKS)) }));
    expect([grids, codes]).toEqual([GRIDS, ["sheets-ignored"]]);
  });

  const troubled = csvOf(formRows([A, CUT, "", A, linkTo(studentGrid("S1", 4)), C]));

  test("each trouble is named by its place, and the rest open", () => {
    const { names, said } = open(troubled);
    expect(names).toEqual(["S1", "S1 (2)", "S3"]);
    expect(said).toEqual({
      "broken-link": expect.stringContaining("line 3, cell F3 (“S2”)."),
      "link-missing": "This row has no link to a grid: row 4.",
      "link-repeated": expect.stringContaining("line 5, cell F5 (“S1”) repeats line 2, cell F2."),
      "name-shared": expect.stringContaining("line 2, cell F2 (“S1”); line 6, cell F6 (“S1 (2)”)."),
    });
  });

  test("its other cells are not passed on, and with anonymize nor is any name", () => {
    expect(JSON.stringify(readStudy(troubled))).not.toMatch(/pupil|school|2026/);
    const hidden = readStudy(zip({ "Kim Lee/form.csv": troubled, "Kim Poe/a.html": `<p>${CUT}</p>` }), {
      anonymize: true,
    });
    expect(hidden.warnings.map(({ message }) => message).join()).toContain("cell F3");
    expect(JSON.stringify(hidden)).not.toMatch(/S\d|Kim|form\b(?!at)/);
  });

  test("a survey that is a grid stays one, though someone pasted a link", () => {
    const { grids, codes } = open(csvOf(survey(["", A, "", ""])));
    expect(grids.map(({ elements }) => elements.join())).toEqual(Array(4).fill("start,end"));
    expect(codes).toContain("links-ignored");
  });
});

describe("a grid with a link in it", () => {
  const body = "warm,2,1,6,distant\ncalm,5,3,4,restless";
  test.each([
    ["in its title", `${A}\n1,me,you,boss,7\n${body}`],
    ["in a note below it", `,me,you,boss,\n${body}\n\nSee ${A}`],
    ["beside each construct", `1,me,you,boss,7,note\nwarm,2,1,6,distant,${A}\ncalm,5,3,4,restless,${B}`],
    ["beside one construct, with no scale", `,me,you,boss,,note\n${body},${A}`],
    [
      "on a sheet before it",
      workbook({ About: row(A), Ann: sheetOf(`1,me,you,boss,7\n${body}`.split("\n").map((line) => line.split(","))) }),
    ],
  ])("%s stays a grid, and format=links opens the link", (_, file) => {
    const { grid, warnings } = readGrid(file);
    expect(grid.ratings.flat()).toEqual([2, 1, 6, 5, 3, 4]);
    expect(warnings.find(({ code }) => code === "links-ignored").advice[0].options).toEqual({ format: "links" });
    expect(readGrid(file, { format: "links" }).grid).toEqual(GRIDS[0]);
  });

  test("keeps its faults", () => {
    expect(refusal(`${A}\n1,me,you,boss,5\n${body}`).message).toContain("outside the scale");
  });

  test.each(["grid.json", "grid.xlsx"])("in its note reads back from %s unchanged", async (route) => {
    const grid = { ...GRIDS[0], note: `Before: ${B}` };
    expect(readGrid((await ask(route, grid)).body)).toMatchObject({ grid, warnings: [] });
  });

  test("says nothing of another site's address", () => {
    const { warnings } = readGrid(`https://maps.example/#data=abcdef\n1,me,you,boss,7\n${body}`);
    expect(warnings.map(({ code }) => code)).not.toContain("links-ignored");
  });
});

describe("among other files", () => {
  const page = (link) => `<!DOCTYPE html><html><body><p><a href="${link}">${link}</a></p></body></html>`;

  test("links keep their own names", () => {
    const files = named({ "late.txt": A, "form.csv": csvOf(formRows([B])), "Ann.json": JSON.stringify(GRIDS[2]) });
    expect(open(files).names).toEqual(["S1", "S2", "Ann"]);
  });

  test("a course tool's submissions open, and those in trouble are named", () => {
    const pages = [page(A), page(CUT), `<p dir="ltr">${C}<br></p>`, page(A), page("https://a.example/?data=1")];
    const { grids, said } = open(zip(Object.fromEntries(pages.map((text, i) => [`P${i + 1}/onlinetext.html`, text]))));
    expect(grids).toEqual([GRIDS[0], GRIDS[2]]);
    expect(said).toEqual({
      "broken-link": expect.stringMatching(/^File “P2\/onlinetext”: This link is cut short.*line 1 \(“S2”\)/),
      "link-repeated": expect.stringContaining("“P4/onlinetext”, line 1 (“S1”) repeats File “P1/onlinetext”"),
      "files-ignored": expect.any(String),
    });
  });
});

describe("what cannot be opened", () => {
  test.each([CUT, B.slice(0, 50), csvOf(formRows([CUT]))])("is an error if no link is whole (%#)", (text) => {
    expect(refusal(text)).toMatchObject({
      status: 422,
      code: "broken-link",
      message: expect.stringContaining("cut short"),
    });
  });

  test("other sites' addresses are no links", () => {
    expect(refusal("https://maps.example/?data=abcdefgh").code).toBe("no-grid");
    expect(refusal('<html><a href="https://maps.example/?data=abcdefgh">').message).toContain("web page");
  });

  test("a link to a faulty grid is left out with its fault", () => {
    const { names, said } = open(`${A}\n${linkTo({ ...GRIDS[1], scale: { min: 1, max: 2 } })}`);
    expect(names).toEqual(["S1"]);
    expect(said["broken-link"]).toMatch(/line 2 \(“S2”\).*rating from 1 to 2/);
  });

  test("a link inside a link is not followed", () => {
    expect(open(`${A}\n${linkTo(B)}`)).toMatchObject({ names: ["S1"], codes: ["broken-link"] });
  });

  test("links share the limits of a request", () => {
    const padded = linkTo(JSON.stringify(GRIDS[0]) + " ".repeat(7e6));
    expect(refusal(Array(5).fill(padded).join("\n")).code).toBe("unpacked-too-large");
    const many = (count) => Array.from({ length: count }, (_, i) => linkTo(studentGrid(`S${i}`))).join("\n");
    expect(open(many(200)).grids).toHaveLength(200);
    expect(() => open(many(201))).toThrow("limit of 200");
  });
});

describe("an unfinished interview", () => {
  const draft = fixture("frozen/unfinished-interview.json");

  test.each([draft, '{"format":"repgrid-interview","version":9}', zip({ "a.json": '{"format":"repgrid-interview"}' })])(
    "is called that (%#)",
    (file) => {
      expect(refusal(file)).toMatchObject({
        code: "unfinished-interview",
        message: expect.stringContaining("Continue from a file"),
      });
    },
  );

  test("does not stop the other files", () => {
    const { names, said } = open(named({ "Kim.json": draft, "Lee.json": JSON.stringify(GRIDS[0]) }));
    expect(names).toEqual(["Lee"]);
    expect(said["unfinished-interview"]).toMatch(/^File “Kim”: This is an unfinished interview/);
  });
});

test("a form's responses as JSON open too, and a grid with a link in its note stays a grid", () => {
  for (const space of [0, 2])
    expectAll(
      JSON.stringify(
        LINKS.map((link, id) => ({ id, link })),
        null,
        space,
      ),
    );
  expect(readGrid(JSON.stringify({ ...GRIDS[1], note: A })).grid.name).toBe("S2");
});

describe("role prompts in an earlier interview's note", () => {
  const file = fixture("frozen/interview-prompts-in-note.json");
  const old = JSON.parse(new TextDecoder().decode(file));
  const roleTitles = ["Yourself", "A friend: old or new", "A teacher", ""];

  test("become role titles, from JSON, a link and our workbook", async () => {
    const written = await writeGridXlsx(old);
    expect(written.warnings).toEqual([]);
    for (const saved of [file, linkTo(old), written.body]) {
      const { grid, warnings } = readGrid(saved);
      expect(grid).toEqual({ ...old, roleTitles });
      expect(warnings.map(({ code }) => code)).toEqual(["titles-from-note"]);
    }
  });

  test("stand in for hidden names only where someone else answered the same prompts", async () => {
    const key = { ...GRIDS[0], note: "Jane Kowalski: park\nPiotr Nowak: station" };
    const hidden = async (subject) => (await ask("grid.json", subject, { anonymize: "true", sheet: "all" })).body;
    for (const subject of [key, { grids: [key, key] }]) expect(await hidden(subject)).not.toMatch(/Kowalski|Nowak/);
    const other = {
      ...old,
      elements: old.elements.with(0, "I"),
      note: old.note.replace("Yourself: me", "Yourself: I"),
    };
    expect(JSON.parse(await hidden({ grids: [old, other] })).grids[0].elements).toContain("A teacher");
  });

  test("give one warning for a whole class", () => {
    const links = Array.from({ length: 60 }, (_, i) => linkTo({ ...old, name: `S${i}` }));
    expect(open(links.join("\n")).codes).toEqual(["titles-from-note"]);
  });

  test.each([
    ["has one line", { note: "Yourself: me" }],
    ["has other text too", { note: `${old.note}\nShe was tired.` }],
    ["is in another order", { note: "A friend: Kim\nYourself: me" }],
    ["ends in a longer name", { note: "Yourself: not me\nA friend: Kim" }],
    ["lacks a prompt", { note: "Yourself: me\n: Kim" }],
    ["stands beside titles", { roleTitles: ["a", "b", "c", "d"] }],
  ])("are left alone if the note %s", (_, change) => {
    const grid = { ...old, ...change };
    const reading = readGrid(JSON.stringify(grid));
    expect([reading.grid, reading.warnings]).toEqual([grid, []]);
  });
});
