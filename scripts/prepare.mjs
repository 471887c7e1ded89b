// npm runs this after it installs a checkout's packages, and before it packs one or installs one from git.
import { prepare } from "./set-up.mjs";

prepare();
