import type { Fields } from "../../formats/paths.ts";
import type { Alternatives } from "../../tools/field.ts";

type Option = Alternatives["options"][number];

export function keysOf(option: Option | undefined): string[] {
  return option ? [...Object.keys(option.start), ...(option.also ?? [])] : [];
}

export function allKeysOf({ options }: Alternatives): string[] {
  return options.flatMap(keysOf);
}

export function isGiven(value: unknown): boolean {
  return value !== undefined && value !== false;
}

/** Whether an input is given that belongs to a set with `key`, but to none of the same options. */
export function hasRival(key: string, sets: readonly Alternatives[], given: Fields): boolean {
  return sets.some((set) => {
    const allies = set.options
      .map(keysOf)
      .filter((keys) => keys.includes(key))
      .flat();
    return allies.length > 0 && allKeysOf(set).some((other) => isGiven(given[other]) && !allies.includes(other));
  });
}

/** The option that has most of the given inputs; of equals, the one last chosen, or else the first. */
function activeOption({ options }: Alternatives, given: Fields, lastChosen: number | undefined): number {
  const counts = options.map((option) => keysOf(option).filter((key) => isGiven(given[key])).length);
  const most = Math.max(...counts);
  if (lastChosen !== undefined && counts[lastChosen] === most) return lastChosen;
  const needsNothing = most === 0 ? options.findIndex(({ start }) => Object.keys(start).length === 0) : -1;
  return needsNothing >= 0 ? needsNothing : counts.indexOf(most);
}

export interface Arrangement {
  /** The sets whose switch is shown, each with its active option. */
  switches: { set: Alternatives; active: number }[];
  /** Inputs of options that are not active. */
  inactive: Set<string>;
  /** Inputs that an active option cannot do without. */
  needed: Set<string>;
}

/** An earlier set can put a later one out of use, as a TLE does the choice between two anomalies. */
export function arrange(sets: readonly Alternatives[], given: Fields, lastChosen: Record<string, number>): Arrangement {
  const arrangement: Arrangement = { switches: [], inactive: new Set(), needed: new Set() };
  for (const set of sets) {
    if (allKeysOf(set).every((key) => arrangement.inactive.has(key))) continue;
    const active = activeOption(set, given, lastChosen[set.label]);
    const option = set.options[active];
    arrangement.switches.push({ set, active });
    for (const key of allKeysOf(set)) if (!keysOf(option).includes(key)) arrangement.inactive.add(key);
    for (const key of Object.keys(option?.start ?? {})) arrangement.needed.add(key);
  }
  return arrangement;
}
