/** Takes the marks out of a text: «…» is a selection and ‸ a cursor. */
exports.takeMarks = (marked) => {
  const selections = [];
  let start = 0;
  let marks = 0;
  const text = marked.replace(/[«»‸]/g, (mark, index) => {
    const offset = index - marks++;
    if (mark !== "»") start = offset;
    if (mark !== "«") selections.push({ start, end: offset });
    return "";
  });
  return { text, selections };
};

/** The reverse of takeMarks. */
exports.putMarks = (text, selections) =>
  selections
    .toSorted((one, other) => other.start - one.start)
    .reduce(
      (marked, { start, end }) =>
        marked.slice(0, start) + (start === end ? "‸" : `«${marked.slice(start, end)}»`) + marked.slice(end),
      text,
    );
