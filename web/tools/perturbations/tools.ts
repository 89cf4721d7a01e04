export const perturbationTools = {};
