import { describe, expect, test } from "vitest";
import {
  choose,
  clipboard,
  download,
  eventsOf,
  eventually,
  figureText,
  gridOf,
  inline,
  press,
  ROOMS,
  settled,
  showTab,
  useWidget,
} from "../support/widget.js";

const stage = useWidget();

const rows = (page) =>
  page
    .locator("tbody tr")
    .evaluateAll((all) => all.map(({ cells }) => [...cells].map((cell) => cell.textContent.trim())));
const lit = (page, selector, name) =>
  page
    .locator(`${selector}[data-lit]`)
    .evaluateAll((all, key) => all.map(({ dataset }) => Number(dataset[key])).sort(), name);

describe("cliques", () => {
  test("each threshold shows its cliques and chance, and choosing one changes the result", async () => {
    const page = await stage.open(inline(ROOMS));
    await settled(page);
    // Two rows that split three to three match on all six 1 time in 10, and there are three such pairs.
    // The other two rows split two to four, and match each other on all six 1 time in 15.
    expect(await page.getByRole("radio", { name: "5 of 6 default 1 clique 6 pairs" }).isChecked()).toBe(true);
    expect(await page.locator(".summary").textContent()).toMatch(
      /^1 clique 4 of 5 constructs in a clique, 0 in more than one. 3 tensions. 6 related pairs; about/,
    );
    await page.getByRole("radio", { name: "6 of 6 1 clique 3 pairs, 0.4 by chance" }).check();
    await settled(page);
    expect(await page.locator(".pole b").allTextContents()).toEqual(["quiet", "roomy", "lonely"]);
    expect(await page.locator(".tension").textContent()).toBe(
      "There is a tension: what is preferred (“quiet” and “roomy”) comes with what is not (“lonely”).",
    );
    expect(await eventsOf(page, "rep-grid-change")).toMatchObject([
      { changed: "options", options: { "min-matches": "6" } },
    ]);
  });

  test("pointing at or focusing a clique or construct lights it in the list and the diagram", async () => {
    const page = await stage.open(inline(ROOMS, 'min-matches="6"'));
    await settled(page);
    await page.getByRole("button", { name: "Clique 1" }).focus();
    expect(await lit(page, ".port g[data-construct]", "construct")).toEqual([1, 2, 3]);
    expect(await lit(page, ".port path[data-clique]", "clique")).toEqual([1]);
    await page.locator(".pole").first().focus();
    expect(await lit(page, ".port g[data-construct]", "construct")).toEqual([1]);
    await page.locator('.port g[data-construct="3"]').hover();
    expect(await lit(page, ".pole", "construct")).toEqual([3]);
    expect(await lit(page, ".clique", "clique")).toEqual([1]);
    await page.getByRole("heading", { name: "Host" }).hover();
    expect(await page.locator("[data-lit], [data-faded]").count()).toBe(0);
  });

  test("each clique in the list has the colour of its outline", async () => {
    const page = await stage.open('<rep-grid example="places" clique-border="ff00aa"></rep-grid>');
    await settled(page);
    const dot = page.locator(".clique .title b").last();
    expect(await dot.evaluate((title) => getComputedStyle(title, "::before").backgroundColor)).toBe("rgb(255, 0, 170)");
  });

  test("a threshold that is too low or too high comes with its remedy", async () => {
    const page = await stage.open(inline(ROOMS, 'min-matches="9"'));
    await press(page, "Use the usual threshold");
    await page.getByRole("radio", { name: "3 of 6" }).check();
    await settled(page);
    expect(await page.locator(".findings").textContent()).not.toContain("min-matches");
    await press(page, "Use 4 matches");
    await settled(page);
    expect(await page.locator(".pole").count()).toBe(4);
    expect(await eventsOf(page, "rep-grid-error")).toMatchObject([{ status: 400, code: "bad-option" }]);
  });

  test("where there is no clique, a button shows the related pairs", async () => {
    const page = await stage.open(inline(ROOMS.split("\n").slice(0, 3).join("\n")));
    await press(page, "Show related pairs");
    await settled(page);
    expect(await page.locator(".pole b").allTextContents()).toEqual(["quiet", "roomy"]);
  });

  test("the list goes below a diagram that it would make too small, and the frame keeps the diagram's shape", async () => {
    const page = await stage.open('<rep-grid example="people"></rep-grid>');
    await settled(page);
    const natural = await page.locator(".port > svg").evaluate(({ viewBox }) => viewBox.baseVal.width);
    const layout = async () => {
      const [picture, frame, list] = await Promise.all(
        [".port > svg", ".figure", ".findings"].map((part) => page.locator(part).boundingBox()),
      );
      return {
        list: list.y > frame.y + frame.height ? "below" : "beside",
        readable: picture.width / natural > 0.76,
        snug: frame.height - picture.height < 40,
      };
    };
    for (const [spare, list] of [
      [400, "beside"],
      [50, "below"],
      [-50, "below"],
      [500, "beside"],
    ]) {
      await page.setViewportSize({ width: Math.round(natural) + spare, height: 1000 });
      await eventually(layout).toEqual({ list, readable: true, snug: true });
    }
  });

  test("a strip of thresholds that is cut off has an arrow on that side, and keeps the chosen one in view", async () => {
    const page = await stage.open('<rep-grid example="people"></rep-grid>', { width: 1600 });
    await settled(page);
    const [before, after] = await page.locator(".nudge").all();
    const arrows = () => Promise.all([before.isVisible(), after.isVisible()]);
    expect(await arrows()).toEqual([false, false]);
    await page.setViewportSize({ width: 360, height: 1000 });
    await eventually(arrows).toEqual([true, true]);
    const chosen = await page.locator(".step:has(:checked)").boundingBox();
    expect(chosen.x + chosen.width / 2).toBeCloseTo(180, -1);
    await page.locator(".steps").evaluate((strip) => strip.scrollBy(strip.scrollWidth, 0));
    await eventually(arrows).toEqual([true, false]);
    await before.click();
    await eventually(arrows).toEqual([true, true]);
  });
});

