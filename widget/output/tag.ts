import { given, type Query } from "../engine/call.js";

/** An opening tag for a snippet, with those of the attributes that have a value. */
export function tag(name: string, attributes: Query): string {
  const escaped = (text: string): string =>
    text.replace(/[&"<>]/g, (sign) => `&#${sign.charCodeAt(0)};`).replaceAll("&#38;", "&amp;");
  const written = given(attributes).map(([key, value]) => ` ${key}="${escaped(value)}"`);
  return `<${name}${written.join("")}>`;
}

/** The script tag for a site, and one of the elements. */
export function elementSnippet(site: string, name: string, attributes: Query): string {
  return `${tag("script", { type: "module", src: `${site}/widget.js` })}</script> ${tag(name, attributes)}</${name}>`;
}
