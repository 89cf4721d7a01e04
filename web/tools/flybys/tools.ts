export const flybyTools = {};
