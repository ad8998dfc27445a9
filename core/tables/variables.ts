import { comparable } from "../grid/find-element.js";
import type { Grid } from "../grid/grid.js";
import { type Table, textColumn } from "./table.js";

type Holder = Pick<Grid, "variables">;

/** The table with a last column for each variable. `holders` has the grid of each row. */
export function withVariables(table: Table, holders: readonly Holder[]): Table {
  const values = new Map([...new Set(holders)].map((each) => [each, new Map(Object.entries(each.variables ?? {}))]));
  const names = [...new Set([...values.values()].flatMap((own) => [...own.keys()]))];
  const keys = [table.numbered?.key, ...table.columns.map(({ key }) => key)];
  const taken = new Set(keys.flatMap((key) => (typeof key === "string" ? comparable(key) : [])));
  // A program finds a column by its header, so a variable called "name" must not take the place of ours.
  const columns = names.map((name) => {
    let key = name;
    while (taken.has(comparable(key))) key = `variable_${key}`;
    taken.add(comparable(key));
    return textColumn(key, name);
  });
  const rows = table.rows.map((row, r) => {
    const own = values.get(holders[r] ?? {});
    return [...row, ...names.map((name) => own?.get(name) ?? null)];
  });
  return { ...table, columns: [...table.columns, ...columns], rows };
}
