/** VS Code makes links of `[a](b)` and icons of `$(a)`. An invisible character between the two halves prevents both. */
export function asPlainText(text: string): string {
  return text.replace(/([\]$])\(/g, "$1\u200b(");
}
