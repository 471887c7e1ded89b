// The schemas that several channels share.
import * as z from "zod";
import { projectFile } from "../../core/service/method";

/** Well above the size of the largest file that can be read. */
export const text = z.string().max(1 << 26);

export const nothing = z.strictObject({});

/** One spelling for each file, since documents are known by their name. */
export const file = projectFile.refine((name) => name.split("/").every((part) => part !== "" && part !== "."), {
  message: "must be a plain relative path",
});

export const aFile = z.object({ file });
