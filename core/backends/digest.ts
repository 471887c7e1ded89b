import { sha256 } from "@noble/hashes/sha256";
import { bytesToHex } from "@noble/hashes/utils";

/** SHA-256, in hexadecimal. */
export function digest(text: string): string {
  return bytesToHex(sha256(text));
}
