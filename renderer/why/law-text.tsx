// The text of an article: the passage that the code follows, and the rest on request.
import { useContext, useState, type ReactNode } from "react";
import type { Article } from "../../core/explain/steps";
import { Button } from "../ui/button";
import { lawBlocks } from "./law-blocks";
import { ReaderContext } from "./reader";
import { text } from "./text";

/** A longer passage would push the reasons out of sight, so at first only its beginning shows. */
const MOST_CHARACTERS = 800;

export function LawText({ article: { passages, nearest } }: { readonly article: Article }): ReactNode {
  const { paper } = useContext(ReaderContext);
  const [isWhole, setWhole] = useState(false);
  if (passages.length === 0) return null;
  const isLong = !paper && passages[nearest]!.length > MOST_CHARACTERS;
  return (
    <div className={isLong && !isWhole ? "law law-cut" : "law"}>
      {passages.map(
        (passage, index) =>
          (isWhole || index === nearest) && (
            <blockquote key={index} className={index === nearest ? "law-nearest" : undefined}>
              {lawBlocks(passage).map(({ isTable, text }, at) =>
                isTable ? (
                  <pre key={at} tabIndex={0}>
                    {text}
                  </pre>
                ) : (
                  <p key={at}>{emphasised(text)}</p>
                ),
              )}
            </blockquote>
          ),
      )}
      {(passages.length > 1 || isLong) && !paper && (
        <Button variant="link" onPress={() => setWhole(!isWhole)}>
          {isWhole ? text().lessArticle : text().wholeArticle}
        </Button>
      )}
    </div>
  );
}

function emphasised(paragraph: string): ReactNode {
  const pieces = paragraph.split(/(\*\*|\*|`)(?=[^\s*])(.+?)(?<=\S)\1(?![\p{L}\d])/u);
  return pieces.map((piece, index) => {
    if (index % 3 !== 2) return index % 3 === 0 ? piece.replace(/\\([$%*_#[\]])/g, "$1") : null;
    const Tag = pieces[index - 1] === "**" ? "strong" : pieces[index - 1] === "*" ? "em" : "code";
    return <Tag key={index}>{piece}</Tag>;
  });
}
