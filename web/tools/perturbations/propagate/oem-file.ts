import { oemChunks } from "../../../formats/oem.ts";
import { centralBodyNames } from "../../shared/central-body.ts";
import { forcesUsed } from "../../shared/follow-ups.ts";
import { forcesTitle } from "../../shared/forces.ts";
import { methodNames } from "../../shared/run-fields.ts";
import type { Context } from "./rerun.ts";

/** The history as an Orbit Ephemeris Message. Dating every sample is slow, so that waits until the file is asked for. */
export async function trajectoryOem({ inputs, result, run }: Context): Promise<Iterable<string>> {
  const ephemeris =
    result.ephemeris ??
    (await run("propagate", { ...inputs, analysis: undefined, events: undefined, ephemeris: true })).ephemeris;
  if (!ephemeris) throw new Error("The run gave no ephemeris.");
  const { methodUsed, burns, initial, centralBody } = result;
  const forces = forcesTitle(forcesUsed(inputs.forces, result.presumedGravity)).replace("×", "x");
  return oemChunks({
    ...ephemeris,
    objectName: initial.orbit?.name ?? "SATELLITE",
    centerName: centralBodyNames[centralBody],
    comments: [
      `Method: ${methodNames[methodUsed]}${methodUsed === "sgp4" ? "" : `; forces: ${forces}`}`,
      ...burns.map(({ before }) => `Impulsive burn at ${before.date}: do not interpolate across it`),
    ],
  });
}
