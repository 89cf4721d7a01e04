import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { withThousands } from "../../formats/display.ts";
import { headingOfPath } from "../../formats/path-heading.ts";
import { recognise } from "../../formats/recognise.ts";
import { headingText } from "../../formats/table.ts";
import { numericResultPaths } from "../../tools/sweep/paths.ts";
import { usePage } from "../context.ts";
import { innerToolField, numericFields } from "../model/schema-paths.ts";
import { Row } from "./row.tsx";
import { useSampleResult } from "./sample-result.ts";
import type { Slot } from "./slot.ts";
import { TypedRow } from "./typed-row.tsx";

/** A longer text would make a text box slow to lay out, and nobody edits it there. */
const mostEditedCharacters = 100_000;
const mostListedEntries = 8;

function PastedText({ slot }: { slot: Slot<"text"> }): JSX.Element {
  const text = String(slot.value ?? "");
  const isLong = text.length > mostEditedCharacters;
  // Pasting a whole catalogue never lets the browser lay it out.
  const onPaste = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData?.getData("text/plain") ?? "";
    if (!isLong && pasted.length <= mostEditedCharacters) return;
    event.preventDefault();
    slot.set(pasted);
  };
  const remarks = isLong && (
    <>
      <p>The beginning of {(text.length / 1e6).toFixed(1)} MB. Paste here to replace it.</p>
      <button type="button" onClick={() => slot.set("")}>
        Clear
      </button>
    </>
  );
  return (
    <Row slot={slot} layout="below" remarks={remarks}>
      {(attributes) => (
        <textarea
          {...attributes}
          rows={4}
          wrap="off"
          spellcheck={false}
          readOnly={isLong}
          value={isLong ? text.slice(0, 2000) : text}
          onPaste={onPaste}
          onInput={(event) => slot.set(event.currentTarget.value, true)}
        />
      )}
    </Row>
  );
}

/** Picks an input or an output of the tool that is being varied, so that nobody types a path. */
function PathRow({ slot }: { slot: Slot<"text"> }): JSX.Element {
  const { calculator } = usePage();
  const { inputs } = calculator.scenario.value;
  const wantsResult = slot.field.path === "result";
  const result = useSampleResult(wantsResult ? inputs : undefined);
  const options = useMemo((): [string, string][] => {
    if (wantsResult)
      return result ? numericResultPaths(result).map((path) => [path, headingText(headingOfPath(path))]) : [];
    const inner = innerToolField(inputs);
    return inner ? numericFields(inner, inputs.inputs).map(({ path, labels }) => [path, labels.join(": ")]) : [];
  }, [wantsResult, result, inputs]);
  const current = String(slot.value ?? "");
  return (
    <Row slot={slot} layout="below">
      {(attributes) => (
        <select {...attributes} value={current} onChange={(event) => slot.set(event.currentTarget.value)}>
          {!options.some(([path]) => path === current) && <option value={current}>{current || "Choose…"}</option>}
          {options.map(([path, label]) => (
            <option key={path} value={path}>
              {label}
            </option>
          ))}
        </select>
      )}
    </Row>
  );
}

export function TextRow({ slot }: { slot: Slot<"text"> }): JSX.Element {
  if (slot.field.path) return <PathRow slot={slot} />;
  return slot.field.holds ? <PastedText slot={slot} /> : <TypedRow slot={slot} read={(text) => ({ value: text })} />;
}

/** Searches the objects in the text beside it. With only one there is nothing to choose. */
export function SelectionRow({ slot, text }: { slot: Slot<"selection">; text: string }): JSX.Element | null {
  const [query, setQuery] = useState("");
  const { entries = [], damaged = [] } = useMemo(() => recognise(text), [text]) ?? {};
  if (entries.length + damaged.length < 2 && slot.value === undefined) return null;

  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const matches = entries.filter(({ label, select }) => {
    const searched = `${label} ${select}`.toLowerCase();
    return words.every((word) => searched.includes(word));
  });
  const chosen = entries.find(({ select }) => select === slot.value);
  const remarks = (
    <>
      {slot.value !== undefined && (
        <p>
          Chosen: {chosen?.label ?? String(slot.value)}{" "}
          <button type="button" onClick={() => slot.set(undefined)}>
            Clear
          </button>
        </p>
      )}
      <div class="matches">
        {matches.slice(0, mostListedEntries).map(({ label, select }) => (
          <button key={select} type="button" aria-pressed={select === slot.value} onClick={() => slot.set(select)}>
            {label}
          </button>
        ))}
      </div>
      {damaged.length > 0 && (
        <p>
          Left out as damaged: {damaged.length}. {damaged[0]}
        </p>
      )}
      {matches.length === 0 && <p>Nothing in the text matches.</p>}
      {matches.length > mostListedEntries && <p>and {withThousands(matches.length - mostListedEntries)} more</p>}
    </>
  );
  return (
    <Row slot={slot} remarks={remarks}>
      {(attributes) => (
        <span class="entry">
          <input
            {...attributes}
            type="search"
            placeholder="name or number"
            value={query}
            onInput={(event) => setQuery(event.currentTarget.value)}
            onKeyDown={(event) => event.key === "Enter" && matches[0] && slot.set(matches[0].select)}
          />
        </span>
      )}
    </Row>
  );
}
