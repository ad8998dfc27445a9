// Every word that the element shows, apart from the API's own messages and the text in figures.
// A translation replaces this module. A control is `[label, help]`, then the names of its choices if they need any.
import type { CliqueSummary } from "../core/analysis/cliques/find-cliques.js";
import { type Construct, constructLabel, type Grid, type Scale } from "../core/grid/grid.js";
import { counted, listed, numbered, percent } from "../core/grid/wording.js";

const quoted = (texts: readonly string[]): string =>
  listed(
    texts.map((text) => `“${text}”`),
    "and",
    5,
  );

const LAYERS = { center: "Centre", spantree: "Spanning tree" };

export const OPTION_WORDS = {
  layout: [
    "Layout",
    "How the table is arranged.",
    { wide: "A row per construct", long: "A row per rating", "construct-columns": "A row per element" },
  ],
  format: [
    "Format",
    "The kind of file.",
    {
      xlsx: "Excel",
      ods: "OpenDocument",
      csv: "CSV",
      tsv: "Tab-separated",
      txt: "OpenRepGrid text",
      json: "JSON",
      gridsuite: "GridSuite",
      scivesco: "sci:vesco",
      rgrid: "Rep Plus, WebGrid",
    },
  ],
  encoding: ["Encoding", "Change it if letters look wrong."],
  "pole-separator": ["Pole separator", "The sign between two poles."],
  min: ["Min", "The rating for the left pole."],
  max: ["Max", "The rating for the right pole."],
  theme: ["Colours", "For the figure’s file.", { print: "Black and white" }],
  title: ["Heading", "Printed above the figure."],
  "min-matches": ["Threshold", "The matches that make a relation."],
  "min-clique-size": ["Smallest clique", "The fewest constructs that count."],
  "align-poles": ["Align preferred poles", "Put every preferred pole on the right."],
  show: ["Show", "Which constructs are drawn.", { all: "All constructs", cliques: "Those in cliques" }],
  labels: ["Labels", "What each box holds.", { poles: "Two poles", full: "Running text" }],
  seed: ["Arrangement", "Another number gives another layout."],
  "show-edges": ["Draw relations", "A line between related constructs."],
  dims: ["Dimensions", "With the variance that they show."],
  project: ["Project onto", "Or click a construct on the map."],
  groups: ["Groups", "Colours elements by group."],
  preset: ["Preset", "A classic way to scale the map.", { slater: "Slater (INGRID)", esa: "Eigenstructure (ESA)" }],
  center: [
    "Centring",
    "What is subtracted first.",
    { constructs: "Construct means", elements: "Element means", both: "Both means", midpoint: "Scale midpoint" },
  ],
  normalize: ["Standardise", "Gives each the same weight."],
  missing: [
    "Gaps",
    "What stands in for a missing rating.",
    { mean: "Construct mean", midpoint: "Scale midpoint", refuse: "Refuse the grid" },
  ],
  passive: ["Passive elements", "Shown, but not shaping the map: 2,5-7."],
  "show-element-labels": ["Element names", "Left out by default if there are many."],
  "show-construct-labels": ["Pole names", "Left out by default if there are many."],
  "construct-groups": ["Construct groups", "Colours constructs by group."],
  "element-layers": ["Layers over elements", "Summaries drawn for each group.", LAYERS],
  "construct-layers": ["Layers over constructs", "Summaries drawn for each group.", LAYERS],
  distance: ["Distance", "How difference is measured."],
  linkage: [
    "Linkage",
    "How clusters are joined.",
    { "ward.D": "Ward", "ward.D2": "Ward, squared (D2)", mcquitty: "McQuitty" },
  ],
  align: ["Align constructs", "Reverse those that then fit better."],
  p: ["Minkowski power", "1 is Manhattan, 2 is Euclidean."],
  cut: ["Cut into", "Colours that many clusters."],
  along: ["Trees for", "The other side keeps its order."],
  correlation: ["Correlation", "Spearman and Kendall use ranks."],
} as const;

export type OptionName = keyof typeof OPTION_WORDS;

