// The build puts this table into the element. Import this first, and its state runs in Node.
import { declarations } from "../../scripts/element-options.js";

globalThis.DECLARATIONS = declarations();
