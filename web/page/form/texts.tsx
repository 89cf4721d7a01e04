import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { withThousands } from "../../formats/display.ts";
import { recognise } from "../../formats/recognise.ts";
import { Row } from "./row.tsx";
import type { Slot } from "./slot.ts";
import { TypedRow } from "./typed-row.tsx";

/** A longer text would make a text box slow to lay out, and nobody edits it there. */
const maxEditedCharacters = 100_000;
const maxListedEntries = 8;

function PastedText({ slot }: { slot: Slot<"text"> }): JSX.Element {
  const text = String(slot.value ?? "");
  const isLong = text.length > maxEditedCharacters;
  // Pasting a whole catalogue never lets the browser lay it out.
  const onPaste = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData?.getData("text/plain") ?? "";
    if (!isLong && pasted.length <= maxEditedCharacters) return;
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

export function TextRow({ slot }: { slot: Slot<"text"> }): JSX.Element {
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
        {matches.slice(0, maxListedEntries).map(({ label, select }) => (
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
      {matches.length > maxListedEntries && <p>and {withThousands(matches.length - maxListedEntries)} more</p>}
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