/** Each table's name, and what its numbers mean. */
export const TABLE_WORDS = {
  matches: [
    "Matches",
    "On how many elements two constructs are at the same side. Strongly shaded cells reach the threshold.",
  ],
  "best-matches": [
    "Best matches",
    "Matches, or opposite ratings if those are more. Strongly shaded cells reach the threshold.",
  ],
  relations: [
    "Relations",
    "1: two constructs go together. −1: they run opposite ways. 0: neither reaches the threshold. Aligning may have swapped a row’s poles.",
  ],
  constructs: [
    "Descriptives of constructs",
    "A low mean leans to the left pole. A small SD means that the construct hardly tells elements apart.",
  ],
  elements: ["Descriptives of elements", "These depend on which pole of each construct stands on the left."],
  "construct-correlations": [
    "Correlations of constructs",
    "Near 1, the left poles go together. Near −1, the left pole of one goes with the right pole of the other.",
  ],
  "element-correlations": [
    "Correlations of elements",
    "Cohen’s rc, which reversing a construct does not change. Near 1, two elements are seen as alike.",
  ],
  "construct-distances": ["Distances of constructs", "The smaller, the more alike two rows of ratings are."],
  "element-distances": ["Distances of elements", "The smaller, the more alike two elements are seen."],
  "construct-loadings": ["Loadings of constructs", "Where each right pole lies on the biplot’s dimensions."],
  "element-loadings": ["Loadings of elements", "Where each element lies on the biplot’s dimensions."],
  indices: ["Indices", "Single figures for the whole grid. Compare only grids of like size and scale."],
} as const;

export type TableName = keyof typeof TABLE_WORDS;

