// A file as a colleague would read it, and the ways to hand it to them.
import { FileDown, Square } from "lucide-react";
import { basename, parse } from "pathe";
import { useCallback, useEffect, useState, type ReactNode } from "react";
import { create } from "zustand";
import type { Publication } from "../../core/service/features/publishing";
import type { Job } from "../../preload/contract";
import { core, on, start, valueOrReport } from "../bridge";
import { PlaceLink } from "../tests/place-link";
import { Button } from "../ui/button";
import { Choice } from "../ui/field";
import { Notice, Progress } from "../ui/notice";
import { Sentence } from "../ui/sentence";
import { common } from "../ui/text";
import { toast } from "../ui/toast";
import { useAnswer } from "../ui/use-answer";
import { openTab } from "../workbench/tabs";
import { Sheet } from "./sheet";
import { text } from "./text";
import "./publishing.css";

const useContent = create<{ content: "all" | "law" }>(() => ({ content: "all" }));
/** A long law takes a minute to print, and its tab may go to the back meanwhile. */
const useExport = create<{ exporting: Job<string | null> | undefined }>(() => ({ exporting: undefined }));

export function PreviewTab({ subject: file }: { readonly subject: string }): ReactNode {
  const { content } = useContent();
  const [changes, setChanges] = useState(0);
  const { exporting } = useExport();
  useEffect(() => on("files.changed", () => setChanges((count) => count + 1)), []);
  const answer = useAnswer(
    useCallback(async () => {
      const reply = await core("publishing.html", { file, isLawOnly: content === "law" }).reply;
      return { file, content, changes, reply };
    }, [file, content, changes]),
  );
  const reply = answer?.file === file && answer.content === content ? answer.reply : undefined;
  const publication = reply?.ok ? reply.value : undefined;

  async function exportAs(format: "html" | "pdf"): Promise<void> {
    const job = start("files.export", { format, name: parse(file).name, html: publication!.html });
    useExport.setState({ exporting: job });
    const path = valueOrReport(await job.reply);
    useExport.setState({ exporting: undefined });
    if (path) toast(text().exported(path), { tone: "good" });
  }

  const isDisabled = !publication || exporting !== undefined;
  return (
    <>
      <div className="preview-bar row">
        <Choice
          label={text().content}
          hideLabel
          options={[
            { value: "all", label: text().withCode },
            { value: "law", label: text().lawOnly },
          ]}
          value={content}
          onChange={(chosen) => useContent.setState({ content: chosen })}
        />
        {exporting && (
          <Button icon={Square} onPress={() => exporting.stop()}>
            {common().stop}
          </Button>
        )}
        <Button isDisabled={isDisabled} onPress={() => void exportAs("html")}>
          {text().exportHtml}
        </Button>
        <Button variant="primary" icon={FileDown} isDisabled={isDisabled} onPress={() => void exportAs("pdf")}>
          {text().exportPdf}
        </Button>
      </div>
      {(!reply || exporting) && <Progress label={text().preparing} />}
      {reply?.ok === false && (
        <Notice banner tone="bad">
          {reply.failure.message}
        </Notice>
      )}
      {publication && <Caveat publication={publication} />}
      {publication && <Sheet html={publication.html} language={publication.language} label={text().document} />}
    </>
  );
}

function Caveat({ publication }: { readonly publication: Publication }): ReactNode {
  const [problem] = publication.problems;
  const [whole] = publication.wholes;
  if (problem) {
    return (
      <Notice banner tone="caution">
        {text().incomplete} <Sentence text={problem.message} /> <PlaceLink place={problem.place} />
      </Notice>
    );
  }
  if (whole === undefined) return null;
  const action = <Button onPress={() => openTab("preview", whole)}>{text().previewWhole}</Button>;
  return (
    <Notice banner tone="info" actions={action}>
      {text().partOf(basename(whole))}
    </Notice>
  );
}
