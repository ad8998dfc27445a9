// exceljs has types for its main entry only, which hangs a Worker on its second use.
declare module "exceljs/lib/doc/workbook.js" {
  export { Workbook as default } from "exceljs";
}
