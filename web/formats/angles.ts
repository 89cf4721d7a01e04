export const radiansPerDegree = Math.PI / 180;
export const degreesPerRadian = 180 / Math.PI;
