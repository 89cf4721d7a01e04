export const transferTools = {};
