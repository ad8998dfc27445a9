import { at } from "../grid/at.js";
import { comparable } from "../grid/find-element.js";
import { type HasVariables, variableNames, variablesOf } from "../grid/variables.js";
import { type Table, textColumn } from "./table.js";

/** The table with a last column for each variable. `holders` has the grid of each row. */
export function withVariables(table: Table, holders: readonly HasVariables[]): Table {
  const names = variableNames(holders);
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
    const own = variablesOf(at(holders, r));
    return [...row, ...names.map((name) => own.get(name) ?? null)];
  });
  return { ...table, columns: [...table.columns, ...columns], rows };
}
