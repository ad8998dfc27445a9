// The words of the element's frame. Each panel has its own beside it, and messages and the text in figures come from core.
// A control is `[label, help]`, then the names of its choices if they need any.
import type { Grid } from "../core/grid/grid.js";
import { counted } from "../core/grid/wording.js";

export const WORDS = {
  lang: "en",
  tabs: {
    grid: "Grid",
    cliques: "Cliques",
    biplot: "Biplot",
    clusters: "Clusters",
    self: "Self",
    tables: "Tables",
    compare: "Compare",
    study: "Study",
  },
  shell: {
    untitled: "Untitled grid",
    size: ({ constructs, elements, scale }: Grid, edited: boolean): string =>
      `${counted(constructs.length, "construct")} · ${counted(elements.length, "element")} · rated ${scale.min} to ${scale.max}${edited ? " · edited" : ""}`,
    views: "Views of the grid",
    open: "Open",
    download: "Download",
    share: "Share",
    grids: "Grids",
    travel: { back: "Undo", forward: "Redo" },
    travelled: { back: "Undone.", forward: "Redone." },
    more: "More settings",
    guide: "How to read this",
    inGuide: "More in the guide",
    heading: ["Heading", "Printed above the figure."],
    display: ["Display"],
    clusters: (count: number): string => `${count} clusters`,
    newElement: (number: number): string => `Element ${number}`,
    meaning: "Meaning",
    where: { edge: "analysed on the server", browser: "analysed on this device" },
    cancel: "Cancel",
    usual: "Default",
    none: "None",
    dismiss: "Dismiss",
    working: "Working…",
    reading: (files: number): string => `Reading ${files} files…`,
    unkept: "This tab has no room to keep your work, so it will be lost if the page is reloaded or left.",
    noGrid: "There is no grid to show.",
  },
  open: {
    drop: "Drop a grid file here, or several",
    formats: "Excel, OpenDocument, CSV, R, a zip of files, or another grid program’s file",
    choose: "Choose a file",
    paste: "Paste cells",
    empty: "Start an empty grid",
    pasteHere: "Copy the whole table in your spreadsheet and paste it here",
    readCells: "Open these cells",
    add: "Add files to compare",
    interview: "Start an interview",
    leaveInterview: "Back to the other ways",
    onDevice: "Keep my grid on this device",
    privacy: {
      edge: "Your grid is sent to the server to be analysed, and is not stored there.",
      browser: "Your grid is analysed in this browser, and is not sent anywhere.",
    },
    examplesTitle: "Or try an invented example",
    examples: {
      places: ["Places in my week", "Either–or ratings, with a tension"],
      people: ["People in my life", "Ratings with a self and an ideal self"],
      products: ["Ways to make coffee", "Ratings of products"],
      "before-after": ["Before and after", "Two grids from one person"],
      class: ["A small class", "Several people rate the same elements"],
    },
    opened: (name: string): string => `Opened ${name || "the grid"}.`,
  },
  drop: {
    ask: (names: readonly string[], isStudy: boolean): string =>
      `Add ${names.length > 1 ? `these ${names.length} files` : `“${names[0]}”`} to your open ${isStudy ? "grids, or replace them" : "grid, or replace it"}?`,
    add: "Add",
    replace: "Replace",
  },
  interview: {
    unfinished: "Finish the interview first.",
    unloaded: "The interview could not be loaded. Check your connection.",
  },
  grids: {
    pick: "Grid on show",
    count: (count: number): string => counted(count, "grid"),
    untitled: "Untitled study",
    numbered: (number: number): string => `Grid ${number}`,
    study: ["Name of the study", "Used for files and reports."],
    name: (number: number): string => `Name of grid ${number}`,
    remove: (name: string): string => `Remove ${name}`,
    removed: "Removed. Undo brings it back.",
    move: (name: string, by: number): string => `Move ${name} ${by < 0 ? "up" : "down"}`,
    moved: (name: string, number: number): string => `${name} is now grid ${number}.`,
    order: "A comparison goes from the earlier grid to the later.",
    add: "Add files",
    added: (count: number): string => `Added ${counted(count, "grid")}.`,
    alone: "Only one grid of this file is open, because its grids could not be opened together.",
    tooMany: (most: number): string => `Nothing was added, because a study can have ${most} grids at most.`,
  },
  nameless: {
    hidden: "Names and notes are hidden, and the grid cannot be edited.",
    show: "Show names again",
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
  trouble: {
    unreachable: "The server could not be reached. Check your connection; nothing you entered is lost.",
    unexpected: (status: number): string => `The server gave an answer that could not be used (status ${status}).`,
    busy: (seconds: number): string =>
      `The server has had too many requests. Try again in ${seconds ? counted(seconds, "second") : "a moment"}.`,
    src: (src: string, status: number): string =>
      `The file at ${src} could not be fetched${status ? ` (status ${status}).` : ". Check the address, and that its server allows CORS."}`,
    tooLarge: (megabytes: number, files: number): string =>
      files > 1
        ? `Together the files are over the limit of ${megabytes} MB. Open some of them, and add the others afterwards.`
        : `The file is over the limit of ${megabytes} MB. Save the grid’s sheet by itself.`,
    brokenLink:
      "This link is incomplete or damaged. It was probably cut short in an e-mail. Copy the whole address again, or ask the sender for the file.",
    unreadable: "The browser could not read this file. Choose it again.",
    png: "This browser could not draw the PNG. Download the SVG instead.",
    piece:
      "A part of this program could not be loaded. Your work is still here. Check your connection and try again. If that does not help, save your work and reload the page.",
    save: "Save my work",
    internal: "Something went wrong in the analysis. That is our fault, and your grid is unchanged.",
    faults: "Faults",
    retry: "Try again",
    reset: (option: string): string => `Reset “${option}”`,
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
} as const;
