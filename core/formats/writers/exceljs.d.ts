/**
 * package.json maps this to the Workbook class alone, since exceljs's main entry works once in a Worker and then hangs.
 * A browser gets exceljs's own bundle, which needs none of Node's modules.
 */
declare module "#exceljs" {
  import type { Workbook } from "exceljs";

  const loaded: typeof Workbook | { readonly Workbook: typeof Workbook };
  export default loaded;
}
