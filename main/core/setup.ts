import { corePath } from "../../core/host/node-paths";
import type { Locale } from "../../core/report/wording/wording";
import { DEFAULT_LIMITS, type Setup } from "../../core/service/protocol";

/** What the core's process is started with. Two variables can change its limits. */
export function coreSetup(root: string, locale: Locale, trusted: boolean): Setup {
  const limits = {
    seconds: positive(process.env.GREFFE_TEST_SECONDS) ?? DEFAULT_LIMITS.seconds,
    megabytes: positive(process.env.GREFFE_TEST_MEGABYTES) ?? DEFAULT_LIMITS.megabytes,
  };
  return { root: corePath(root), locale, trusted, limits };
}

function positive(text: string | undefined): number | undefined {
  return /^[1-9]\d{0,5}$/.test(text ?? "") ? Number(text) : undefined;
}
