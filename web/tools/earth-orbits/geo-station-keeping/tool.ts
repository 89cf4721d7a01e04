import { defineTool } from "../../define.ts";
import { group, quantity } from "../../fields.ts";
import * as shared from "../inputs.ts";
import { geoDriftCaveats, geoDriftStep } from "../theory.ts";

export const geoStationKeeping = defineTool({
  title: "Geostationary station keeping",
  summary: "The manoeuvre cycle and the Δv that keep a satellite within a longitude deadband.",
  group: "Special orbits",
  inputs: group("Inputs", {
    longitudeDeg: shared.slotLongitudeDeg,
    deadbandDeg: quantity("Deadband", { unit: "°", min: 0.001, max: 5, help: "The full width: 0.1 means ±0.05°." }),
    degree: shared.gravityDegree,
    constants: shared.designConstants,
  }),
  examples: [
    { title: "Astra, 19.2° E", inputs: { longitudeDeg: 19.2, deadbandDeg: 0.1 } },
    {
      title: "Maximum Δv, 118° E",
      note: "The acceleration is westward here, so the burn is at the western edge.",
      inputs: { longitudeDeg: 118, deadbandDeg: 0.1 },
    },
    {
      title: "At a stable point",
      note: "Gravity itself holds the satellite near 75° E.",
      inputs: { longitudeDeg: 75, deadbandDeg: 0.2 },
    },
  ],
  method: {
    steps: [
      geoDriftStep,
      {
        text:
          "Across a band of width W the acceleration is taken as constant. The satellite leaves one edge against " +
          "it, just fast enough to reverse at the other, and manoeuvres again when it returns. Two equal burns half an " +
          "orbit apart do that and keep the orbit circular.",
        equations: [
          String.raw`T = \sqrt{\frac{8W}{|\ddot\lambda|}}, \qquad |\dot\lambda| = \sqrt{2 W |\ddot\lambda|}`,
          String.raw`\Delta v = \tfrac23\, r\, |\dot\lambda|, \qquad \Delta a = -\frac{2\, r \dot\lambda}{3\, \omega_E}`,
        ],
      },
    ],
    caveats: geoDriftCaveats,
    references: ["Vallado2013", "Eagle2013"],
  },
  outputs: {
    radiusKm: "The synchronous radius at the band's centre.",
    accelerationDegDay2: "The eastward acceleration there.",
    annualDeltaVKmS: "The cost of a year.",
    cycleDays: "From one manoeuvre to the next. This and the six after it are NaN if the band holds an equilibrium.",
    driftRateDegDay: "Eastward, just after the manoeuvre.",
    deltaVPerCycleKmS: "The cost of one manoeuvre.",
    semiMajorAxisOffsetKm: "Above synchronous, just after the manoeuvre.",
    burnLongitudeDeg: "The edge at which it is made.",
    burnKmS: "Each of its two burns.",
    transferEccentricity: "Of the ellipse between them.",
    drift: "One cycle: the series `timeDays` and `offsetDeg`, east of the centre.",
  },
  run: ({ call }, inputs) => call("geoStationKeeping", inputs),
});