describe("figures", () => {
  test("the note on gaps has a button that fills them the other way", async () => {
    const page = await stage.open(inline(ROOMS.replace("old,1", "old,"), 'view="biplot"'));
    await page.locator(".notice").getByRole("button", { name: "midpoint" }).click();
    await settled(page);
    expect(await page.locator("rep-grid").getAttribute("missing")).toBe("midpoint");
    expect(await page.locator(".notice").getByRole("button", { name: "mean" }).count()).toBe(1);
  });

  test("the biplot's names of elements and poles can be turned off", async () => {
    const page = await stage.open(inline(ROOMS, 'view="biplot"'));
    await press(page, "More settings");
    const shown = () =>
      Promise.all(["Attic", "roomy"].map((name) => page.locator(".port text", { hasText: name }).count()));
    await choose(page, "Element names", "None");
    expect(await shown()).toEqual([0, 1]);
    await choose(page, "Pole names", "None");
    expect(await shown()).toEqual([0, 0]);
  });

  test("a tall figure is not shrunk past reading", async () => {
    const tall = Array.from({ length: 60 }, (_, i) => `left ${i},${1 + (i % 5)},${1 + (i % 3)},4,right ${i}`);
    const page = await stage.open(inline(["1,A,B,C,5", ...tall].join("\n"), 'view="bertin"'));
    await settled(page);
    expect(await page.locator(".port > svg").evaluate((svg) => svg.getScreenCTM().a)).toBeGreaterThan(0.85);
  });

  test("choosing a construct, in the list or on the map, projects the elements onto it", async () => {
    const page = await stage.open(inline(ROOMS, 'view="biplot"'));
    await choose(page, "Project onto", "4. dark – bright");
    const axis = page.locator('.port [data-part="rating-axis"]');
    expect(await axis.getAttribute("data-construct")).toBe("4");
    await page.locator('.port text[data-construct="5"]').first().click();
    await settled(page);
    expect(await axis.getAttribute("data-construct")).toBe("5");
    expect(await page.getByLabel("Project onto").inputValue()).toBe("5");
  });

  test("the biplot follows its dimensions, groups, layers, centring and preset", async () => {
    const page = await stage.open('<rep-grid example="people" view="biplot"></rep-grid>');
    await choose(page, "Dimensions", "1,3");
    expect(await figureText(page)).toContain("Dimension 3");
    await choose(page, "Groups", "2 clusters");
    await press(page, "More settings");
    await page.getByRole("group", { name: "Layers over elements" }).getByLabel("Star").check();
    for (const act of ["check", "uncheck"])
      await page.getByRole("group", { name: "Layers over elements" }).getByLabel("Hull")[act]();
    await choose(page, "Centring", "Both means");
    expect(await page.locator('.port [data-layer="star"]').count()).toBe(2);
    await choose(page, "Preset", "esa");
    expect(await page.getByLabel("Centring").inputValue()).toBe("midpoint");
    const { options } = (await eventsOf(page, "rep-grid-change")).at(-1);
    expect(options).toEqual({ dims: "1,3", groups: "clusters:2", "element-layers": "star", preset: "esa" });
    expect(await eventsOf(page, "rep-grid-error")).toEqual([]);
  });

  test("the clusters follow their distance, linkage and alignment, as a Bertin display or as trees", async () => {
    const page = await stage.open(inline(ROOMS, 'view="bertin"'));
    await choose(page, "Distance", "Manhattan");
    await choose(page, "Linkage", "Complete");
    expect(await figureText(page)).toMatch(/Manhattan distance, complete linkage/);
    expect(await figureText(page)).toContain("reversed");
    await page.getByLabel("Align constructs").uncheck();
    await settled(page);
    expect(await figureText(page)).not.toContain("reversed");
    const bertin = await page.locator(".port title").first().textContent();
    await choose(page, "Display", "Trees only");
    expect(await page.locator(".port title").first().textContent()).not.toBe(bertin);
    expect(await figureText(page)).toMatch(/Manhattan distance, complete linkage/);
  });

  test("each option reaches only the views that take it, and title is a heading and no tooltip", async () => {
    const page = await stage.open(
      inline(ROOMS, 'title="My rooms" labels="numbers" flip="x" distance="none" table="indices"'),
    );
    for (const tab of ["Cliques", "Biplot", "Clusters"]) {
      await showTab(page, tab);
      expect(await page.locator('.port [data-part="heading"]').textContent()).toBe("My rooms");
    }
    await showTab(page, "Tables");
    expect((await rows(page)).length).toBe(6);
    expect(await eventsOf(page, "rep-grid-error")).toEqual([]);
    expect(await page.locator(".root").getAttribute("title")).toBe("");
  });

  test("a figure zooms in its own frame and goes full screen, and the plain wheel scrolls the page", async () => {
    const page = await stage.open(inline(ROOMS) + "<p>More</p>".repeat(60));
    await settled(page);
    const [figure, frame] = [page.locator(".port > svg"), page.locator(".figure")];
    const [fitted, framed] = [await figure.boundingBox(), await frame.boundingBox()];
    await press(page, "Zoom in");
    expect((await figure.boundingBox()).width).toBeCloseTo(1.5 * fitted.width, -1);
    expect(await frame.boundingBox()).toEqual(framed);
    await press(page, "Zoom out");
    await frame.hover();
    const scrolled = await page.evaluate(() => scrollY);
    await page.mouse.wheel(0, 40);
    await eventually(() => page.evaluate(() => scrollY)).toBe(scrolled + 40);
    expect((await figure.boundingBox()).width).toBe(fitted.width);
    await page.keyboard.down("Control");
    await page.mouse.wheel(0, -40);
    await page.keyboard.up("Control");
    await eventually(async () => (await figure.boundingBox()).width).toBeGreaterThan(fitted.width);
    await press(page, "Full screen");
    await page.locator(".figure:fullscreen").waitFor();
    await press(page, "Leave full screen");
    await eventually(async () => (await frame.boundingBox()).width).toBe(framed.width);
  });
});

