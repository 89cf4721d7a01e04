import { bodyTitle } from "../../transfers/bodies.ts";
import { legOem } from "../../transfers/oem.ts";
import { pathTable } from "../../transfers/path.ts";
import type { Fact, FigurePanel, Report, ViewContext } from "../../view.ts";
import { hyperbolasChart } from "../flyby/plane.ts";
import { encountersTable } from "./encounters.ts";
import { encounterRun, legPorkchop, legsPanel } from "./legs.ts";
import { islandsPanel, methodsPanel } from "./methods.ts";
import { trajectoryMembers } from "./result.ts";
import { sequenceScene } from "./scene.ts";
import type { Trajectory } from "./search.ts";

type Context = ViewContext<"flybySearch">;

function headline(best: Trajectory, partial: boolean): Fact[] {
  return [
    {
      ...trajectoryMembers.totalDeltaVKmS,
      ...(partial && { label: "Best total Δv so far" }),
      value: best.totalDeltaVKmS,
      note: `${best.flybyDeltaVKmS.toFixed(3)} of it at flybys`,
    },
    { label: "Departure", value: best.dates[0] ?? null, date: "day", note: "UTC" },
    { label: "Time of flight", value: best.timeOfFlightDays / 365.25, unit: "years", decimals: 2 },
    { ...trajectoryMembers.c3Km2S2, value: best.c3Km2S2 },
    { ...trajectoryMembers.arrivalVInfKmS, value: best.arrivalVInfKmS },
  ];
}

function lowFlybyNotes({ flybys }: Trajectory, titles: readonly string[]): string[] {
  return flybys.flatMap(({ periapsisAltitudeKm, minAltitudeKm, periapsisRadiusKm }, k) =>
    periapsisAltitudeKm - minAltitudeKm < 1e-3 * periapsisRadiusKm
      ? [`Flyby ${k + 1}, of ${titles[k + 1]}, is at its minimum altitude. A lower limit may give a lower total.`]
      : [],
  );
}

function scenePanel({ result, choose }: Context, titles: readonly string[]): FigurePanel {
  const { best, constants } = result;
  const choices = Object.fromEntries(
    best.legs.map((_, k) =>
      k + 1 < best.legs.length
        ? [`to-${k + 1}`, `Up to flyby ${k + 1}, ${titles[k + 1]}`]
        : ["all", "Whole trajectory"],
    ),
  );
  const shown = choose<string>("legs-shown", "Show", choices, "all");
  const legCount = Number(shown.value.replace("to-", "")) || best.legs.length;
  return {
    id: "scene",
    figure: sequenceScene(best, titles, constants.auKm, legCount),
    data: encountersTable(best, titles),
    settings: [shown],
  };
}

function flybyPanel({ inputs, result, choose }: Context, titles: readonly string[]): FigurePanel | undefined {
  const { flybys } = result.best;
  const choices = Object.fromEntries(flybys.map((_, k) => [String(k + 1), `${k + 1}: ${titles[k + 1]}`]));
  const shown = choose<string>("flyby-shown", "Flyby", choices, "1");
  const encounter = Number(shown.value);
  const flyby = flybys[encounter - 1];
  if (!flyby || flyby.path.timeDays.length === 0) return undefined;
  return {
    id: "flyby",
    width: "half",
    figure: hyperbolasChart(flyby, titles[encounter] ?? flyby.body),
    data: pathTable(`Path about ${titles[encounter]}, ecliptic J2000`, flyby.path),
    settings: flybys.length > 1 ? [shown] : [],
    actions: [{ label: "Open this flyby", open: encounterRun(inputs, result.best, encounter) }],
  };
}

/** A segment for each leg, since the velocity jumps where two of them meet. */
function oemOfLegs({ legs }: Trajectory, objectName: string): string[] {
  return legs.map((leg, k) => {
    const text = legOem(leg, objectName);
    return k === 0 ? text : `\n${text.slice(text.indexOf("META_START"))}`;
  });
}

export function flybySearchView(context: Context): Report {
  const { inputs, result, partial } = context;
  const { best } = result;
  const titles = inputs.sequence.map((body, encounter) => bodyTitle(body, `Body ${encounter + 1}`));
  const searched = best.evaluations > 1;
  return {
    headline: headline(best, partial),
    notes: searched ? lowFlybyNotes(best, titles) : [],
    panels: [
      scenePanel(context, titles),
      {
        id: "visited",
        table: encountersTable(best, titles),
        openRow: (encounter) => encounterRun(inputs, best, encounter),
      },
      legsPanel(context, titles),
      searched && methodsPanel(result, titles),
      islandsPanel(result),
      flybyPanel(context, titles),
      ...best.legs.map((_, leg) => legPorkchop(context, titles, leg)),
    ],
    files: [{ label: "Trajectory (CCSDS OEM)", fileName: "flybys.oem", text: () => oemOfLegs(best, titles.join("-")) }],
  };
}
