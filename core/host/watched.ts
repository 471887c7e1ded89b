// A host that notes what some work reads, so that a later process can tell whether doing it again would be any different.
import { type Host, HostError } from "./host";

type Digest = (text: string) => string;

/** How each kind of question is asked, with its answer as text. */
const QUESTIONS = {
  text: (host, path, digest) =>
    host.readText(path) !== undefined && `${digest(host.readText(path)!)} ${host.unusualEncoding?.(path)}`,
  kind: (host, path) => host.kindOf(path),
  list: (host, path, digest) => digest(JSON.stringify(host.list(path))),
  path: (host, path) => host.canonical(path),
  time: (host, path) => host.modifiedAt?.(path),
} satisfies Record<string, (host: Host, path: string, digest: Digest) => unknown>;

/** Each question, as `kind path`, with the answer that it got. */
export type Readings = Readonly<Record<string, string>>;

export class Watcher {
  /** To be given to the work. */
  readonly host: Host;
  private readonly answers = new Map<string, string>();
  private asked = new Set<string>();
  private hadEffects = false;
  /** What a script reads cannot be known, and once loaded it serves all later work. */
  private hasLoadedScript = false;

  constructor(
    private readonly real: Host,
    private readonly digest: Digest,
  ) {
    const asking =
      <Answer>(kind: keyof typeof QUESTIONS, ask: (path: string) => Answer) =>
      (path: string): Answer => {
        this.asked.add(`${kind} ${path}`);
        // Taken before the work sees it, so that a file that changes meanwhile is found changed next time.
        this.answerTo(`${kind} ${path}`);
        return ask(path);
      };
    const acting =
      <Args extends unknown[], Result>(act: (...args: Args) => Result) =>
      (...args: Args): Result => {
        this.hadEffects = true;
        return act.apply(real, args);
      };
    this.host = {
      readText: asking("text", (path) => real.readText(path)),
      unusualEncoding: asking("text", (path) => real.unusualEncoding?.(path)),
      kindOf: asking("kind", (path) => real.kindOf(path)),
      list: asking("list", (path) => real.list(path)),
      canonical: asking("path", (path) => real.canonical(path)),
      modifiedAt: asking("time", (path) => real.modifiedAt?.(path)),
      now: () => real.now(),
      writeText: acting(real.writeText),
      copyFile: acting(real.copyFile),
      makeDirectory: acting(real.makeDirectory),
      remove: acting(real.remove),
      run: acting(real.run),
      loadScript: (path) => {
        this.hasLoadedScript = true;
        return real.loadScript(path);
      },
    };
  }

  /** What was read since the last time. Nothing if the work did more than read, and so must always be done again. */
  take(): Readings | undefined {
    const { asked, hadEffects } = this;
    [this.asked, this.hadEffects] = [new Set(), false];
    if (hadEffects) this.forgetAnswers();
    return hadEffects || this.hasLoadedScript
      ? undefined
      : Object.fromEntries(Array.from(asked, (question) => [question, this.answerTo(question)]));
  }

  stillHold(readings: Readings): boolean {
    return Object.entries(readings).every(([question, answer]) => this.answerTo(question) === answer);
  }

  /** Until then, the disk is asked each question only once. */
  forgetAnswers(): void {
    this.answers.clear();
  }

  private answerTo(question: string): string {
    if (!this.answers.has(question)) this.answers.set(question, this.ask(question));
    return this.answers.get(question)!;
  }

  private ask(question: string): string {
    const space = question.indexOf(" ");
    try {
      return String(
        QUESTIONS[question.slice(0, space) as keyof typeof QUESTIONS](
          this.real,
          question.slice(space + 1),
          this.digest,
        ),
      );
    } catch (error) {
      if (error instanceof HostError) return `${error.fault} ${error.message}`;
      throw error;
    }
  }
}
