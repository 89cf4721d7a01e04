import { defineTool } from "../../define.ts";
import { group, optional, presented, quantity } from "../../fields.ts";
import * as shared from "../inputs.ts";

export const geoReposition = defineTool({
  title: "Geostationary relocation",
  summary: "The two burns that move a geostationary satellite to another longitude, and the Δv against the drift time.",
  group: "Special orbits",
  inputs: group("Inputs", {
    longitudeChangeDeg: quantity("Change of longitude", {
      unit: "°",
      min: -360,
      max: 360,
      coordinate: "longitude",
      help: "East is positive.",
    }),
    driftOrbits: quantity("Drift orbits", { whole: true, min: 1, max: 1000, help: "Revolutions between the burns." }),
    semiMajorAxisKm: optional(
      presented(shared.semiMajorAxisKm, {
        help: "Of the circular orbit.",
        defaultText: "synchronous, by Kepler's law",
      }),
    ),
    constants: shared.designConstants,
  }),
  examples: [
    {
      title: "Eagle's geosync3",
      note: "The script counts west as positive, so it takes this move as −30°. Its 17.224908 m/s is the same as ours.",
      inputs: {
        longitudeChangeDeg: 30,
        driftOrbits: 10,
        semiMajorAxisKm: 42165,
        constants: { muKm3S2: 398600.5, radiusKm: 6378.137 },
      },
    },
    { title: "12° west in three days", inputs: { longitudeChangeDeg: -12, driftOrbits: 3 } },
  ],
  method: {
    steps: [
      {
        text:
          "A tangential burn enters a phasing orbit whose period differs just enough to gain Δ in N revolutions. An " +
          "equal and opposite burn at the same place then restores the circle. To go east, the first burn is retrograde.",
        equations: [
          String.raw`T_d = T \left(1 - \frac{\Delta}{360^\circ N}\right), \qquad a_d = a \left(\frac{T_d}{T}\right)^{2/3}`,
          String.raw`\Delta v_1 = \sqrt{\mu \left(\frac2a - \frac1{a_d}\right)} - \sqrt{\frac{\mu}{a}}`,
        ],
      },
    ],
    caveats: [
      "The motion is two-body and the burns are impulsive. Over a drift of weeks, the tesseral harmonics move " +
        "the arrival by tenths of a degree.",
    ],
    references: ["Eagle2013", "Curtis2014"],
  },
  outputs: {
    driftOrbit:
      "Its `semiMajorAxisKm`, `eccentricity`, `perigeeAltitudeKm`, `apogeeAltitudeKm` and `keplerianPeriodMin`.",
    driftTimeHours: "From the first burn to the second.",
    driftRateDegDay: "The average, east-positive.",
    firstBurnKmS: "Along the velocity; negative brakes.",
    totalDeltaVKmS: "Both burns.",
    tradeOff: "The same move for other `driftOrbits`: the series `driftTimeHours` and `totalDeltaVKmS`.",
  },
  run: ({ call }, inputs) => call("geoReposition", inputs),
});
