import { recordsTable, type Table } from "../../../formats/table.ts";
import type { Arrow, Chart } from "../../../plots/figure.ts";
import { dot, type Flyby, inSentence, polar, sideColours } from "./plane.ts";

type Orbit = NonNullable<Flyby["orbitBefore"]>;

function arrow(from: Arrow["from"], to: Arrow["to"], name: string, style: Partial<Arrow>): Arrow {
  const speed = Math.hypot(to[0] - from[0], to[1] - from[1]).toFixed(2);
  return { type: "arrow", from, to, name, label: speed, dash: "solid", ...style };
}

function bodyVelocity(flyby: Flyby, before: Orbit): number[] {
  return before.velocityKmS.map((value, k) => value - (flyby.incomingVInfKmS[k] ?? 0));
}

/** Both triangles have the body's velocity as a side. Each is folded flat about it, which keeps every length true. */
function trianglesOnBody(flyby: Flyby, before: Orbit, body: string): Arrow[] {
  const velocity = bodyVelocity(flyby, before);
  const speed = Math.hypot(...velocity);
  const triangle = (side: keyof typeof sideColours, vInf: readonly number[], when: string): Arrow[] => {
    const along = dot(vInf, velocity) / speed;
    const leftwards = dot(vInf, [-(velocity[1] ?? 0), velocity[0] ?? 0, 0]) >= 0;
    const tip = [speed + along, (leftwards ? 1 : -1) * Math.sqrt(Math.max(0, dot(vInf, vInf) - along ** 2))] as const;
    const colour = sideColours[side];
    return [
      arrow([speed, 0], tip, `v∞ ${when}`, { colour, weight: "bold" }),
      arrow([0, 0], tip, `Spacecraft ${when}`, { colour, dash: "dashed" }),
    ];
  };
  return [
    arrow([0, 0], [speed, 0], body, { colour: "ink" }),
    ...triangle("incoming", flyby.incomingVInfKmS, "before"),
    ...triangle("outgoing", flyby.outgoingVInfKmS, "after"),
  ];
}

function triangleOfTurn({ incoming, outgoing, turnAngleDeg }: Flyby): Arrow[] {
  const [before, after] = [polar(incoming.vInfKmS, 0), polar(outgoing.vInfKmS, turnAngleDeg)];
  return [
    arrow([0, 0], before, "v∞ before", { colour: sideColours.incoming, weight: "bold" }),
    arrow([0, 0], after, "v∞ after", { colour: sideColours.outgoing, weight: "bold" }),
    arrow(before, after, "Change", { colour: "ink", dash: "dashed" }),
  ];
}

export function velocitiesChart(flyby: Flyby, body: string): Chart {
  const { orbitBefore, velocityChangeKmS, deltaVKmS } = flyby;
  const marks = orbitBefore ? trianglesOnBody(flyby, orbitBefore, body) : triangleOfTurn(flyby);
  return {
    kind: "chart",
    title: orbitBefore ? "Velocity triangles" : "Velocity triangle",
    description: `The velocity changes by ${velocityChangeKmS.toFixed(3)} km/s, for a burn of ${deltaVKmS.toFixed(3)} km/s.`,
    x: { label: orbitBefore ? `Along the motion of ${inSentence(body)}` : "Along the incoming v∞", unit: "km/s" },
    equalAspect: true,
    panels: [{ y: { label: "Perpendicular", unit: "km/s" }, marks }],
  };
}

export function velocitiesTable(flyby: Flyby, body: string): Table {
  const { orbitBefore, orbitAfter } = flyby;
  const vectors: [string, readonly number[]][] = [
    ["v∞ before", flyby.incomingVInfKmS],
    ["v∞ after", flyby.outgoingVInfKmS],
  ];
  if (orbitBefore && orbitAfter) {
    vectors.push(
      [body, bodyVelocity(flyby, orbitBefore)],
      ["Spacecraft before", orbitBefore.velocityKmS],
      ["Spacecraft after", orbitAfter.velocityKmS],
    );
  }
  const rows = vectors.map(([velocity, v]) => ({
    velocity,
    xKmS: v[0],
    yKmS: v[1],
    zKmS: v[2],
    speedKmS: Math.hypot(...v),
  }));
  const speed = { unit: "km/s", decimals: 4 };
  return recordsTable("Velocities, ecliptic J2000", rows, {
    velocity: { label: "Velocity" },
    xKmS: { label: "x", ...speed },
    yKmS: { label: "y", ...speed },
    zKmS: { label: "z", ...speed },
    speedKmS: { label: "Speed", ...speed },
  });
}
