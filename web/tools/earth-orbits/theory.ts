import type { Method } from "../define.ts";

// The parts of "How this is computed" that the tools on mean elements share.

export const secularRatesStep: Method["steps"][number] = {
  text:
    "The Earth's oblateness gives secular rates to the mean anomaly, the argument of perigee and the RAAN. These are the rates to first " +
    "order in J2. The default method adds Brouwer's terms in J2² and J4. Kozai's form puts the perturbed rate of the " +
    "mean anomaly in place of n in the last two; the node-only method keeps just the last.",
  equations: [
    String.raw`n = \sqrt{\mu/a^3}, \qquad k = J_2 \left(\frac{R}{a(1 - e^2)}\right)^2`,
    String.raw`\dot M = n \left[1 + \tfrac34 k \sqrt{1 - e^2}\,(3\cos^2 i - 1)\right]`,
    String.raw`\dot\omega = \tfrac34 n k\,(5\cos^2 i - 1)`,
    String.raw`\dot\Omega = -\tfrac32 n k \cos i`,
  ],
};

export const repeatConditionStep: Method["steps"][number] = {
  text:
    "The track repeats when a whole number of nodal periods fills a whole number of nodal days. That is solved for " +
    "the mean semi-major axis by the secant method, starting from Kepler's third law.",
  equations: [String.raw`\dot M + \dot\omega = \frac{\text{orbits}}{\text{days}} \,(\omega_E - \dot\Omega)`],
};

export const meanElementCaveats = [
  "Elements are mean (Brouwer's) and refer to the equator and equinox of date. Taken for osculating ones, " +
    "they would be up to 10 km off in the semi-major axis of a low orbit: pass on the result's orbit instead.",
  "Drag, the Sun, the Moon and the tesseral harmonics are left out.",
];

export const geoDriftStep: Method["steps"][number] = {
  text:
    "At each longitude the synchronous radius is where radial gravity equals the centripetal acceleration. The equator " +
    "is slightly elliptical, so gravity also has a tangential component. An eastward one raises the orbit and slows " +
    "it, so the satellite accelerates the other way.",
  equations: [
    String.raw`g_\text{inward}(r, \lambda) = \omega_E^2\, r, \qquad \ddot\lambda = -\frac{3\, g_\text{east}}{r}`,
    String.raw`\Delta v \text{ per year} = \tfrac13\, r\, |\ddot\lambda| \times 365.25 \text{ days}`,
  ],
};

export const geoDriftCaveats = [
  "Only the Earth's gravity is counted. North-south station keeping against the Sun and the Moon takes far more, " +
    "about 45 m/s a year, and eccentricity control against solar radiation pressure adds to the east-west Δv.",
];
