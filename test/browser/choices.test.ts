// A reader's choice stays with the grid and the view that it was made for.
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { people } from "../../core/examples/people.js";
import { places } from "../../core/examples/places.js";
import { computeSelf, findCliques, readStudy, writeGridXlsx } from "../../core/index.js";
import { fixture } from "../support/fixtures.js";
import {
  choose,
  download,
  dropOn,
  eventsOf,
  eventually,
  figureText,
  gridOf,
  inline,
  namesOf,
  press,
  ROOMS,
  requestsOf,
  settled,
  showTab,
  slowDown,
  studyOf,
  threshold,
  upload,
  uploadAll,
  useWidget,
  violations,
  write,
} from "../support/widget.js";

const stage = useWidget();

const given = (subject, attributes = "") =>
  `<rep-grid ${attributes}><script type="application/json">${JSON.stringify(subject)}</script></rep-grid>`;
const csv = async (page, group, name) =>
  Papa.parse(String((await download(page, group, name)).bytes).trim(), { header: true }).data;

/** The same grid with its columns the other way round. */
const turned = ({ groups, roles, ...grid }, name) => ({
  ...grid,
  name,
  elements: grid.elements.toReversed(),
  ratings: grid.ratings.map((row) => row.toReversed()),
});
const PAIR = { name: "", grids: [turned(turned(people), "pre"), turned(people, "post")] };

describe("the page's contract", () => {
  test("a choice writes its attribute, fires one event, and wins over the page's for the grid on show", async () => {
    const page = await stage.open('<rep-grid min-matches="4"></rep-grid>');
    await uploadAll(page, { "A.csv": ROOMS, "B.csv": ROOMS });
    const attribute = () => page.locator("rep-grid").getAttribute("min-matches");
    await threshold(page, "6 of 6");
    expect(await eventsOf(page, "rep-grid-change")).toMatchObject([
      { changed: "options", options: { "min-matches": "6" }, grid: { settings: { minMatches: 6 } } },
    ]);
    await choose(page, "Grid on show", "B");
    expect([await attribute(), (await eventsOf(page, "rep-grid-change"))[1].changed]).toEqual(["4", "view"]);
    await choose(page, "Grid on show", "A");
    expect(await attribute()).toBe("6");
  });

  test("a page that hands the options back as attributes moves none to another grid or view", async () => {
    const page = await stage.open(given(PAIR, 'view="mds"'));
    await page.locator("rep-grid").evaluate((element) =>
      element.addEventListener("rep-grid-change", ({ detail }) => {
        for (const [name, value] of Object.entries(detail.options)) element.setAttribute(name, value);
      }),
    );
    await choose(page, "Map of", "constructs");
    await showTab(page, "Clusters");
    expect(await page.locator("rep-grid").getAttribute("along")).toBeNull();
    await showTab(page, "Cliques");
    await page.getByRole("radio").last().check();
    await choose(page, "Grid on show", "post");
    expect((await gridOf(page)).settings).toBeUndefined();
  });

  test("a heading that is set along with a new grid is not the old one's", async () => {
    const page = await stage.open('<rep-grid example="places" title="Old"></rep-grid>');
    await write(page, "Name of clique 1", "Mine");
    await page.locator("rep-grid").evaluate((element) => {
      element.setAttribute("title", "New");
      element.setAttribute("example", "people");
    });
    await eventually(() => gridOf(page)).toMatchObject({ name: people.name, settings: { title: "New" } });
    await press(page, "Go back to it");
    expect(await gridOf(page)).toMatchObject({ name: places.name, settings: { title: "Old" } });
  });
});

