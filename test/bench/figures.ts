// Summing up samples, and printing them.
export function percentile(samples: readonly number[], rank: number): number {
  const sorted = [...samples].sort((a, b) => a - b);
  return sorted[Math.ceil((rank / 100) * sorted.length) - 1];
}

export const median = (samples: readonly number[]) => percentile(samples, 50);

export const seconds = (value: number) => `${value.toFixed(value < 10 ? 2 : 1)} s`;
export const milliseconds = (value: number) => `${value.toFixed(value < 20 ? 1 : 0)} ms`;
export const mebibytes = (kibibytes: number) => `${Math.round(kibibytes / 1024)} MiB`;

export function heading(title: string) {
  console.log(`\n${title}`);
}

export function row(work: string, figure: string, beside = "") {
  console.log(`  ${work.padEnd(58)} ${figure.padEnd(24)} ${beside}`.trimEnd());
}
