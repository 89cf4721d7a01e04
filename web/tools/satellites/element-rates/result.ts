import * as out from "../../outputs.ts";
import { type ElementName, perElement } from "../../shared/history.ts";
import { axisNames, type RatedElement, rateHeading } from "./table.ts";

/** Only the angles can be undefined. */
function nanOf(element: RatedElement): string | undefined {
  if (element === "raanDeg") return "on an equatorial orbit";
  if (element === "argumentOfPerigeeDeg") return "on an equatorial or a circular orbit";
  return element === "meanAnomalyDeg" ? "on a circular orbit" : undefined;
}

function ratesOf(element: RatedElement) {
  const { label, unit } = rateHeading(element);
  const along = (axis: keyof typeof axisNames) => out.series(axisNames[axis], { unit });
  const members = { radial: along("radial"), alongTrack: along("alongTrack"), crossTrack: along("crossTrack") };
  return out.group(label, members, { nan: nanOf(element) });
}

const sideEffects = perElement(({ label }, element) =>
  out.omissible(out.number(label, { unit: rateHeading(element).unit, nan: nanOf(element) })),
);

function bestBurn({ label }: { label: string }, element: ElementName) {
  const members = {
    changePerMS: out.number("Change", { unit: rateHeading(element).unit }),
    trueAnomalyDeg: out.number("True anomaly"),
    direction: out.vector("Direction", "A unit vector in RSW axes."),
    inertialDirection: out.vector("Inertial direction", "The same in the axes of the frame."),
    sideEffects: out.group("Side effects", sideEffects, "What that burn does to each of the other four."),
    orbit: out.nullable(out.orbit("Orbit", "The state at that place, dated at the epoch. Null if there is none.")),
  };
  return out.group(label, members, { nan: nanOf(element) });
}

export const elementRatesResult = {
  best: out.group("Best burn", perElement(bestBurn), "Where and in which direction 1 m/s raises each element most."),
  rates: out.group(
    "Rates",
    { ...perElement((_, element) => ratesOf(element)), meanAnomalyDeg: ratesOf("meanAnomalyDeg") },
    "The change per m/s of impulse along each RSW axis. The mean anomaly's is that beyond the mean motion.",
  ),
  trueAnomalyDeg: out.series("True anomaly", "Evenly from 0 to 360."),
  orbit: out.nullable(out.orbit("Orbit", "The state, as any tool takes it.")),
};
