// What we write, opened in R itself. Base R is enough, since a repgrid's slots are its attributes.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { readStudy } from "../../core/index.js";
import { ask } from "../support/engine.js";
import { NOTED, NOTED_STUDY } from "../support/noted.js";

const folder = mkdtempSync(join(tmpdir(), "repgrid-edge-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function inR(subject, options, script) {
  for (const name of ["grid.rds", "grid.rdata"])
    writeFileSync(join(folder, name), (await ask(name, subject, options)).body);
  const env = { ...process.env, LC_ALL: "C.UTF-8" };
  return execFileSync("Rscript", ["-"], { input: script, cwd: folder, env, encoding: "utf8" }).trim().split("\n");
}

test("load and readRDS give the same repgrid, with the documented slots", async () => {
  const printed = await inR(
    NOTED,
    {},
    `
    g <- readRDS("grid.rds"); s <- attributes(g); say <- function(...) cat(paste(unlist(lapply(list(...), as.character)), collapse = "|"), "\\n", sep = "")
    say(identical(attributes(get(load("grid.rdata"))), s), isS4(g), s$class, attr(s$class, "package"))
    say(s$scale$min, s$scale$max, s$coupled, lengths(s[c("meta", "elicitation", "calcs")]), is.data.frame(s$plotdata))
    say(sapply(s$elements, function(e) e$name), names(s$elements[[1]]))
    say(sapply(s$constructs, function(c) c(c$leftpole$name, c$leftpole$preferred, c$rightpole$preferred)))
    say(names(dimnames(s$ratings)), dim(s$ratings)[1:2], s$ratings[4, , "coupled"], is.nan(s$ratings[4, 4, 1]))`,
  );
  expect(printed).toEqual([
    "TRUE|TRUE|repgrid|OpenRepGrid",
    "1|5|TRUE|0|0|0|TRUE",
    [...NOTED.elements, "name", "abbreviation", "status"].join("|"),
    "like Mum|TRUE|FALSE|warm|TRUE|FALSE|open|FALSE|TRUE|early|NA|NA",
    "constructs|elements|layer|4|6|1|1|5|NA|2|4|FALSE",
  ]);
});

test("a study is a named list, which we read again as R saves it", async () => {
  const script = `grids <- readRDS("grid.rds"); cat(names(grids), sep = "\\n"); save(grids, file = "again.rda", compress = "bzip2")`;
  expect(await inR(NOTED_STUDY, { sheet: "all" }, script)).toEqual(["Owner's view", "Later/2"]);
  const { grids } = readStudy(readFileSync(join(folder, "again.rda"))).study;
  expect(grids.map(({ ratings }) => ratings)).toEqual(NOTED_STUDY.grids.map(({ ratings }) => ratings));
});
