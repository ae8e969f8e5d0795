/** The messages of a result's warnings. */
export const warningsOf = ({ diagnostics }) =>
  diagnostics.filter(({ severity }) => severity === "warning").map(({ message }) => message);