describe("tables", () => {
  test("the match table can be read, sorted and copied", async () => {
    const page = await stage.open(inline(ROOMS.replace("old", "=old"), 'view="tables"'));
    await settled(page);
    expect((await rows(page))[0]).toEqual(["1 noisy – quiet", "", "6", "0", "5", "3"]);
    await page.getByRole("button", { name: "1 noisy – quiet" }).click();
    expect((await rows(page)).map(([label]) => label[0])).toEqual([..."24531"]);
    await page.getByRole("button", { name: "1 noisy – quiet" }).click();
    expect(await page.locator("[aria-sort=ascending]").count()).toBe(1);
    await press(page, "Copy table");
    await eventually(() => clipboard(page)).toContain("Construct\tnoisy – quiet\t");
    expect((await clipboard(page)).split(/\r?\n/).slice(1, 3)).toEqual([
      "lonely – friendly\t0\t0\t\t1\t3",
      "'=old – new\t3\t3\t3\t2\t",
    ]);
  });

  test("every table shows its own numbers", async () => {
    const page = await stage.open(inline(ROOMS, 'view="tables"'));
    const first = {};
    await settled(page);
    for (const name of await page.locator("#table option").allTextContents()) {
      await choose(page, "Table", { label: name });
      first[name] = (await rows(page))[0].slice(1).join(" ");
    }
    expect(first).toEqual({
      Matches: " 6 0 5 3",
      "Best matches": " 6 6 5 3",
      Relations: " 1 −1 1 0",
      "Descriptives of constructs": "6 0.50 0.55 0.5 0 1",
      "Descriptives of elements": "5 0.80 0.45 1 0 1",
      "Construct correlations": "1.00 1.00 −1.00 .71 .00",
      "Element correlations": "1.00 .60 .60 −.60 −1.00 −.60",
      "Construct distances": "0.00 0.00 2.45 1.00 1.73",
      "Element distances": "0.00 1.00 1.00 2.00 2.24 2.00",
      "Construct loadings": expect.stringMatching(/^(−?0\.\d\d ?){3}$/),
      "Element loadings": expect.stringMatching(/^(−?\d\.\d\d ?){3}$/),
      Indices: expect.stringMatching(/^0\.\d{3} The share of the variance/),
      "Slater distances": "0.00 0.59 0.59 1.18 1.32 1.18",
      "Per cent similarity of elements": "100.0 80.0 80.0 20.0 0.0 20.0",
      "Per cent similarity of constructs": "100.0 100.0 100.0 66.7 0.0 3",
      "RMS correlations": "construct 0.79",
      "Somers' d": expect.stringMatching(/^1\.00 1\.00 −1\.00/),
      "Imbalanced triads": "10",
      "Bell's conflict": "grid 31",
      "Varimax components": expect.stringMatching(/^(−?\d\.\d\d ?)+$/),
      "Dependency indices": "5.43",
    });
  });
});

