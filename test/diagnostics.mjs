/** The messages of a result's warnings. */
export const warningsOf = ({ diagnostics }) =>
  diagnostics.filter(({ severity }) => severity === "warning").map(({ message }) => message);

/** Whether a value was taken for a page that failed. pages.test.mjs is about those. */
export const leavesOutPages = (diagnostics) => diagnostics.some(({ message }) => message.startsWith("left out"));
