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
      rdata: "R workspace",
      rds: "R object (.rds)",
      rgrid: "Rep Plus, WebGrid",
    },
  ],
  encoding: ["Encoding", "Change it if letters look wrong."],
  "pole-separator": ["Pole separator", "The sign between two poles."],
  min: ["Min", "The rating for the left pole."],
  max: ["Max", "The rating for the right pole."],
} as const;

export type OptionName = keyof typeof OPTION_WORDS;

export const READING_WORDS = {
  failed: (name: string | undefined): string => `${name ?? "The grid"} could not be opened`,
  kept: "The grid below is the one you had before.",
  otherwise: "Read the file another way",
  automatic: "Automatic",
  sheet: "Sheet",
  sheetNumber: (number: number): string => `Grid ${number}`,
  replaced: "This grid took the place of one that you had edited.",
  wayBack: "Go back to it",
} as const;
