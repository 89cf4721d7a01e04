import { oemChunks } from "../../../formats/oem.ts";
import { centralBodyNames } from "../../shared/central-body.ts";
import { forcesTitle } from "../../shared/forces.ts";
import { methodNames } from "../../shared/run-fields.ts";
import type { PropagateInputs } from "./inputs.ts";
import type { Result } from "./rerun.ts";

/** The UTC date of each sample, to the microsecond. */
export function sampleDates({ initial, history, leapSecondTimesS }: Result): string[] {
  const [minute = "", second = ""] = initial.date.split(/:(?=[^:]*$)/);
  const minuteMs = Date.parse(`${minute}:00Z`);
  const startS = Number.parseFloat(second);
  const leapsUs = Array.from(leapSecondTimesS, (timeS) => Math.round((startS + timeS) * 1e6));
  return Array.from(history.timeS, (timeS) => {
    const elapsedUs = Math.round((startS + timeS) * 1e6);
    const begun = leapsUs.filter((leapUs) => leapUs <= elapsedUs);
    const clock = new Date(minuteMs + 1000 * (Math.floor(elapsedUs / 1e6) - begun.length)).toISOString();
    const isLeaping = elapsedUs - (begun.at(-1) ?? -Infinity) < 1e6;
    return `${clock.slice(0, 17)}${isLeaping ? "60" : clock.slice(17, 19)}.${String(elapsedUs % 1e6).padStart(6, "0")}Z`;
  });
}

type Components = readonly [Float64Array, Float64Array, Float64Array];

function inGcrf({ frameAxes }: Result, [x, y, z]: Components): Components {
  const component = (axis: number): Float64Array => {
    const [a = 0, b = 0, c = 0] = [frameAxes.x[axis], frameAxes.y[axis], frameAxes.z[axis]];
    return x.map((value, k) => a * value + b * (y[k] ?? 0) + c * (z[k] ?? 0));
  };
  return [component(0), component(1), component(2)];
}

/**
 * The history as an Orbit Ephemeris Message. Other programs know no frozen equators, so those states are turned into
 * the GCRF or the ICRF; SGP4's own are TEME as they stand.
 */
export function trajectoryOem(inputs: PropagateInputs, result: Result): Iterable<string> {
  const { history, methodUsed, burns } = result;
  const { centralBody = "earth" } = inputs;
  const isTeme = methodUsed === "sgp4" && inputs.frame === "fixed-pole";
  const turned = (vectors: Components): Components => (isTeme ? vectors : inGcrf(result, vectors));
  const [xKm, yKm, zKm] = turned([history.xKm, history.yKm, history.zKm]);
  const [vxKmS, vyKmS, vzKmS] = turned([history.vxKmS, history.vyKmS, history.vzKmS]);
  const inertial = centralBody === "earth" ? "GCRF" : "ICRF";
  return oemChunks({
    objectName: "SATELLITE",
    centerName: centralBodyNames[centralBody],
    frame: isTeme ? "TEME" : inertial,
    comments: [
      `Method: ${methodNames[methodUsed]}${methodUsed === "sgp4" ? "" : `; forces: ${forcesTitle(inputs.forces).replace("×", "x")}`}`,
      ...burns.map(({ before }) => `Impulsive burn at ${before.date}: do not interpolate across it`),
    ],
    dates: sampleDates(result),
    xKm,
    yKm,
    zKm,
    vxKmS,
    vyKmS,
    vzKmS,
  });
}
