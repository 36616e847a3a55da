const COLOURS = ["#0f766e", "#d97706", "#7c3aed", "#64748b"];
const [WIDTH, LEFT, RIGHT, TOP, ROW] = [760, 215, 30, 64, 22];

/** A dot for each format on a line for each data set. The first format is ours. */
export function drawChart(formats: string[], sets: { name: string; shares: number[] }[]): string {
  const most = Math.ceil(Math.max(1, ...sets.flatMap((set) => set.shares)) * 4) / 4;
  const x = (share: number): string => (LEFT + (share / most) * (WIDTH - LEFT - RIGHT)).toFixed(1);
  const bottom = TOP + sets.length * ROW;
  const ticks = Array.from({ length: most * 4 + 1 }, (_, index) => index / 4).map(
    (tick) =>
      `<path d="M${x(tick)} ${TOP - 10}V${bottom - 10}" stroke="${tick === 1 ? "#475569" : "#e2e8f0"}"/>` +
      `<text x="${x(tick)}" y="${bottom + 6}" text-anchor="middle">${tick}</text>`,
  );
  const key = formats.map(
    (name, index) =>
      `<circle cx="${LEFT + index * 80}" cy="38" r="5" fill="${COLOURS[index]}"/><text x="${LEFT + 10 + index * 80}" y="42">${name}</text>`,
  );
  const rows = sets
    .toSorted((left, right) => left.shares[0]! - right.shares[0]!)
    .map(({ name, shares }, row) => {
      const y = TOP + row * ROW;
      const dots = shares.map(
        (share, index) =>
          `<circle cx="${x(share)}" cy="${y}" r="${index === 0 ? 5 : 4}" fill="${COLOURS[index]}"/>`,
      );
      const bar = `<path d="M${LEFT} ${y}H${x(shares[0]!)}" stroke="${COLOURS[0]}" stroke-width="3" opacity=".35"/>`;
      return `<text x="${LEFT - 10}" y="${y + 4}" text-anchor="end">${name}</text>${bar}${dots.reverse().join("")}`;
    });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 20}" font-family="sans-serif" font-size="12" fill="#1e293b">`,
    `<rect width="100%" height="100%" fill="#fff"/>`,
    `<text x="${LEFT - 5}" y="18" font-weight="bold">Tokens as a share of compact JSON (o200k_base; fewer is better)</text>`,
    ...ticks,
    ...key,
    ...rows,
    "</svg>\n",
  ].join("\n");
}
