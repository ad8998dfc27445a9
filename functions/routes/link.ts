import { LINK_KEYS, writeLink } from "../../core/links/link.js";
import type { GridRoute } from "./grid-route.js";

export const LINK_ROUTE: GridRoute = {
  view: "link",
  format: "json",
  optionKeys: LINK_KEYS,
  write: (request) => writeLink(request, request.origin),
};
