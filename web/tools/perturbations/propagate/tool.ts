import { defineTool } from "../../define.ts";
import { centralBodyRequest } from "../../shared/central-body.ts";
import { historyTable } from "../../shared/history.ts";
import { orbitRequest } from "../../shared/orbit.ts";
import { runLimits } from "../../shared/run-fields.ts";
import { motionCaveats, motionReferences, motionSteps } from "../method.ts";
import { propagateExamples } from "./examples.ts";
import { propagateInputs } from "./inputs.ts";
import { observationsRequest } from "./observations.ts";

export const propagate = defineTool({
  title: "Propagate an orbit",
  summary: "Follows an orbit under gravity, the Sun and Moon, drag, sunlight, thrust and burns.",
  group: "Perturbations",
  inputs: propagateInputs,
  examples: propagateExamples,
  method: {
    steps: [
      ...motionSteps,
      {
        text: "The drift is the slope of a straight line fitted to the samples. It is set beside the first-order rates under J2, taken at the samples' averages.",
        equations: [
          String.raw`\dot\Omega = -\tfrac32\, n J_2 \left(\frac{R}{p}\right)^2 \cos i, \qquad \dot\omega = \tfrac34\, n J_2 \left(\frac{R}{p}\right)^2 (5\cos^2 i - 1)`,
        ],
      },
      {
        text: "The spectrum is that of what the line leaves, x, under a Hann window w. The trend is the line plus x after a second-order Butterworth filter, run both ways so that it does not lag; or else a moving mean.",
        equations: [String.raw`A(f) = \frac{2\left|\sum_j w_j\, x_j\, e^{-2\pi i f t_j}\right|}{\sum_j w_j}`],
      },
    ],
    caveats: motionCaveats,
    references: motionReferences,
  },
  limits: [...runLimits, "100,000 observations"],
  outputs: {
    methodUsed: "The method in use at the end, which is equinoctial after a hand-over.",
    stopReason: "completed, reentry, escape, moon-impact or stalled. All outputs end where the run did.",
    initial: "The start, before any burn: time, date, state, osculating elements and geodetic place.",
    final: "The same at the end.",
    history: "Series of the same, at every output step and at the end. Ω and ω are unwrapped.",
    "history.accelerationMS2": "The size of each force in use, without the central term.",
    events: "The re-entry, and the nodes and eclipses if they were asked for.",
    burns: "The points before and after each burn that was flown.",
    totalDeltaVKmS: "The sum of their sizes.",
    closestMoon: "With the Moon's pull: the nearest moment, and the state from the Moon's centre. Otherwise null.",
    analysis:
      "If asked for: each element's drift, J2's drift (`NaN` if the orbit is open on average), spectrum, peaks and trend.",
    observations: "If given: the observed elements, and observed minus model at each record's own time.",
    leapSecondTimesS: "When each leap second within the run begins, for turning times into UTC dates.",
    frameAxes: "The unit vectors x, y and z of the run's frame, in the GCRF.",
  },
  run: ({ call }, { centralBody, orbit, observations, ...rest }) =>
    call("propagate", {
      ...rest,
      ...centralBodyRequest(centralBody),
      orbit: orbit && orbitRequest(orbit),
      observations: observations && observationsRequest(observations),
    }),
  mainTable: ({ history }) => historyTable(history),
});
