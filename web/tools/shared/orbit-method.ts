import type { Method } from "../define.ts";

// "How this is computed", for the input `orbit`.

export const orbitSteps: Method["steps"] = [
  {
    text: "The orbit first becomes a state vector. A repeat, sun-synchronous or frozen orbit is solved in mean elements by the J2 and J4 secular theory, on the equator of date, and mean elements become osculating ones. The state is then rotated into the tool's frame and, if it was given about another body, moved to the tool's centre at its epoch.",
  },
];
