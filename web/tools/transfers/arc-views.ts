import type { InputsOf } from "../list.ts";
import type { Fact } from "../view.ts";
import type { Arc } from "./arcs.ts";
import { arcMembers } from "./outputs.ts";

export function arcFact(arc: Arc, name: Exclude<keyof Arc, "orbit">): Fact {
  return { ...arcMembers[name], value: arc[name] };
}

/** Those of a porkchop's or a transfer's inputs that do not depend on the dates. */
export function legInputsOf(inputs: InputsOf<"porkchop" | "transfer">): Omit<InputsOf<"transfer">, "departure"> {
  const { from, to, parkingOrbit, captureOrbit, arrivalMode, constants } = inputs;
  return {
    from,
    to,
    ...(parkingOrbit && { parkingOrbit }),
    ...(arrivalMode && { arrivalMode }),
    ...(captureOrbit && { captureOrbit }),
    ...(constants && { constants }),
  };
}
