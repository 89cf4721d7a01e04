import type { Example } from "../../define.ts";
import type { GivenOf } from "../../fields.ts";
import type { porkchopInputs } from "./inputs.ts";

type PorkchopExample = Example<GivenOf<typeof porkchopInputs>>;

const toFlorence = {
  from: "earth",
  to: "florence",
  departure: { start: "2024-03-01", end: "2027-01-01", count: 400 },
  arrival: { start: "2024-11-01", end: "2029-06-01", count: 400 },
} as const;

export const porkchopExamples: [PorkchopExample, ...PorkchopExample[]] = [
  {
    title: "Mars 2020",
    note:
      "Perseverance left on 30 July 2020 and landed on 18 February 2021, on a type I transfer. Along the ridge " +
      "between types I and II the transfer angle is close to 180°, and the arc is steeply inclined to the ecliptic.",
    inputs: {
      from: "earth",
      to: "mars",
      departure: { start: "2020-04-15", end: "2020-11-15", count: 400 },
      arrival: { start: "2020-10-15", end: "2022-02-15", count: 400 },
      objective: "c3",
    },
  },
  {
    title: "The next Mars window",
    note: "The window of late 2028, from a low orbit of the Earth to a low orbit of Mars.",
    inputs: {
      from: "earth",
      to: "mars",
      departure: { start: "2028-08-01", end: "2029-04-01", count: 300 },
      arrival: { start: "2029-03-01", end: "2030-06-01", count: 300 },
      parkingOrbit: { altitudeKm: 200 },
      captureOrbit: { altitudeKm: 400 },
    },
  },
  {
    title: "Ten years of Mars",
    note: "A window opens every 26 months. They differ because the orbit of Mars is eccentric and inclined.",
    inputs: {
      from: "earth",
      to: "mars",
      departure: { start: "2028-01-01", end: "2038-01-01", count: 800 },
      timeOfFlight: { minDays: 100, maxDays: 500, count: 200 },
    },
  },
  {
    title: "Earth to Florence",
    note:
      "A 2017 report from the Politecnico di Milano finds 11.277 km/s on a weekly grid. It used rounded elements of " +
      "2002 and mean planets, where this uses the catalogue's elements of 2026 and the full ephemeris.",
    inputs: toFlorence,
  },
  {
    title: "Florence, with a limit on v∞",
    note:
      "The best window, for a launcher that gives at most 5.8 km/s. The Milan report's 12.265 km/s is its cell " +
      "nearest that limit, not the minimum under it.",
    inputs: {
      ...toFlorence,
      departure: { start: "2024-07-15", end: "2024-11-15", count: 400 },
      arrival: { start: "2025-04-01", end: "2025-12-01", count: 400 },
      constraints: { maxDepartureVInfKmS: 5.8 },
    },
  },
  {
    title: "Asteroid rendezvous",
    note: "To Bennu, on arcs that may circle the Sun once before they arrive: types III and IV.",
    inputs: {
      from: "earth",
      to: "bennu",
      departure: { start: "2029-06-01", end: "2031-02-01", count: 400 },
      timeOfFlight: { minDays: 100, maxDays: 700, count: 300 },
      parkingOrbit: { altitudeKm: 200 },
      maxRevolutions: 1,
    },
  },
  {
    title: "Interstellar object",
    note: "ʻOumuamua was found on 19 October 2017. A probe launched months before could have made a flyby with little Δv.",
    inputs: {
      from: "earth",
      to: "oumuamua",
      departure: { start: "2016-10-01", end: "2017-10-15", count: 300 },
      arrival: { start: "2017-09-15", end: "2017-12-01", count: 300 },
      parkingOrbit: { altitudeKm: 200 },
      arrivalMode: "flyby",
    },
  },
];
