import { joinPath, valueAt, withValueAt } from "../../formats/paths.ts";
import { excerpt } from "../../formats/recognise.ts";
import { type Scenario, scenarioFragment } from "../../formats/scenario.ts";
import { TextMemo } from "../../formats/text-memo.ts";
import { toolNamed } from "../../tools/list.ts";
import { asFields, fieldsBelow } from "./schema-paths.ts";

/** Firefox opens no address longer than 1 MB. */
const maxLinkCharacters = 1_000_000;
/** A text longer than this is a catalogue, of which a link needs only the chosen object. */
const catalogueCharacters = 8000;

const lastExcerpt = new TextMemo<string>();

/** The same scenario, with each catalogue cut down to the object that is chosen from it. */
export function withCatalogueExcerpts(scenario: Scenario): Scenario {
  let { inputs } = scenario;
  for (const { path, field } of fieldsBelow(toolNamed(scenario.tool).inputs.field, inputs)) {
    const text = valueAt(inputs, path);
    if (field.kind !== "text" || typeof text !== "string" || text.length <= catalogueCharacters) continue;
    const select = valueAt(inputs, joinPath(path.split(".").slice(0, -1).join("."), "select"));
    if (typeof select === "string" || typeof select === "number") {
      const part = lastExcerpt.get(text, select, () => excerpt(text, select));
      inputs = asFields(withValueAt(inputs, path, part));
    }
  }
  return { ...scenario, inputs };
}

/** Undefined if the scenario is too long for an address. */
export function linkFragment(scenario: Scenario): string | undefined {
  const short = withCatalogueExcerpts(scenario);
  if (JSON.stringify(short).length > maxLinkCharacters) return undefined;
  const fragment = scenarioFragment(short);
  return fragment.length <= maxLinkCharacters ? fragment : undefined;
}
