// The page that holds an interview.
import { ATTRIBUTES } from "../../core/interview/attributes.js";
import { parametersOf } from "./address.js";

/** Gives the interview the attributes in the address. Only known names are copied, and `engine` is not, so the answers stay on the device. */
export function askFromAddress(element: Element): void {
  const apply = (): void => {
    const parameters = parametersOf(location);
    for (const name of ATTRIBUTES.filter((each) => each !== "engine")) {
      const value = parameters.get(name);
      if (value === undefined) element.removeAttribute(name);
      else element.setAttribute(name, value);
    }
  };
  apply();
  addEventListener("hashchange", apply);
}
