// The entry of dist/osculate.js.
import { type LoadOptions, type Osculate, openOsculate } from "./open.ts";

export { AbortError, InputError, NoSolutionError } from "../formats/errors.ts";

export function load(options: LoadOptions = {}): Promise<Osculate> {
  return openOsculate(options, import.meta.url);
}
