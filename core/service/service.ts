// Answers requests, one at a time, for one lane. It keeps the workspace, and so the compiler's caches, between them.
import { join } from "pathe";
import * as z from "zod";
import { type Host, HostError } from "../host/host";
import { methodNamed } from "./contract";
import { diskRefusal } from "./disk-refusal";
import { untrusted } from "./overlay-host";
import { ProjectWorkspace } from "./project-workspace";
import type { FromCore, Setup, Task } from "./protocol";
import { failureOf, invalid, type Reply, stopped } from "./reply";

/** Queries trust the watcher for this long. It cannot see a network drive, or a file included from outside. */
const PICTURE_MILLISECONDS = 2000;

export class Service {
  private readonly workspace: ProjectWorkspace;
  private pictureTime = -Infinity;

  constructor(
    disk: Host,
    setup: Setup,
    private readonly send: (message: FromCore) => void,
    private readonly isStopped: (id: number) => boolean,
  ) {
    this.workspace = new ProjectWorkspace(disk, setup, (file, text) => send({ kind: "write", file, text }));
  }

  async answer(task: Task): Promise<Reply<unknown>> {
    const { workspace } = this;
    try {
      return { ok: true, value: (await this.carryOut(task)) ?? null };
    } catch (error) {
      const cause = error instanceof HostError ? diskRefusal(error.fault, workspace.fileOf(error.path), "read") : error;
      return failureOf(cause, workspace.locale, (text) => this.send({ kind: "log", text: `${task.method}: ${text}` }));
    }
  }

  private async carryOut({ id, method, params, unsaved, diskChanged }: Task): Promise<unknown> {
    const { workspace } = this;
    const { host } = workspace;
    const definition = methodNamed(method);
    // Whatever gives a number looks at the disk afresh.
    if (diskChanged || definition?.lane !== "query" || host.now() - this.pictureTime > PICTURE_MILLISECONDS) {
      workspace.forgetDisk();
      this.pictureTime = host.now();
    }
    for (const [file, text] of unsaved) host.setUnsaved(join(workspace.root, file), text);
    workspace.lookAgain();

    if (!definition) throw invalid(method);
    const parsed = definition.params.safeParse(params);
    if (!parsed.success) throw invalid(`${method}: ${z.prettifyError(parsed.error)}`);

    const { trustNeeds } = host;
    const result = await definition.answer(parsed.data, {
      workspace,
      report: (progress) => this.send({ kind: "progress", id, progress }),
      checkpoint: () => {
        if (this.isStopped(id)) throw stopped();
      },
    });
    // A run says so test by test. Elsewhere, an answer made without the project's program would mislead.
    if (!workspace.trusted && host.trustNeeds > trustNeeds && method !== "tests.execute") throw untrusted();
    return result;
  }
}
