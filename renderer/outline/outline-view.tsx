// The headings of the file in front, each with its scopes and definitions. The article being read is highlighted.
import { type ReactNode, useEffect, useMemo, useState } from "react";
import type { OutlineEntry } from "../../core/editor/outline";
import { languageOfPath, matchingKey } from "../../core/source/language";
import { core } from "../bridge";
import { documentOf, openFile, useDocuments } from "../documents/store";
import { usePosition } from "../editor/position";
import { Button } from "../ui/button";
import { Filter } from "../ui/field";
import { EmptyState } from "../ui/notice";
import { Tree, type TreeNode } from "../ui/tree";
import { runCommand } from "../workbench/commands";
import { activeFile, useTabs } from "../workbench/tabs";
import { ICONS } from "./icons";
import { kindText, text } from "./text";
import "./outline.css";

interface Node extends TreeNode<Node> {
  readonly entry: OutlineEntry;
}

const PAUSE_MILLISECONDS = 500;

export function OutlineView(): ReactNode {
  const file = useTabs(activeFile);
  if (file !== undefined && languageOfPath(file)) return <FileOutline key={file} file={file} />;
  return <EmptyState title={text().noFile}>{text().noFileNext}</EmptyState>;
}

function FileOutline({ file }: { readonly file: string }): ReactNode {
  const entries = useOutline(file);
  const heading = usePosition((position) => position.heading);
  const [filter, setFilter] = useState("");
  const nodes = useMemo(() => matching(nodesOf(entries ?? []), matchingKey(filter.trim())), [entries, filter]);
  if (!entries) return null;
  if (entries.length === 0) {
    const action = <Button onPress={() => runCommand("insert.article")}>{text().insertArticle}</Button>;
    return (
      <EmptyState title={text().empty} action={action}>
        {text().emptyNext}
      </EmptyState>
    );
  }
  return (
    <>
      <div className="outline-filter">
        <Filter label={text().filter} value={filter} onChange={setFilter} />
      </div>
      {nodes.length === 0 ? (
        <p className="place-summary soft">{text().noMatch}</p>
      ) : (
        <Tree
          label={text().title}
          nodes={nodes}
          selected={`heading ${heading}`}
          onOpen={({ entry }) => void openFile(file, entry)}
        />
      )}
    </>
  );
}

/** Follows the text after each pause in typing, without being drawn again at each key. */
function useOutline(file: string): readonly OutlineEntry[] | undefined {
  const [entries, setEntries] = useState<readonly OutlineEntry[]>();
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let asked = documentOf(file)?.text;
    async function ask(): Promise<void> {
      const reply = await core("editor.outline", { file }).reply;
      if (reply.ok) setEntries(reply.value ?? []);
    }
    void ask();
    const unsubscribe = useDocuments.subscribe(({ documents }) => {
      if (documents.get(file)?.text === asked) return;
      asked = documents.get(file)?.text;
      clearTimeout(timer);
      timer = setTimeout(ask, PAUSE_MILLISECONDS);
    });
    return () => {
      clearTimeout(timer);
      unsubscribe();
    };
  }, [file]);
  return entries;
}

/** Headings are numbered through the file, as the editor counts them, so a row keeps its state when text moves. */
function nodesOf(top: readonly OutlineEntry[]): Node[] {
  let headings = 0;
  const convert = (entries: readonly OutlineEntry[], parent: string): Node[] =>
    entries.map((entry, index) => {
      const isHeading = entry.kind === "heading";
      const id = isHeading ? `heading ${headings++}` : `${parent}.${index}`;
      const Icon = ICONS[entry.kind];
      return {
        id,
        entry,
        label: entry.name,
        name: isHeading ? entry.name : `${entry.name}, ${kindText()[entry.kind]}`,
        icon: !isHeading && <Icon size={13} aria-hidden />,
        children: entry.children.length > 0 ? convert(entry.children, id) : undefined,
      };
    });
  return convert(top, "");
}

function matching(nodes: readonly Node[], key: string): Node[] {
  return nodes.flatMap((node) => {
    if (matchingKey(node.label).includes(key)) return [node];
    const children = matching(node.children ?? [], key);
    return children.length > 0 ? [{ ...node, children }] : [];
  });
}
