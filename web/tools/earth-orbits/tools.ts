export const earthOrbitTools = {};
