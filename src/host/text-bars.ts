/** A bar chart for a plain 3270: a row of `=` for each figure, the largest filling the width. */
export function textBars(figures: readonly number[], width: number): string[] {
  const largest = Math.max(1, ...figures);
  return figures.map((figure) => '='.repeat(Math.ceil((figure / largest) * width)));
}
