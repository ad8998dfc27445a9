// zod tries `new Function` when it builds its first schema, which a strict Content Security Policy reports as a breach.
import * as z from "zod/mini";

z.config({ jitless: true });