describe("comparing", () => {
  const selfRows = (page) =>
    page
      .getByRole("table", { name: "The self in both grids" })
      .locator("tbody tr")
      .evaluateAll((rows) => rows.map((row) => [...row.cells].slice(1).map((cell) => cell.textContent.trim())));

  test("files called after and before open in the order of time", async () => {
    const page = await stage.open("<rep-grid></rep-grid>");
    await uploadAll(page, { "after.csv": ROOMS, "before.csv": ROOMS });
    await eventually(() => namesOf(page)).toEqual(["before", "after"]);
  });

  test("the grid chosen as first is first in the reports, the link and the saved file", async () => {
    const page = await stage.open(given({ name: "", grids: PAIR.grids.toReversed() }, 'view="compare"'));
    await choose(page, "First grid", { label: "pre" });
    await press(page, "Download");
    expect(String((await download(page, "Full report", "Printable")).bytes)).toContain("from pre to post");
    for (const [group, format] of [
      ["Full report", "Excel"],
      ["All grids", "JSON"],
    ]) {
      const { grids } = readStudy((await download(page, group, format)).bytes).study;
      expect(grids.map(({ name }) => name)).toEqual(["pre", "post"]);
    }
    await press(page, "Share");
    await settled(page);
    await page.goto(await page.getByLabel("Link", { exact: true }).inputValue());
    expect(await figureText(page)).toContain("from pre to post");
  });

  test("of more grids, the pair outlasts removing and moving others, and goes into the link", async () => {
    const page = await stage.open('<rep-grid example="class" view="compare"></rep-grid>');
    await settled(page);
    const [first, second, third, fourth] = await namesOf(page);
    await choose(page, "First grid", { label: fourth });
    await press(page, "Grids");
    await press(page, `Remove ${first}`);
    await press(page, `Move ${third} up`);
    expect((await namesOf(page)).slice(0, 3)).toEqual([third, second, fourth]);
    expect(await page.locator("button:focus").textContent()).toBe(`Move ${third} up`);
    expect(await violations(page, "rep-grid")).toEqual([]);
    await press(page, "Share");
    await settled(page);
    expect(await figureText(page)).toContain(`from ${fourth} to ${second}`);
    await page.goto(await page.getByLabel("Link", { exact: true }).inputValue());
    expect(await figureText(page)).toContain(`from ${fourth} to ${second}`);
  });

  test("roles set on the second grid with names hidden are those people, and the first grid is offered the same", async () => {
    const page = await stage.open(given(PAIR, 'grid="2" view="self"'));
    await press(page, "Share");
    await page.getByLabel("Without names").check();
    await page.locator(".preview").waitFor();
    await page.getByRole("combobox", { name: "Self" }).selectOption({ label: "Element 1" });
    await page.getByRole("combobox", { name: "Ideal" }).selectOption({ label: "Element 2" });
    await showTab(page, "Compare");
    await press(page, "Use “Self” and “Ideal” there too");
    await settled(page);
    const { grids } = await studyOf(page);
    expect(grids.map(({ elements, roles }) => [elements[roles.self - 1], elements[roles.ideal - 1]])).toEqual(
      Array(2).fill(people.elements.slice(0, 2)),
    );
    const rows = await selfRows(page);
    expect(rows.map(([pre]) => pre)).toEqual(rows.map(([, post]) => post));
    expect(Number(rows[0][0])).toBeCloseTo(computeSelf(people, { self: 1, ideal: 2 }).distances.selfIdeal, 1);
  });

  test("each grid is measured with its own dilemma rule and its own others", async () => {
    const grid = { ...people, roles: { self: 1, ideal: 2 } };
    const page = await stage.open(
      given(
        {
          name: "",
          grids: [
            { ...grid, name: "A" },
            { ...grid, name: "B" },
          ],
        },
        'view="self"',
      ),
    );
    await press(page, "More settings");
    await write(page, "Discrepant from", "6");
    await write(page, "Others", "3,4");
    await showTab(page, "Compare");
    await press(page, "Download");
    const [row] = await csv(page, "From the Compare tab", "summary");
    const expected = [{ discrepantFrom: 6, others: [3, 4] }, {}].map((options) => computeSelf(grid, options));
    const found = ["first", "second"].map((side) => [
      Number(row[`${side}_dilemmas`]),
      Number(row[`${side}_self_others`]),
    ]);
    expect(found).toEqual(
      expected.map(({ dilemmas, distances }) => [dilemmas.length, expect.closeTo(distances.selfOthers, 3)]),
    );
    expect(found[0][0]).not.toBe(found[1][0]);
  });
});

test("the scaling map's choices change no other tab or the report, and the biplot's dimensions are not its own", async () => {
  const page = await stage.open('<rep-grid example="people" view="clusters"></rep-grid>');
  const look = async () => {
    await showTab(page, "Clusters");
    return [await figureText(page), String((await download(page, "Full report", "Printable")).bytes)];
  };
  await press(page, "Download");
  const before = await look();
  await showTab(page, "Biplot");
  await choose(page, "Display", "mds");
  await choose(page, "Map of", "constructs");
  await choose(page, "Distance", "manhattan");
  const map = await figureText(page);
  expect(await look()).toEqual(before);
  await showTab(page, "Biplot");
  await choose(page, "Display", "biplot");
  await choose(page, "Dimensions", "1,3");
  await choose(page, "Display", "mds");
  expect(await figureText(page)).toBe(map);
});

