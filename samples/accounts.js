// Put the cursor in an array, then press Ctrl+K A (Cmd+K A on macOS).
// Ctrl+K Shift+A shows a diff first.

export const accounts = [
  // Europe
  [9007199254740993n, 0xFF],
  [1.0, [2.50, 1e3]], // rates, as agreed
  // Asia
  [['tokyo', "osaka"], ...others],
];

export const tags = [new Set(['a', 'b', 'a']), [null, { id: 1 }], '["c"]'];