export const WORDS = {
  lang: "en",
  tabs: { grid: "Grid", cliques: "Cliques", biplot: "Biplot", clusters: "Clusters", tables: "Tables" },
  shell: {
    untitled: "Untitled grid",
    size: ({ constructs, elements, scale }: Grid, edited: boolean): string =>
      `${counted(constructs.length, "construct")} · ${counted(elements.length, "element")} · rated ${scale.min} to ${scale.max}${edited ? " · edited" : ""}`,
    views: "Views of the grid",
    open: "Open",
    download: "Download",
    share: "Share",
    travel: { back: "Undo", forward: "Redo" },
    travelled: { back: "Undone.", forward: "Redone." },
    more: "More settings",
    guide: "How to read this",
    usual: "Default",
    none: "None",
    dismiss: "Dismiss",
    working: "Working…",
    noGrid: "There is no grid to show.",
  },
  open: {
    drop: "Drop a grid file here",
    formats: "Excel, OpenDocument, CSV, or another grid program’s file",
    choose: "Choose a file",
    paste: "Paste cells",
    empty: "Start an empty grid",
    pasteHere: "Copy the whole table in your spreadsheet and paste it here",
    readCells: "Open these cells",
    privacy: "Your grid is sent to the server to be analysed, and is not stored there.",
    examplesTitle: "Or try an invented example",
    examples: {
      places: ["Places in my week", "Either–or ratings, with a tension"],
      people: ["People in my life", "Ratings with a self and an ideal self"],
      products: ["Ways to make coffee", "Ratings of products"],
    },
    opened: (name: string): string => `Opened ${name || "the grid"}.`,
  },
  layout: {
    title: "The expected layout",
    rows: [
      ["1", "Me", "Mum", "Boss", "5", "preferred"],
      ["warm", "2", "1", "4", "distant", "left"],
      ["tense", "3", "5", "1", "calm", "right"],
    ],
    caption:
      "The top row names the elements, between the two ends of the scale. Each row below has a left pole, its ratings, a right pole and, if you asked for it, the preferred pole.",
    template: "Download a template",
  },
  reading: {
    failed: (name: string | undefined): string => `${name ?? "The grid"} could not be opened`,
    kept: "The grid below is the one you had before.",
    otherwise: "Read the file another way",
    automatic: "Automatic",
    sheet: "Sheet",
    sheetNumber: (number: number): string => `Grid ${number}`,
    replaced: "This grid took the place of one that you had edited.",
    correctHere: (message: string): string => message.replace("set the options min and max", "correct it here"),
    wayBack: "Go back to it",
  },
  trouble: {
    unreachable: "The server could not be reached. Check your connection; nothing you entered is lost.",
    unexpected: (status: number): string => `The server gave an answer that could not be used (status ${status}).`,
    busy: (seconds: number): string =>
      `The server has had too many requests. Try again in ${seconds ? counted(seconds, "second") : "a moment"}.`,
    src: (src: string, status: number): string =>
      `The file at ${src} could not be fetched${status ? ` (status ${status}).` : ". Check the address, and that its server allows CORS."}`,
    tooLarge: (megabytes: number): string =>
      `The file is over the limit of ${megabytes} MB. Save the grid’s sheet by itself.`,
    brokenLink:
      "This link is incomplete or damaged. It was probably cut short in an e-mail. Copy the whole address again, or ask the sender for the file.",
    unreadable: "The browser could not read this file. Choose it again.",
    png: "This browser could not draw the PNG. Download the SVG instead.",
    piece: "A part of this program could not be loaded. Your work is still here. Check your connection and try again.",
    faults: "Faults",
    retry: "Try again",
    reset: (option: string): string => `Reset ${option}`,
  },
  advice: {
    control: (label: string): string => `“${label}”`,
    choice: (choice: string): string => `the ${choice.toLowerCase()}`,
    follow: (label: string, choice: string): string => `Set “${label}” to ${choice.toLowerCase()}`,
  },
  copy: {
    done: "Copied.",
    refused: "This page does not allow copying by button. Press Ctrl+C to copy this:",
  },
  pager: {
    rows: "rows",
    columns: "columns",
    previous: (noun: string): string => `Previous ${noun}`,
    next: (noun: string): string => `Next ${noun}`,
    range: (noun: string, first: number, last: number, count: number): string => `${first}–${last} of ${count} ${noun}`,
  },
  figure: { name: "Figure", in: "Zoom in", out: "Zoom out", full: "Full screen", leave: "Leave full screen" },
  scale: {
    label: "Scale",
    min: "Rating for the left pole",
    max: "Rating for the right pole",
    to: "to",
    help: "From the left pole to the right.",
    confirm: "Use this scale",
    unordered: "Give two numbers, the smaller first.",
    excludes: (rating: number): string => `The grid has a rating of ${rating}, so the scale must include it.`,
  },
  grid: {
    table: "Ratings",
    name: ["Name", "Used for files, reports and links."],
    groups: ["Group the elements", "Adds a row of names for the biplot."],
    group: "Group",
    preferred: "Preferred",
    preferences: { "": "–", left: "left", right: "right", both: "both", none: "neither" },
    sides: { left: "left pole", right: "right pole" },
    unnamed: "unnamed",
    tools: "Actions",
    addConstruct: "Add construct",
    addElement: "Add element",
    hint: "Type in any cell. Arrow keys move, F2 edits a name, Esc cancels and Ctrl+Z undoes.",
    removed: "Removed. Undo brings it back.",
    end: (side: "left" | "right", rating: number): string => `${side === "left" ? "Left" : "Right"} pole = ${rating}`,
    newElement: (number: number): string => `Element ${number}`,
    element: (number: number): string => `Name of element ${number}`,
    groupOf: (number: number): string => `Group of element ${number}`,
    pole: (side: "left" | "right", number: number): string =>
      `${side === "left" ? "Left" : "Right"} pole of construct ${number}`,
    preference: (number: number): string => `Preferred pole of construct ${number}`,
    rating: (element: string, number: number, construct: Construct): string =>
      `${element} on construct ${number}, ${constructLabel(construct)}`,
    reverse: (number: number): string => `Reverse construct ${number}`,
    reversed: (number: number): string => `Construct ${number} is reversed.`,
    removeConstruct: (number: number): string => `Remove construct ${number}`,
    removeElement: (number: number, name: string): string => `Remove element ${number}, ${name}`,
    offScale: (text: string, { min, max }: Scale): string =>
      `“${text.trim().slice(0, 30)}” was not entered. Give a number from ${min} to ${max}, or nothing for a gap.`,
    tooLong: (most: number): string => `That was not entered. A name may have ${most} characters at most.`,
    overflows: (rows: number, columns: number): string =>
      `Nothing was pasted: ${counted(rows, "row")} by ${counted(columns, "column")} do not fit from this cell. To paste a whole grid, use Open.`,
    guide: [
      "Each column is an element: a person, place or thing. Each row is a construct: a contrast that the person uses to tell elements apart.",
      "A low rating puts the element at the left pole. A high one, strongly shaded, puts it at the right. A hatched cell is a gap.",
      "The preferred pole, in bold, is the one the person would rather be at. Reversing a construct swaps its poles and ratings, and keeps its meaning.",
    ],
  },
  thresholds: {
    label: "Threshold",
    help: "On how many elements two constructs must match to count as related. Chance is how often coin tosses would.",
    usual: "default",
    value: (matches: number, elements: number): string => `${matches} of ${elements}`,
    cliques: (count: number | null): string => (count === null ? "too many" : counted(count, "clique")),
    chance: (share: number): string => `chance ${share < 0.001 ? "< 0.1%" : percent(share, share < 1 ? 1 : 0)}`,
  },
  cliques: {
    found: ({ cliques }: CliqueSummary): string => (cliques ? counted(cliques, "clique") : "No cliques"),
    summary: ({ constructs, inCliques, inSeveral, negativeRelations }: CliqueSummary): string =>
      `${inCliques} of ${counted(constructs, "construct")} in a clique, ${inSeveral} in more than one. ${counted(negativeRelations, "negative relation")}.`,
    title: (number: number): string => `Clique ${number}`,
    size: (count: number): string => `${count} poles that go together`,
    rather: "rather than",
    valence: (preferred: boolean): string => (preferred ? "preferred" : "not preferred"),
    unnamed: (opposite: string): string => (opposite ? `not ${opposite}` : "unnamed pole"),
    tension: (wanted: readonly string[], unwanted: readonly string[], missed: readonly string[]): string =>
      `Tension: ${quoted(wanted)} ${wanted.length > 1 ? "come" : "comes"} with ${quoted(unwanted)}, though the person would prefer ${quoted(missed)}.`,
    opposed: (left: readonly number[], right: readonly number[]): string =>
      `Negative relation: the poles of ${numbered("construct", left)} are written the other way round from those of ${numbered("construct", right)}.`,
    mixed: (pairs: readonly (readonly number[])[]): string =>
      `These poles are a best fit, since the relations disagree. Running opposite ways: ${listed(
        pairs.map((pair) => pair.join(" against ")),
        "and",
        6,
      )}.`,
    listMore: (count: number): string => `Show more (${count} left)`,
    guide: [
      "Two constructs are related if they sort the elements in nearly the same way. A clique is a set of constructs that are all related to each other, and each outline holds one.",
      "Read a clique’s poles together and ask what theme they share for this person. A construct in several cliques may link themes.",
      "A dashed line is a negative relation. With preferred poles it marks a tension: one thing that is wanted comes with another that is not.",
      "The threshold is your judgement, so report it. Lowering it gives more cliques, and more that are mere chance. Point at a clique or construct to light it up.",
    ],
  },
  biplot: {
    plane: (x: number, y: number, share: number): string => `${x} and ${y}${share ? ` (${percent(share, 0)})` : ""}`,
    names: { "": "Default", all: "All", none: "None" },
    gridGroups: "As in the grid",
    cliqueGroups: "Cliques",
    guide: [
      "Points are elements: those close together were rated alike. Each line through the middle is a construct, with a pole at either end.",
      "Lines at a narrow angle are constructs used in the same way; at a right angle they are unrelated. An element lies towards the poles that describe it.",
      "Two dimensions show only part of the grid, and the percentages say how much. Project onto a construct to see the ratings that the map implies, and check them on the Grid tab.",
    ],
  },
  clusters: {
    figure: ["Display", "With or without the ratings."],
    figures: { bertin: "Bertin display", cluster: "Trees only" },
    count: (count: number): string => `${count} clusters`,
    guide: [
      "Rows and columns are reordered so that similar ones lie side by side. Blocks of one shade are elements that are seen alike on several constructs.",
      "In a tree, the sooner two branches join, the more alike they are. Neighbours on different branches need not be alike.",
      "Trees depend on the distance and the linkage. Trust the clusters that survive a change of both.",
    ],
  },
  tables: {
    choose: ["Table", "The numbers behind the figures."],
    copy: "Copy table",
    construct: "Construct",
    element: "Element",
    index: "Index",
    value: "Value",
    meaning: "Meaning",
    descriptives: ["Rated", "Mean", "SD", "Median", "Min", "Max"],
    dimension: (number: number, share: number): string => `Dim ${number} (${percent(share, 0)})`,
    indices: {
      pvaff: [
        "PVAFF",
        "The share of variance on the first dimension: the higher, the more the constructs say one thing.",
      ],
      bias: ["Bias", "How one-sidedly the poles are used, from 0 to 1."],
      variability: ["Variability", "How widely the elements spread along the constructs, from 0 to about 1."],
      intensity: ["Intensity", "The mean squared correlation between constructs."],
      polarization: ["Polarization", "The share of ratings at either end of the scale."],
      bieri: ["Bieri", "How often two constructs give an element the same rating."],
    },
    guide: [
      "In a square table the columns are the rows again, by their numbers. Shading shows strength, and is red for negative values.",
      "Click a heading to sort by it, and again to turn the order. A copied table has the full labels and unrounded numbers.",
    ],
  },
  download: {
    tab: (tab: string): string => `From the ${tab} tab`,
    grid: "The grid",
    report: "Full report",
    aboutReport: "Every analysis in one file, with your settings.",
    layout: ["Layout", "For Excel and CSV. Text is for OpenRepGrid."],
    svg: "SVG",
    png: "PNG",
    csv: "CSV",
    xlsx: "Excel",
    txt: "Text",
    json: "JSON",
    workbook: "Excel workbook",
    page: "Printable page",
    saved: "The file is ready.",
    blocked: "No file? This page may forbid downloads. Open this link in a new tab and download there.",
  },
  share: {
    privacy:
      "Each of these holds the whole grid, so whoever has one has the data. Nothing is stored on the server, and a link cannot be taken back. Remove names before you share.",
    kinds: {
      page: ["Link", "Opens this grid with these settings.", "Copy link"],
      element: ["Element", "For a page where you can add scripts.", "Copy element"],
      iframe: ["Frame", "For a course page or blog that strips scripts.", "Copy frame"],
      image: ["Image", "The figure alone, for anywhere else.", "Copy image tag"],
    },
  },
} as const;