describe("naming cliques", () => {
  test("renaming the larger clique at another threshold makes a new note, and the old one says where it belongs", async () => {
    const page = await stage.open(inline(ROOMS, 'min-matches="6"'));
    await write(page, "Name of clique 1", "Retreat");
    await threshold(page, "5 of 6");
    await write(page, "Name of clique 1", "Comfort");
    expect((await gridOf(page)).cliqueNotes).toEqual([
      { constructs: [1, 2, 3], name: "Retreat", settings: { minMatches: 6 } },
      { constructs: [1, 2, 3, 4], name: "Comfort", settings: { minMatches: 5 } },
    ]);
    expect(await page.locator(".unplaced").textContent()).toMatch(/Retreat.*Named at 6 of 6/s);
    await press(page, "Go to 6 of 6");
    await eventually(() => page.getByLabel("Name of clique 1").inputValue()).toBe("Retreat");
  });

  test("asks the server nothing, and no letter is lost while slow answers arrive", async () => {
    const page = await stage.open('<rep-grid example="places" engine="edge"></rep-grid>');
    await settled(page);
    await slowDown(page);
    await press(page, "More settings");
    await page.getByLabel("Arrangement").fill("3");
    const names = ["Room to breathe", "Among friends", "Hard work"];
    const type = async (k) => {
      await page.getByLabel(`Name of clique ${k + 1}`).click();
      await page.keyboard.type(names[k], { delay: 70 });
    };
    await type(0);
    await type(1);
    await settled(page);
    const asked = requestsOf(page);
    await type(2);
    await page.keyboard.press("Enter");
    await eventually(() => figureText(page)).toMatch(/Room to breathe.*Among friends.*Hard work/s);
    expect((await gridOf(page)).cliqueNotes.map(({ name }) => name)).toEqual(names);
    expect(asked.filter((address) => address.includes("/v1/"))).toEqual([]);
  });

  test("a name that is being typed stays with its clique when another threshold's cliques arrive", async () => {
    const page = await stage.open('<rep-grid example="places" engine="edge"></rep-grid>');
    await settled(page);
    await slowDown(page);
    await page.getByRole("radio", { name: "6 of 8" }).check();
    await page.getByLabel("Name of clique 2").pressSequentially("Wild and ");
    await settled(page);
    await page.keyboard.type("lonely\n");
    const { constructs } = findCliques(places).cliques[1];
    expect((await gridOf(page)).cliqueNotes).toEqual([
      { constructs, name: "Wild and lonely", settings: { minMatches: 7 } },
    ]);
    await eventually(() => page.locator(".clique").count()).toBe(findCliques(places, { minMatches: 6 }).cliques.length);
  });

  test("while another grid's cliques are on their way, there is no field that would name the wrong one", async () => {
    const page = await stage.open(given({ name: "", grids: [places, people] }, 'engine="edge"'));
    await settled(page);
    await page.route("**/v1/**", () => {});
    await page.getByLabel("Name of clique 1").fill("Of the first");
    await page.getByLabel("Grid on show").selectOption("1");
    await eventually(() => page.locator(".clique, .port > svg").count()).toBe(0);
    expect((await studyOf(page)).grids.map(({ cliqueNotes }) => cliqueNotes?.[0].name)).toEqual([
      "Of the first",
      undefined,
    ]);
  });

  test("correcting a guess about the file keeps the names and the threshold", async () => {
    const page = await stage.open("<rep-grid></rep-grid>");
    await upload(page, "greek.csv", Buffer.from(ROOMS.replace("noisy", "\xe1\xe2"), "latin1"));
    await threshold(page, "6 of 6");
    await write(page, "Name of clique 1", "Retreat");
    await page.getByLabel("Encoding").selectOption("windows-1253");
    await eventually(async () => (await gridOf(page)).constructs[0].left).toBe("αβ");
    expect(await gridOf(page)).toMatchObject({ cliqueNotes: [{ name: "Retreat" }], settings: { minMatches: 6 } });
    expect(await page.getByText("took the place").count()).toBe(0);
  });
});

