export const satelliteTools = {};
