export const sweepTools = {};
