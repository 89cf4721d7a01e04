// The constants with which published examples were computed.

/** [Nawaz2018], which also checks the table of [Wertz2001]. */
export const delftConstants = {
  muKm3S2: 398600.4419,
  radiusKm: 6378.136,
  j2: 1082.63e-6,
  rotationRateRadS: (2 * Math.PI) / 86164.10035,
};

/** [Eagle2013], the scripts repeat1 and repeat3. */
export const eagleMeanConstants = {
  muKm3S2: 398600.5,
  radiusKm: 6378.14,
  j2: 0.00108263,
  rotationRateRadS: 7.2921151467e-5,
};

/** [Eagle2013], the scripts repeat2 and repeat4. */
const eagleIntegratedConstants = { muKm3S2: 398600.4415, radiusKm: 6378.14, rotationRateRadS: 7.2921151467e-5 };

/** The start of both those scripts' examples. */
export const eagleDeparture = {
  inclinationDeg: 108,
  raanDeg: 200,
  epoch: "2013-09-05T10:20:30Z",
  forces: { gravity: { degree: 8, order: 8 }, sun: true },
  constants: eagleIntegratedConstants,
};
