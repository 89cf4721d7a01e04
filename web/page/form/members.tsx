import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Fields, joinPath, withValueAt } from "../../formats/paths.ts";
import type { Alternatives, Field } from "../../tools/field.ts";
import { usePage } from "../context.ts";
import { asFields } from "../model/schema-paths.ts";
import { allKeysOf, arrange, hasRival, isGiven, keysOf } from "./alternatives.ts";
import { Switch } from "./choices.tsx";
import { Control } from "./control.tsx";
import { Fold } from "./fold.tsx";
import { childSlot, type Slot } from "./slot.ts";
import { SelectionRow } from "./texts.tsx";

/** An optional group that is not switched on and off exists only while it has members. */
export function isFolded(field: Field): boolean {
  return field.kind === "group" && field.optional === true && field.start === undefined;
}

/** The members of a group, with a switch before each set of alternatives. */
export function Members({ slot }: { slot: Slot<"group"> }): JSX.Element {
  const { calculator } = usePage();
  const [lastChosen, setLastChosen] = useState<Record<string, number>>({});
  const { fields, alternatives = [] } = slot.field;
  const given = asFields(slot.value ?? slot.field.default);
  const { switches, inactive, needed } = arrange(alternatives, given, lastChosen);
  const pathOf = (key: string): string => joinPath(slot.path, key);

  function store(next: Fields, typing?: boolean): void {
    const vanishes = isFolded(slot.field) && slot.field.default === undefined && Object.keys(next).length === 0;
    slot.set(vanishes ? undefined : next, typing);
  }

  function choose(set: Alternatives, index: number): void {
    const option = set.options[index];
    const next = { ...given };
    for (const key of allKeysOf(set)) {
      calculator.stash.put(pathOf(key), next[key]);
      delete next[key];
    }
    for (const key of keysOf(option)) {
      const kept = calculator.stash.take(pathOf(key));
      if (isGiven(kept)) next[key] = kept;
    }
    for (const [key, start] of Object.entries(option?.start ?? {})) {
      if (!hasRival(key, alternatives, next)) next[key] ??= start;
    }
    setLastChosen({ ...lastChosen, [set.label]: index });
    store(next);
  }

  function isShown([key, field]: [string, Field]): boolean {
    if (calculator.isHidden(pathOf(key))) return false;
    if (field.kind === "flag" && needed.has(key) && given[key] === true) return false;
    // An input that is given stays in view even if it does not apply, so that its error can be mended.
    return isGiven(given[key]) || (!inactive.has(key) && (field.when?.(given, slot.toolInputs) ?? true));
  }

  function member([key, field]: [string, Field]): JSX.Element {
    const set: Slot["set"] = (value, typing) => store(asFields(withValueAt(given, key, value)), typing);
    const child = childSlot({ ...slot, value: given }, key, field, set, given);
    child.needed = needed.has(key) && !inactive.has(key) && field.default === undefined;
    if (field.kind !== "selection") return <Control key={key} slot={child} />;
    const text = Object.keys(fields).find(
      (other) => fields[other]?.kind === "text" && typeof given[other] === "string",
    );
    return <SelectionRow key={key} slot={child as Slot<"selection">} text={text ? String(given[text]) : ""} />;
  }

  function switchesBefore(key: string): JSX.Element[] {
    const firstKeyOf = (set: Alternatives): string | undefined =>
      Object.keys(fields).find((each) => allKeysOf(set).includes(each));
    const applies = (each: string): boolean => fields[each]?.when?.(given, slot.toolInputs) ?? true;
    return switches
      .filter(({ set }) => firstKeyOf(set) === key)
      .map(({ set, active }) => {
        const offered = set.options.flatMap((option, index) =>
          index === active || Object.keys(option.start).every(applies) ? [index] : [],
        );
        return (
          <Switch
            key={`switch ${set.label}`}
            label={set.label}
            options={offered.map((index) => set.options[index]?.label ?? "")}
            current={offered.indexOf(active)}
            disabled={offered.length < 2 || allKeysOf(set).some((each) => calculator.isFixed(pathOf(each)))}
            stated={keysOf(set.options[active]).some(
              (each) => given[each] === true && !calculator.isHidden(pathOf(each)),
            )}
            choose={(place) => choose(set, offered[place] ?? active)}
          />
        );
      });
  }

  const rows = (entries: [string, Field][]): JSX.Element[] =>
    entries.flatMap((entry) => [...switchesBefore(entry[0]), ...(isShown(entry) ? [member(entry)] : [])]);
  const entries = Object.entries(fields);
  const last = entries.filter(([key]) => key === "constants");
  const rare = entries.filter(([key, field]) => field.advanced && key !== "constants");
  const usual = entries.filter((entry) => !last.includes(entry) && !rare.includes(entry));
  const rareShown = rare.filter(isShown).map(([key]) => key);
  return (
    <>
      {rows(usual)}
      {rareShown.length > 0 && (
        <Fold label="More" paths={rareShown.map(pathOf)} givenCount={rareShown.filter((key) => key in given).length}>
          {rows(rare)}
        </Fold>
      )}
      {rows(last)}
    </>
  );
}
