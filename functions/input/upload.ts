import type { InputFile } from "../../core/formats/read/read.js";
import { fileStem } from "../../core/formats/study/grid-names.js";
import { RepGridError } from "../../core/grid/errors.js";
import { kebabCase } from "../../core/options/resolve.js";
import { msg, type Text, verbatim } from "../../core/text/message.js";
import { readCapped } from "./capped.js";

function badUpload(message: Text): RepGridError<number> {
  return new RepGridError(400, "bad-upload", message, [{ where: "body", message }]);
}

async function fileOf(field: string | File): Promise<InputFile> {
  if (typeof field === "string") return { bytes: new TextEncoder().encode(field) };
  // A browser calls a file "blob" if the program that sent it gave it no name.
  return { bytes: new Uint8Array(await field.arrayBuffer()), name: field.name === "blob" ? "" : fileStem(field.name) };
}

async function readForm(bytes: Uint8Array, contentType: string, optionKeys: readonly string[]): Promise<InputFile[]> {
  const form = await new Response(bytes, { headers: { "content-type": contentType } }).formData().catch(() => {
    throw badUpload(
      msg("The body is not valid multipart/form-data. Send the file in a field named “file”, or as the whole body."),
    );
  });
  const misplaced = optionKeys.map(kebabCase).find((name) => form.has(name));
  if (misplaced) {
    throw badUpload(
      msg("Options go in the address, as ?{option}=…, not in the form.", { option: verbatim(misplaced) }),
    );
  }
  const fields = form.getAll("file");
  if (fields.length === 0) {
    throw badUpload(msg("The form has no field named “file”. Send the grid in that field."));
  }
  // A form sends an empty, nameless file for each file input that was left blank.
  const chosen = fields.filter((field) => (typeof field === "string" ? field : field.name || field.size));
  return Promise.all((chosen.length > 0 ? chosen : [""]).map(fileOf));
}

/** The files of a POST: the whole body, or each field `file` of a form. */
export async function readUpload(request: Request, optionKeys: readonly string[]): Promise<InputFile[]> {
  const bytes = await readCapped(request, "body").catch((error: unknown) => {
    throw error instanceof RepGridError
      ? error
      : badUpload(msg("The upload broke off before its end. Send the file again."));
  });
  const contentType = request.headers.get("content-type") ?? "";
  return /^multipart\/form-data/i.test(contentType) ? readForm(bytes, contentType, optionKeys) : [{ bytes }];
}
