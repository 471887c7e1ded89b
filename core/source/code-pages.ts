// The two legacy code pages of Windows that drafters meet. They are spelt out, since nothing built in can encode
// them, and some versions of Node decode Windows-1252 as Latin-1, which loses the euro sign.

export type CodePage = "windows-1252" | "windows-1250";

/** The characters of the bytes from 0x80. U+FFFD marks a byte that the code page does not use. */
const UPPER_HALVES: Readonly<Record<CodePage, string>> = {
  "windows-1252":
    "€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ" +
    "\u00a0¡¢£¤¥¦§¨©ª«¬\u00ad®¯°±²³´µ¶·¸¹º»¼½¾¿" +
    "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß" +
    "àáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ",
  "windows-1250":
    "€\ufffd‚\ufffd„…†‡\ufffd‰Š‹ŚŤŽŹ\ufffd‘’“”•–—\ufffd™š›śťžź" +
    "\u00a0ˇ˘Ł¤Ą¦§¨©Ş«¬\u00ad®Ż°±˛ł´µ¶·¸ąş»Ľ˝ľż" +
    "ŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢß" +
    "ŕáâăäĺćçčéęëěíîďđńňóôőö÷řůúűüýţ˙",
};

export const UNUSED_BYTE = "\ufffd";

export function decodeCodePage(bytes: Uint8Array, page: CodePage): string {
  const upper = UPPER_HALVES[page];
  return Array.from(bytes, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : upper[byte - 0x80])).join("");
}

/** Nothing when the text has a character that the code page lacks. */
export function encodeCodePage(text: string, page: CodePage): Uint8Array | undefined {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const index = code < 0x80 ? code - 0x80 : UPPER_HALVES[page].indexOf(text[at]!);
    if (code >= 0x80 && (index < 0 || text[at] === UNUSED_BYTE)) return undefined;
    bytes[at] = 0x80 + index;
  }
  return bytes;
}