describe("moving cards", () => {
  async function nudge(page, number, key) {
    await page.getByRole("button", { name: `Move construct ${number},` }).focus();
    for (let step = 0; step < 6; step++) await page.keyboard.down(key);
    await page.keyboard.up(key);
    await eventually(async () => (await gridOf(page)).settings?.pins).toContain(`${number}:`);
    await settled(page);
  }

  test("undo puts the card back, and leaves the name that was typed before", async () => {
    const page = await stage.open(inline(ROOMS));
    await write(page, "Name of clique 1", "Retreat");
    await press(page, "Move the cards");
    await nudge(page, 2, "ArrowDown");
    await press(page, "Undo");
    const { cliqueNotes, settings } = await gridOf(page);
    expect([cliqueNotes[0].name, settings]).toEqual(["Retreat", undefined]);
  });

  test("on a phone the key stays in order, and the download has the same arrangement", async () => {
    const page = await stage.open('<rep-grid example="places"></rep-grid>', { width: 390 });
    /** The centre of each card in a figure's network, by its number. */
    const centres = (scope) =>
      scope.locator("[data-part=network] > [data-construct]").evaluateAll((cards) =>
        cards.map((card) => {
          const { x, y, width, height } = card.querySelector("rect").getBBox();
          return { number: card.dataset.construct, x: x + width / 2, y: y + height / 2 };
        }),
      );
    const key = () =>
      page
        .locator(".port [data-part=key] [data-construct]")
        .evaluateAll((cards) =>
          cards.map((card) => card.getBBox()).map(({ x, y }, _, [top]) => [x - top.x, Math.round(y - top.y)]),
        );
    await press(page, "Move the cards");
    await settled(page);
    const [keyBefore, [{ number }]] = [await key(), await centres(page)];
    await nudge(page, number, "ArrowDown");
    expect([keyBefore.length > 5, await key()]).toEqual([true, keyBefore]);
    const onPhone = await centres(page);
    await press(page, "Download");
    const { bytes } = await download(page, "From the Cliques tab", "SVG");
    const file = await stage.open(String(bytes), { csp: false });
    const inFile = new Map((await centres(file)).map((card) => [card.number, card]));
    const related = onPhone.slice(0, keyBefore.length);
    const crossed = related.flatMap((a) =>
      related.flatMap((b) =>
        ["x", "y"].filter((axis) => a[axis] - b[axis] > 45 && inFile.get(a.number)[axis] < inFile.get(b.number)[axis]),
      ),
    );
    expect(crossed).toEqual([]);
  });
});

test("a double click removes one grid, one construct or one element", async () => {
  const page = await stage.open('<rep-grid example="class" view="grid"></rep-grid>');
  await press(page, "Grids");
  const sizes = async () => {
    const [{ constructs, elements }, ...others] = (await studyOf(page)).grids;
    return [others.length, constructs.length, elements.length];
  };
  const before = await sizes();
  for (const name of [`Remove ${(await namesOf(page))[1]}`, "Remove construct 1", "Remove element 1,"]) {
    await page.getByRole("button", { name }).first().dblclick({ delay: 40 });
  }
  expect(await sizes()).toEqual(before.map((size) => size - 1));
});

describe("files", () => {
  test("dropped ones replace an example, and the reader is asked about their own work", async () => {
    const page = await stage.open('<rep-grid example="class"></rep-grid>');
    await press(page, "Open");
    await dropOn(page.locator(".dropzone"), { "A.csv": ROOMS });
    await eventually(() => namesOf(page)).toEqual(["A"]);
    for (const [name, answer, expected] of [
      ["B", "Cancel", ["A"]],
      ["C", "Add", ["A", "C"]],
      ["D", "Replace", ["D"]],
    ]) {
      await dropOn(page.getByRole("tabpanel"), { [`${name}.csv`]: ROOMS });
      expect(await page.getByRole("alert").textContent()).toContain(`Add “${name}.csv” to your open grid`);
      await press(page, answer);
      await settled(page);
      await eventually(() => namesOf(page)).toEqual(expected);
    }
  });

  test("a lone grid is named for its file, and not for its sheet", async () => {
    const page = await stage.open("<rep-grid></rep-grid>");
    await upload(page, "visit 1.2", ROOMS);
    await eventually(() => namesOf(page)).toEqual(["visit 1.2"]);
    await press(page, "Open");
    await upload(page, "hannah.xlsx", (await writeGridXlsx({ ...turned(people), name: "prepared" })).body);
    await eventually(() => namesOf(page)).toEqual(["hannah"]);
  });

  test("a study with every field is saved as it was opened", async () => {
    const page = await stage.open("<rep-grid></rep-grid>");
    const { study } = readStudy(fixture("frozen/complete.xlsx"));
    await upload(page, "complete.xlsx", fixture("frozen/complete.xlsx"));
    await press(page, "Grids");
    await press(page, `Remove ${study.grids[1].name}`);
    await press(page, "Download");
    for (const format of ["JSON", "Excel"]) {
      const { name, bytes } = await download(page, "The grid", format);
      const next = await stage.open("<rep-grid></rep-grid>");
      await upload(next, name, bytes);
      await eventually(() => studyOf(next)).toEqual({ ...study, grids: study.grids.slice(0, 1) });
      await page.bringToFront();
    }
  });
});
