// What a command gets from whoever starts it: a process, a cram test or the IDE.
import type { Engine } from "./engine";
import type { Environment } from "./line/parse";

export interface Context {
  /** The working directory. */
  readonly directory: string;
  readonly environment: Environment;
  /** Toolchains have other commands there. */
  readonly isWindows?: boolean | undefined;
  readonly stdout: Stream;
  readonly stderr: Stream;
  /** The whole standard input, decoded as a file of that name would be. */
  readInput(name: string): string;
  /** The host and the compiler. */
  readonly engine: Engine;
  /** A project's options for `catala`. They come before the command's own, and those that it does not take are dropped. */
  readonly projectOptions?: readonly string[] | undefined;
  /** A project's, which come before those of `-I`. No option could carry one whose name holds a separator. */
  readonly includeDirectories?: readonly string[] | undefined;
  /** Told of each test as it starts, and of nothing once it is over, so that one that overruns can be stopped and named. */
  readonly testing?: ((test: string | undefined) => void) | undefined;
  /** Without it, no result is kept from one command to the next. */
  readonly identity?: Identity | undefined;
}

export interface Identity {
  /** A cryptographic digest. The platform's own is many times quicker than one in JavaScript. */
  readonly digest: (text: string) => string;
  /** Changes whenever the commands' code does. */
  build(): string;
}

export interface Stream {
  write(text: string): void;
  /** Set for a terminal only. */
  readonly columns?: number | undefined;
}

/** A stream that keeps what it is given. */
export class Transcript implements Stream {
  private readonly pieces: string[] = [];

  write(text: string): void {
    this.pieces.push(text);
  }

  get text(): string {
    return this.pieces.join("");
  }
}
