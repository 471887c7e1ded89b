// Carries out the core's plans for one project, one at a time, without holding up the window.
import { setImmediate } from "node:timers/promises";
import { basename } from "pathe";
import type { BackendName } from "../../core/backends/backend";
import { type BuildHost, carryOut } from "../../core/clerk/build/carry-out";
import { BuildError } from "../../core/clerk/build/problems";
import { HostError } from "../../core/host/host";
import { corePath, systemPath } from "../../core/host/node-paths";
import type { Built, Cleaned, Hindrance, Progress, Tested } from "../../core/service/build/data";
import { hindranceOf } from "../../core/service/build/hindrance";
import type { Planned } from "../../core/service/build/planning";
import { diskRefusal } from "../../core/service/disk-refusal";
import { stopped } from "../../core/service/reply";
import type { Call } from "../channels";
import type { Core } from "../core/supervisor";
import { cleanFolders } from "./clean";
import { runTestPrograms } from "./test-programs";
import { ToolchainHost } from "./toolchain-host";

export class Builds {
  private readonly scratch: string;
  private current: AbortController | undefined;
  /** A stopped build takes a moment to end, and the next one would meet it in the same files. */
  private ended: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly core: Core & { noteDiskChange(): void },
    scratch: string,
  ) {
    this.scratch = corePath(scratch);
  }

  build(target: string, call: Call<Progress>): Promise<Built | Hindrance> {
    return this.alone(call, async (call) => {
      call.report({ kind: "translating" });
      const planned = await this.core.request("build.planTarget", { target, scratch: this.scratch }, call);
      if (planned.kind !== "planned") return planned;
      await make(planned, call);
      return { kind: "built" };
    });
  }

  test(target: string, backend: BackendName, call: Call<Progress>): Promise<Tested | Hindrance> {
    return this.alone(call, async (call) => {
      call.report({ kind: "translating" });
      const planned = await this.core.request("build.planTests", { target, backend, scratch: this.scratch }, call);
      if (planned.kind !== "planned") return planned;
      return runTestPrograms(planned, await make(planned, call), call.report);
    });
  }

  clean(call: Call<Progress>): Promise<Cleaned | Hindrance> {
    return this.alone(call, async (call) => {
      call.report({ kind: "deleting" });
      const planned = await this.core.request("build.planClean", {}, call);
      if (planned.kind !== "planned") return planned;
      return { kind: "cleaned", kept: await cleanFolders(planned, this.scratch, call.signal) };
    });
  }

  stop(): void {
    this.current?.abort();
  }

  private alone<Outcome>(
    { signal, report }: Call<Progress>,
    work: (call: Call<Progress>) => Promise<Outcome | Hindrance>,
  ): Promise<Outcome | Hindrance> {
    this.stop();
    const controller = (this.current = new AbortController());
    signal.addEventListener("abort", () => controller.abort());
    const outcome = this.ended
      .then(() => work({ signal: controller.signal, report }))
      .catch((error: unknown) => {
        if (controller.signal.aborted) throw stopped();
        if (error instanceof BuildError) return hindranceOf(error.problem);
        throw error instanceof HostError ? diskRefusal(error.fault, systemPath(error.path), "read") : error;
      })
      .finally(() => this.core.noteDiskChange());
    this.ended = outcome.catch(() => {});
    return outcome;
  }
}

async function make({ plan, directory }: Planned, { signal, report }: Call<Progress>): Promise<BuildHost> {
  const host = new ToolchainHost(directory, signal);
  report({ kind: "writing" });
  await carryOut(plan, host, {
    onProgress: ({ done, total, file }) => report({ kind: "compiling", done, total, file: basename(file) }),
    pause: () => setImmediate(undefined, { signal }),
  });
  return host;
}
