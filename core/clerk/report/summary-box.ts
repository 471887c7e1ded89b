// The box of totals that ends a report. Scripts read it, so its rows are laid out as Catala 1.2.1's are.
import type { Paint } from "./palette";
import { allResults, countFailed, type TestRun } from "./test-run";

const NARROWEST = 63;

export function summaryBox(run: TestRun, columns: number, paint: Paint): string[] {
  const results = allResults(run);
  const failed = countFailed(results);
  const [title, colour] =
    results.length === 0
      ? (["NO TESTS FOUND", "partly"] as const)
      : failed === 0
        ? (["ALL TESTS PASSED", "passed"] as const)
        : (["TESTS FAILED", "failed"] as const);
  const failedFiles = run.files.filter((file) => countFailed(file.results) > 0).length;
  const lines = run.coverage?.lines;
  const rows = [
    "",
    row("", ["FAILED", "PASSED", "TOTAL", "RATIO"]),
    ...(run.files.length > 1 ? [countsRow("files", failedFiles, run.files.length)] : []),
    countsRow("tests", failed, results.length),
    ...(lines ? [countsRow("lines covered", lines.reachable - lines.covered, lines.reachable)] : []),
    "",
  ];
  const inside = Math.max(columns, NARROWEST) - 2;
  const rule = inside - title.length - 4;
  const side = paint(colour, "┃");
  return [
    paint(colour, `┏${"━".repeat(Math.floor(rule / 2))}  ${title}  ${"━".repeat(Math.ceil(rule / 2))}┓`),
    ...rows.map((text) => side + text.padEnd(inside) + side),
    paint(colour, `┗${"━".repeat(inside)}┛`),
  ];
}

/** Rounded down, so that 100 % means all. */
export function percentage(part: number, total: number): string {
  return `${total === 0 ? "-" : Math.floor((100 * part) / total)} %`;
}

function countsRow(label: string, failed: number, total: number): string {
  return row(label, [failed, total - failed, total, percentage(total - failed, total)]);
}

function row(label: string, cells: readonly (string | number)[]): string {
  return `   ${label.padEnd(13)}${cells.map((cell) => ` ${String(cell).padStart(10)}`).join("")}`;
}
