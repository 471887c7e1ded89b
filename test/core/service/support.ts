import { MemoryHost } from "../../../core/host/memory";
import { DEFAULT_LIMITS } from "../../../core/service/protocol";
import { Service } from "../../../core/service/service";

export const code = (text: string) => `\`\`\`catala\n${text}\n\`\`\`\n`;
export const cram = (command: string, output = "") => `\`\`\`catala-test-cli\n$ catala ${command}\n${output}\`\`\`\n`;

/** A service over a project in memory. */
export function serve(
  files: Record<string, string>,
  { root = "/project", trusted = false, locale = "en", isStopped = () => false } = {},
) {
  const disk = new MemoryHost();
  for (const [file, text] of Object.entries(files)) disk.writeText(`${root}/${file}`, text);
  const sent = [];
  const setup = { root, locale, trusted, limits: DEFAULT_LIMITS };
  const service = new Service(disk, setup, (message) => sent.push(message), isStopped);
  const unsaved = [];

  async function ask(method: string, params = {}) {
    sent.length = 0;
    const reply = await service.answer({ id: 1, method, params, unsaved: unsaved.splice(0), diskChanged: true });
    for (const { kind, text } of sent) if (kind === "log") throw new Error(text);
    return reply.ok ? reply.value : reply.failure;
  }

  async function run(selection = {}) {
    const failure = await ask("tests.execute", selection);
    const progress = (kind) => sent.flatMap((message) => (message.progress?.kind === kind ? [message.progress] : []));
    const results = progress("result").map(({ result }) => result);
    return {
      ...{ failure, progress, results },
      verdicts: Object.fromEntries(results.map(({ id, passed }) => [id, passed])),
      started: progress("started").map(({ id }) => id),
    };
  }

  return { disk, sent, ask, run, type: (file: string, text: string | undefined) => unsaved.push([file, text]) };
}
