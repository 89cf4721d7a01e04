import { recordsTable, type Table } from "../../../formats/table.ts";
import { bodyTitle } from "../../transfers/bodies.ts";
import { pathTable } from "../../transfers/path.ts";
import type { Fact, Panel, Report, ViewContext } from "../../view.ts";
import { bPlaneChart, type Flyby, hyperbolasChart } from "./plane.ts";
import { flybyScene, orbitsScene } from "./scenes.ts";
import { velocitiesChart, velocitiesTable } from "./velocities.ts";

function headline(flyby: Flyby): Fact[] {
  return [
    { label: "Turn angle", value: flyby.turnAngleDeg, unit: "°", decimals: 2 },
    { label: "Periapsis altitude", value: flyby.periapsisAltitudeKm, unit: "km", decimals: 0 },
    { label: "Δv at periapsis", value: flyby.deltaVKmS, unit: "km/s", decimals: 4 },
    {
      label: "Velocity change",
      value: flyby.velocityChangeKmS,
      unit: "km/s",
      decimals: 3,
      note: "gravity and burn together",
    },
    { label: "Duration", value: flyby.timeInSphereDays, unit: "days", decimals: 2, note: "in the sphere of influence" },
  ];
}

function hyperbolasTable({ incoming, outgoing }: Flyby): Table {
  const rows = [
    { side: "Incoming", ...incoming },
    { side: "Outgoing", ...outgoing },
  ];
  return recordsTable("The two hyperbolas", rows, {
    side: { label: "Side" },
    vInfKmS: { label: "v∞", unit: "km/s", decimals: 4 },
    periapsisSpeedKmS: { label: "Periapsis speed", unit: "km/s", decimals: 4 },
    eccentricity: { label: "e", decimals: 5 },
    semiMajorAxisKm: { label: "a", unit: "km", decimals: 0 },
    impactParameterKm: { label: "Impact parameter", unit: "km", decimals: 0 },
    turnAngleDeg: { label: "Turn angle", unit: "°", decimals: 2 },
    asymptoteAnomalyDeg: { label: "True anomaly of the asymptote", unit: "°", decimals: 2 },
    apseAngleDeg: { label: "Apse angle", unit: "°", decimals: 2 },
    timeInSphereDays: { label: "Time in sphere of influence", unit: "days", decimals: 3 },
  });
}

function bPlaneTable(flyby: Flyby): Table {
  const length = { unit: "km", decimals: 1 };
  return recordsTable("B-plane and periapsis", [flyby], {
    bDotTKm: { label: "B·T", ...length },
    bDotRKm: { label: "B·R", ...length },
    bPlaneAngleDeg: { label: "B-plane angle", unit: "°", decimals: 3 },
    minImpactParameterKm: { label: "Minimum impact parameter", ...length },
    periapsisRadiusKm: { label: "Periapsis radius", ...length },
    sphereOfInfluenceKm: { label: "Sphere of influence", unit: "km", decimals: 0 },
  });
}

function orbitPanels({ orbitBefore, orbitAfter }: Flyby, body: string, auKm: number | undefined): Panel[] {
  if (!orbitBefore || !orbitAfter) return [];
  const rows = Object.entries({ Before: orbitBefore, After: orbitAfter }).map(([orbit, elements]) => ({
    orbit,
    ...elements,
    ...(auKm && {
      semiMajorAxisAu: elements.semiMajorAxisKm / auKm,
      periapsisAu: elements.periapsisKm / auKm,
      apoapsisAu: elements.apoapsisKm / auKm,
    }),
  }));
  const length = auKm ? { unit: "au", decimals: 4 } : { unit: "km", decimals: 0 };
  const suffix = auKm ? "Au" : "Km";
  const angle = { unit: "°", decimals: 2 };
  const table = recordsTable(`Osculating orbits about the ${auKm ? "Sun" : "Earth"}, ecliptic J2000`, rows, {
    orbit: { label: "Orbit" },
    [`semiMajorAxis${suffix}`]: { label: "a", ...length },
    eccentricity: { label: "e", decimals: 4 },
    inclinationDeg: { label: "i", ...angle },
    raanDeg: { label: "Ω", ...angle },
    argumentOfPeriapsisDeg: { label: "ω", ...angle },
    trueAnomalyDeg: { label: "ν", ...angle },
    [`periapsis${suffix}`]: { label: "Periapsis", ...length },
    [`apoapsis${suffix}`]: { label: "Apoapsis", ...length },
  });
  return [
    { id: "orbits", figure: orbitsScene(orbitBefore, orbitAfter, body, auKm), data: table },
    { id: "orbit-elements", table },
  ];
}

export function flybyView({ inputs, result, toggle }: ViewContext<"flyby">): Report {
  const body = bodyTitle(inputs.body, "the body");
  const turns = result.path.timeDays.length > 0;
  const wholeSphere = toggle("whole-sphere", "Whole sphere of influence", false);
  const path = pathTable(`Path about ${body}, ecliptic J2000`, result.path);
  return {
    headline: headline(result),
    panels: [
      turns && {
        id: "hyperbolas",
        width: "half",
        figure: hyperbolasChart(result, body, wholeSphere.value),
        data: path,
        settings: [wholeSphere],
      },
      {
        id: "velocities",
        width: "half",
        figure: velocitiesChart(result, body),
        data: velocitiesTable(result, body),
        note: result.orbitBefore
          ? "Each triangle is laid flat about the body's velocity, so all the lengths are true."
          : "Give a date to see the body's own velocity, and the orbits before and after.",
      },
      turns && { id: "b-plane", width: "half", figure: bPlaneChart(result, body), data: bPlaneTable(result) },
      turns && { id: "flyby", width: "half", figure: flybyScene(result, body), data: path },
      ...orbitPanels(result, body, inputs.body === "moon" ? undefined : result.constants.auKm),
      { id: "sides", table: hyperbolasTable(result) },
      turns && { id: "aim", table: bPlaneTable(result) },
    ],
  };
}
