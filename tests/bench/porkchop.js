import { readFileSync, writeFileSync } from "node:fs";
import { utcDays } from "../../web/formats/iso-date.ts";
import { j2Month } from "./propagation.js";
import { inTurns, race, runPeer, stateTable, timed, withOsculate } from "./support.js";

export const marsWindow = (count) => ({
  from: "earth",
  to: "mars",
  departure: { start: "2026-08-01", end: "2027-02-01", count },
  arrival: { start: "2027-06-01", end: "2028-06-01", count },
});

const decade = {
  from: "earth",
  to: "mars",
  departure: { start: "2026-01-01", end: "2036-01-01", count: 1000 },
  timeOfFlight: { minDays: 30, maxDays: 1500, count: 1000 },
  maxRevolutions: 2,
};

/** The time in seconds, the position and the velocity, by cubic Hermite interpolation. */
function visit({ firstDay, stepDays, states }, day) {
  const steps = (day - firstDay) / stepDays;
  const [before, after] = [states[Math.floor(steps)], states[Math.floor(steps) + 1]];
  const [t, u, h] = [steps % 1, 1 - (steps % 1), stepDays * 86400];
  const position = (k) =>
    u * u * ((1 + 2 * t) * before[k] + t * h * before[k + 3]) + t * t * ((1 + 2 * u) * after[k] - u * h * after[k + 3]);
  const velocity = (k) =>
    (6 * t * u * (after[k] - before[k])) / h + u * (1 - 3 * t) * before[k + 3] + t * (1 - 3 * u) * after[k + 3];
  return [day * 86400, position(0), position(1), position(2), velocity(0), velocity(1), velocity(2)];
}

/** pykep's grid of totals, on our planets' states. */
async function pykepGrid(osculate, inputs, ours, repeats) {
  const departures = ours.departureDates.map((date) => utcDays(date));
  const arrivals = inputs.arrival
    ? ours.arrivalDates.map((date) => utcDays(date))
    : departures.flatMap((day) => Array.from(ours.flightTimesDays, (flight) => day + flight));
  const from = await stateTable(osculate, { body: inputs.from }, departures[0], departures.at(-1), 0.5);
  const to = await stateTable(osculate, { body: inputs.to }, arrivals[0], arrivals.at(-1), 1);

  const numbers = new Float64Array(4 + 7 * (departures.length + arrivals.length));
  numbers.set([ours.rows, ours.columns, inputs.maxRevolutions ?? 0, ours.constants.sunMuKm3S2]);
  for (const [k, day] of departures.entries()) numbers.set(visit(from, day), 4 + 7 * k);
  for (const [k, day] of arrivals.entries()) numbers.set(visit(to, day), 4 + 7 * (departures.length + k));
  const files = ["build/bench/visits.bin", "build/bench/totals.bin"];
  writeFileSync(files[0], numbers);
  const { seconds } = runPeer(["build/bench/porkchop", ...files, String(repeats)]);
  return { seconds, totals: new Float64Array(new Uint8Array(readFileSync(files[1])).buffer) };
}

/** On the 180° ridge a few metres of a planet's place swing the plane of the arc, so some cells there may differ. */
function comparison(ours, theirs) {
  const apart = theirs.filter((total, cell) => !(Math.abs(ours[cell] - total) <= 1e-5 * total)).length;
  const count = (cells) => cells.toLocaleString("en-US");
  return {
    agrees: apart <= 1e-4 * theirs.length,
    agreement: `${count(theirs.length - apart)} of ${count(theirs.length)} totals within 1 part in 100,000`,
  };
}

function againstPykep(inputs, rounds, line) {
  return withOsculate(0, async (osculate) => {
    const [{ seconds, result }, peer] = await inTurns(
      rounds,
      () => timed(osculate, "porkchop", inputs, 4),
      ([ours]) => pykepGrid(osculate, inputs, ours.result, 2),
    );
    const agreement = comparison(result.totalDeltaVKmS, peer.totals);
    return [race({ ...line, oursS: seconds, peer: "pykep 2.6 from C++", peerS: peer.seconds, ...agreement })];
  });
}

export const porkchop = () =>
  againstPykep(marsWindow(1000), 10, { work: "Porkchop, Earth to Mars in 2026, 1000 × 1000", must: 5, aim: 8 });

export const wide = () =>
  againstPykep(decade, 3, {
    work: "Porkchop, ten years by 30 to 1500 days, up to 2 revolutions, 1000 × 1000",
    must: 3,
    aim: 5,
  });

/** Work that shares nothing and returns next to nothing, to show what the machine's second core is worth. */
async function unrelatedRuns(osculate) {
  const start = performance.now();
  await Promise.all(Array.from({ length: 12 }, () => osculate.run("propagate", { ...j2Month, stepS: 1e7 })));
  return { seconds: (performance.now() - start) / 1000 };
}

export async function workers() {
  const turnsOf = (osculate) => [() => timed(osculate, "porkchop", marsWindow(1000), 4), () => unrelatedRuns(osculate)];
  const [one, oneUnrelated, two, twoUnrelated] = await withOsculate(0, (alone) =>
    withOsculate(2, (pair) => inTurns(30, ...turnsOf(alone), ...turnsOf(pair))),
  );
  const control = `unrelated propagations gain ${(oneUnrelated.seconds / twoUnrelated.seconds).toFixed(2)}× on these cores`;
  const agrees = one.result.totalDeltaVKmS.every((total, cell) => Object.is(total, two.result.totalDeltaVKmS[cell]));
  const agreement = `${agrees ? "every total identical" : "totals differ"}; ${control}`;
  const line = { work: "The 2026 porkchop on two workers", peer: "our one thread", must: 1.5, aim: 1.8 };
  return [race({ ...line, oursS: two.seconds, peerS: one.seconds, agrees, agreement })];
}
