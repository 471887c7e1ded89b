// What is already built. A command's key comes from its words and from the content of all that it is made from, so a
// file is rebuilt exactly when it could come out different, whatever the clock says.
import { join } from "pathe";
import { digest } from "../../backends/digest";
import { type FileReader, type FileWriter, HostError } from "../../host/host";
import type { BuildPlan, PlannedCommand } from "./plan";

const FORMAT = 1;

export class Stamps {
  private readonly path: string;
  private readonly keys = new Map<PlannedCommand, string>();
  /** For each output, the key of the command that made it. */
  private readonly made: Map<string, string>;

  constructor(
    plan: BuildPlan,
    private readonly host: FileReader & FileWriter,
  ) {
    this.path = stampsFile(plan);
    this.made = new Map(Object.entries(this.read()));
    const contents = new Map(plan.writes.map(({ path, text }) => [path, digest(text)]));
    for (const command of plan.commands) {
      const inputs = command.inputs.map((input) => contents.get(input) ?? digest(host.readText(input) ?? ""));
      const key = digest(JSON.stringify([command.arguments, command.operands, command.environment, inputs]));
      this.keys.set(command, key);
      for (const output of command.outputs) contents.set(output, key);
    }
  }

  isUpToDate(command: PlannedCommand): boolean {
    const key = this.keys.get(command);
    return command.outputs.every((output) => this.made.get(output) === key && this.host.kindOf(output) === "file");
  }

  /** Before they run, since an interrupted command may leave half a file. */
  forget(commands: readonly PlannedCommand[]): void {
    for (const { outputs } of commands) for (const output of outputs) this.made.delete(output);
    this.save();
  }

  remember(command: PlannedCommand): void {
    for (const output of command.outputs) this.made.set(output, this.keys.get(command)!);
  }

  save(): void {
    this.host.writeText(this.path, JSON.stringify({ format: FORMAT, outputs: Object.fromEntries(this.made) }));
  }

  /** A record that cannot be read only costs a full build. */
  private read(): Record<string, string> {
    try {
      const stored = JSON.parse(this.host.readText(this.path) ?? "null") as {
        format: number;
        outputs?: Record<string, string>;
      } | null;
      return stored?.format === FORMAT ? (stored.outputs ?? {}) : {};
    } catch (error) {
      if (error instanceof SyntaxError || error instanceof HostError) return {};
      throw error;
    }
  }
}

export function stampsFile({ buildDirectory }: BuildPlan): string {
  return join(buildDirectory, ".compiled.json");
}
