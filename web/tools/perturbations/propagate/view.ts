import { showNumber, withUnit } from "../../../formats/display.ts";
import type { Heading } from "../../../formats/table.ts";
import { type ElementName, elementHeadings } from "../../shared/history.ts";
import type { Action, Fact, Report } from "../../view.ts";
import { durationText, lengthFact } from "../chart-parts.ts";
import { analysisPanels, observationsPanel } from "./analysis-panels.ts";
import { elementHistoryPanels } from "./element-panels.ts";
import { forcePanels } from "./force-panels.ts";
import { trajectoryOem } from "./oem-file.ts";
import { nearMoonKm, pathPanels } from "./path-panels.ts";
import { type Context, modelOf, orbitAt, type Result, settingOf } from "./rerun.ts";
import { tablePanels } from "./tables.ts";

const endings = {
  completed: "Ends",
  reentry: "Comes down",
  escape: "Escapes",
  "moon-impact": "Hits the Moon",
  stalled: "Stalls",
} as const;

function finalElement({ initial, final }: Result, element: ElementName): Fact {
  const heading: Heading = elementHeadings[element];
  const from = withUnit(showNumber(initial[element], heading), heading.unit);
  return { ...heading, value: final[element], note: `Osculating; from ${from}` };
}

/** What this run in particular is about. */
function particulars({ burns, totalDeltaVKmS, closestMoon, observations, analysis }: Result): Fact[] {
  const facts: Fact[] = [];
  if (burns.length > 0) {
    const note = burns.length === 1 ? "One burn" : `${burns.length} burns`;
    facts.push({ label: "Total Δv", value: totalDeltaVKmS, unit: "km/s", decimals: 4, note });
  }
  if (closestMoon && closestMoon.distanceKm <= nearMoonKm) {
    facts.push(
      lengthFact("Closest to the Moon", closestMoon.distanceKm, `Its centre, after ${durationText(closestMoon.timeS)}`),
    );
  }
  const lastKm = observations?.distanceKm.at(-1);
  if (lastKm !== undefined) facts.push(lengthFact("Off the last record by", lastKm));
  if (analysis) {
    const { driftPerDay, j2DriftPerDay } = analysis.raanDeg;
    const note = `J2's formula gives ${showNumber(j2DriftPerDay, { digits: 4 })}`;
    facts.push({ label: "Drift of the node", value: driftPerDay, unit: "°/day", digits: 4, note });
  }
  return facts;
}

function headline(result: Result): Fact[] {
  const { stopReason, final } = result;
  const facts: Fact[] = [
    { label: endings[stopReason], value: final.date, date: "minute", note: `UTC, after ${durationText(final.timeS)}` },
    ...particulars(result),
    finalElement(result, "semiMajorAxisKm"),
    finalElement(result, "eccentricity"),
    finalElement(result, "inclinationDeg"),
  ];
  return facts.slice(0, 4);
}

function onward(context: Context): Action[] {
  const { inputs, result } = context;
  if (result.final.timeS === 0) return [];
  const { centralBody, frame, constants, forces } = inputs;
  const model = modelOf(context);
  const setting = settingOf(context);
  const actions: Action[] = [
    {
      label: "Compare with two-body motion",
      open: { tool: "compare", inputs: { ...setting, reference: { forces: {} }, variant: model } },
    },
    {
      label: "Where to burn on this orbit",
      open: { tool: "elementRates", inputs: { centralBody, frame, constants, orbit: setting.orbit } },
    },
  ];
  if (result.stopReason !== "completed") return actions;
  actions.push({
    label: "The final orbit in every form",
    open: { tool: "convert", inputs: { centralBody, frame, constants, orbit: orbitAt(result.final) } },
  });
  if ((centralBody ?? "earth") === "earth" && result.burns.length === 0) {
    const { centralBody: _body, ...aboutEarth } = setting;
    const station = { latitudeDeg: 45.478, longitudeDeg: 9.227 };
    const durationS = Math.min(result.final.timeS, 3 * 86_400);
    actions.push({
      label: "Passes over a station",
      help: "Starts with Milan: put in your own place.",
      open: { tool: "passes", inputs: { ...aboutEarth, durationS, method: model.method, forces, station } },
    });
  }
  return actions;
}

export function propagateView(context: Context): Report {
  const { inputs, result } = context;
  const histories = elementHistoryPanels(context);
  const paths = pathPanels(context);
  // Burns and thrust reshape the orbit, and that is best seen in space.
  const isManoeuvre = result.burns.length > 0 || inputs.forces?.thrust !== undefined;
  return {
    headline: headline(result),
    actions: onward(context),
    panels: [
      ...(isManoeuvre ? paths : []),
      ...histories,
      observationsPanel(result),
      ...analysisPanels(context),
      ...forcePanels(context),
      ...(isManoeuvre ? [] : paths),
      ...tablePanels(context),
    ],
    files: [{ label: "Trajectory (CCSDS OEM)", fileName: "trajectory.oem", text: () => trajectoryOem(inputs, result) }],
  };
}
