// A channel's handler: the schema that its arguments must meet, and what answers it.
import type * as z from "zod";
import type { ArgsOf, ChannelName, UpdateOf, ValueOf } from "../../preload/contract";
import type { CommandId } from "../../preload/commands";
import type { Settings } from "../../preload/data";
import type { Call } from "../channels";
import type { Projects } from "../project/projects";
import type { Shell } from "../shell";

export interface App extends Shell {
  readonly projects: Projects;
  /** The folder of the samples and templates. */
  readonly assets: string;
  changeSettings(changes: Partial<Settings>): void;
  runCommand(id: CommandId): Promise<void>;
}

export interface Handler<Name extends ChannelName> {
  readonly args: z.ZodType<ArgsOf<Name>>;
  answer(args: ArgsOf<Name>, app: App, call: Call<UpdateOf<Name>>): Answer<Name> | Promise<Answer<Name>>;
}

/** Returning nothing stands for null. */
type Answer<Name extends ChannelName> = [ValueOf<Name>] extends [null] ? void : ValueOf<Name>;

/** All the channels whose name starts with a prefix: the compiler tells of one that is missing. */
export type Handlers<Prefix extends string> = {
  readonly [Name in ChannelName & `${Prefix}.${string}`]: Handler<Name>;
};