/** The share of pixels in which two PNG files clearly differ. */
function difference(page, files) {
  return page.evaluate(
    async (pair) => {
      const [a, b] = await Promise.all(
        pair.map(async (base64) => {
          const image = await createImageBitmap(
            new Blob([Uint8Array.from(atob(base64), (sign) => sign.charCodeAt(0))]),
          );
          const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
          context.drawImage(image, 0, 0);
          return context.getImageData(0, 0, image.width, image.height).data;
        }),
      );
      let different = 0;
      for (let i = 0; i < a.length; i++) if (!(Math.abs(a[i] - b[i]) < 128)) different++;
      return different / a.length;
    },
    files.map(({ bytes }) => bytes.toString("base64")),
  );
}

describe("getting results out", () => {
  test("the figure, its numbers, the grid in each format and both reports are downloaded", async () => {
    const page = await stage.open(inline(ROOMS, 'view="grid" min-matches="6" table="relations"'), {
      colorScheme: "dark",
    });
    await page.getByLabel("Name", { exact: true }).fill("Zoë’s rooms");
    await showTab(page, "Cliques");
    await press(page, "Download");
    const svg = await download(page, "From the Cliques tab", "SVG");
    expect(svg.name).toBe("Zoë-s-rooms-cliques.svg");
    const light = await stage.worker.post("/v1/cliques.svg?min-matches=6", JSON.stringify(await gridOf(page)));
    expect(String(svg.bytes)).toBe(await light.text());
    const { bytes: png } = await download(page, "From the Cliques tab", "PNG");
    expect(png.readUInt32BE(16)).toBe(2 * Number(/ width="(\d+)"/.exec(String(svg.bytes))[1]));
    expect(png.readUInt32BE(png.indexOf("pHYs") + 4)).toBe(Math.round((2 * 96) / 0.0254));
    const cliques = String((await download(page, "From the Cliques tab", "CSV")).bytes);
    expect([cliques.includes("lonely"), cliques.includes("bright")]).toEqual([true, false]);
    await showTab(page, "Tables");
    expect(String((await download(page, "From the Tables tab", "CSV")).bytes)).toContain("noisy – quiet,,1,-1,0,0\r\n");

    const { ratings } = await gridOf(page);
    await choose(page, "Layout", "long");
    const formats = [
      ["The grid", "Excel"],
      ["The grid", "CSV"],
      ["The grid", "Text"],
      ["The grid", "JSON"],
      ["Full report", "Excel"],
    ];
    const sources = [];
    for (const [group, format] of formats) {
      const read = await (await stage.worker.post("/v1/grid.json", (await download(page, group, format)).bytes)).json();
      expect(read.grid.ratings).toEqual(ratings);
      sources.push(`${read.source.format} ${read.source.layout}`);
    }
    expect(sources).toEqual(["xlsx long", "csv long", "txt undefined", "json undefined", "xlsx wide"]);
    expect(String((await download(page, "Full report", "Printable page")).bytes)).toMatch(/^<!doctype html>.*6 of 6/is);
  });

  test("the browser draws the PNG, and draws the same one where the CSP forbids images", async () => {
    const markup =
      '<rep-grid example="places" scale="1" project="2" groups="clusters:2" element-layers="hull,center" title="שלום and 母"></rep-grid>';
    const asked = [];
    const prepare = (page) => page.on("request", (request) => asked.push(request.url()));
    const pages = [await stage.open(markup, { csp: false, prepare }), await stage.open(markup, { prepare })];
    for (const page of pages) await press(page, "Download");
    for (const tab of ["Cliques", "Biplot", "Clusters"]) {
      const files = [];
      for (const page of pages) {
        await page.bringToFront();
        await showTab(page, tab);
        files.push(await download(page, `From the ${tab} tab`, "PNG"));
      }
      const width = Number(await pages[0].locator(".port > svg").getAttribute("width"));
      expect(files.map(({ bytes }) => bytes.readUInt32BE(16))).toEqual([width, width]);
      expect(await difference(pages[1], files)).toBeLessThan(0.0005);
    }
    expect(await pages[1].evaluate(() => window.breaches)).toEqual(["img-src", "img-src", "img-src"]);
    expect(asked.filter((address) => address.includes(".png"))).toEqual([]);
  });

  test("the link, element, frame and image keep the grid and settings, under the privacy note", async () => {
    const page = await stage.open(inline(ROOMS, `view="cluster" linkage="single" title='"Rooms" & <more>'`));
    await press(page, "Share");
    await press(page, "Copy link");
    expect(await page.locator(".drawer").textContent()).toContain("whoever has one has the data");
    const [link, element, frame, image] = await page
      .locator(".snippets input")
      .evaluateAll((all) => all.map(({ value }) => value));
    await eventually(() => clipboard(page)).toBe(link);
    const shown = await figureText(page);
    expect(shown).toMatch(/"Rooms" & <more>.*single linkage/s);

    const other = await stage.open(image + element + frame, { csp: false });
    expect(await figureText(other)).toBe(shown);
    await other.locator("iframe").scrollIntoViewIfNeeded();
    expect(await figureText(other.frameLocator("iframe"))).toBe(shown);
    expect(await other.locator("img").evaluate(({ naturalWidth }) => naturalWidth)).toBe(
      Number(await page.locator(".port > svg").getAttribute("width")),
    );
    await other.goto(link);
    expect(await figureText(other)).toBe(shown);
  });

  test("a grid too large for a link says so", async () => {
    const names = Array.from({ length: 400 }, (_, i) =>
      [7, 11, 13, 17, 19, 23, 29, 31]
        .map((k) =>
          Math.sin(i * k + k)
            .toString(36)
            .slice(4),
        )
        .join(""),
    );
    const page = await stage.open(
      inline(["1,A,B,2", ...names.map((name) => `x${name},1,2,y`)].join("\n"), 'view="grid" readonly'),
    );
    await press(page, "Share");
    expect(await page.getByRole("alert").textContent()).toContain("too large for a link");
  });
});
