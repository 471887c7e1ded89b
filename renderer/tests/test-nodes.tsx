// The explorer's tree: folders, files, then tests, each with the status of all that is beneath it.
import { CircleDashed } from "lucide-react";
import { basename } from "pathe";
import { memo, type ReactNode } from "react";
import type { TestItem } from "../../core/clerk/results";
import { withoutExtension } from "../../core/source/language";
import { folderOf } from "../files/paths";
import { StatusIcon, type Tone } from "../ui/notice";
import type { TreeNode } from "../ui/tree";
import {
  isCompilation,
  lastStatusOf,
  listedTests,
  PRECEDENCE,
  statusOf,
  type Results,
  type TestStatus,
} from "./results";
import { text } from "./text";

export interface TestNode extends TreeNode<TestNode> {
  readonly kind: "folder" | "file" | "test";
  readonly status: TestStatus;
  readonly isStale: boolean;
  readonly test?: TestItem;
  readonly counts: Counts;
  /** Stays so while the tests run again, or the tree would fold and unfold at each live run. */
  readonly hasFailed: boolean;
}

type Counts = Readonly<Record<TestStatus, number>>;

export interface TestFilter {
  readonly words: string;
  readonly status: TestStatus | "all";
}

export const TONES: Readonly<Record<TestStatus, Tone>> = {
  "not-run": "idle",
  running: "busy",
  passed: "good",
  failed: "bad",
};

export function testNodes(state: Results, filter: TestFilter): TestNode[] {
  const words = plain(filter.words).split(/\s+/).filter(Boolean);
  const isShown = ({ id, name }: TestItem): boolean =>
    (filter.status === "all" || lastStatusOf(state, id) === filter.status) &&
    words.every((word) => plain(`${id} ${name}`).includes(word));

  const root: Folder = { folders: new Map(), files: [] };
  for (const testFile of state.files ?? []) {
    const { file } = testFile;
    const isStale = state.stale.has(file);
    const tests = listedTests(state, testFile).filter(isShown);
    if (tests.length === 0) continue;
    const children = tests.map((test) => leaf(state, test, isStale));
    folderAt(root, folderOf(file)).files.push(branch("file", file, basename(file), children, isStale));
  }
  return contents(root);
}

/** The command of most cram tests only names a scope. */
export function testLabel({ id, name }: TestItem): string {
  return isCompilation(id) ? text().compilation : (/^test-scope (\S+)/.exec(name)?.[1] ?? name);
}

interface Folder {
  readonly folders: Map<string, Folder>;
  readonly files: TestNode[];
}

function folderAt(root: Folder, path: string): Folder {
  if (path === "") return root;
  const { folders } = folderAt(root, folderOf(path));
  return folders.get(path) ?? folders.set(path, { folders: new Map(), files: [] }).get(path)!;
}

function contents({ folders, files }: Folder): TestNode[] {
  return [...[...folders].map(([path, folder]) => folderNode(path, basename(path), folder)), ...files];
}

/** A folder that holds only another shares its row, as in `housing/tests`. */
function folderNode(path: string, name: string, folder: Folder): TestNode {
  const [only, ...others] = folder.folders;
  const sharesRow = only !== undefined && others.length === 0 && folder.files.length === 0;
  if (sharesRow) return folderNode(only[0], `${name}/${basename(only[0])}`, only[1]);
  const children = contents(folder);
  return branch(
    "folder",
    path,
    name,
    children,
    children.some(({ isStale }) => isStale),
  );
}

function leaf(state: Results, test: TestItem, isStale: boolean): TestNode {
  const status = statusOf(state, test.id);
  const label = testLabel(test);
  const detail = test.kind === "cram" ? text().cramShort : undefined;
  return {
    ...shown(detail ? `${label}, ${detail}` : label, status, isStale),
    id: test.id,
    kind: "test",
    label,
    detail,
    test,
    counts: { ...NONE, [status]: 1 },
    hasFailed: lastStatusOf(state, test.id) === "failed",
  };
}

function branch(
  kind: "folder" | "file",
  path: string,
  name: string,
  children: readonly TestNode[],
  isStale: boolean,
): TestNode {
  const counts = { ...NONE };
  for (const child of children) for (const status of PRECEDENCE) counts[status] += child.counts[status];
  const total = PRECEDENCE.reduce((sum, status) => sum + counts[status], 0);
  const status = PRECEDENCE.find((candidate) => counts[candidate] > 0)!;
  return {
    ...shown(name, status, isStale),
    id: path,
    kind,
    // Every file here is a test: what tells them apart needs the room.
    label: kind === "file" ? withoutExtension(name).replace(/^tests?[_-](?=.)/i, "") : name,
    count: counts.passed === total || counts["not-run"] === total ? `${total}` : `${counts.passed} / ${total}`,
    children,
    counts,
    hasFailed: children.some(({ hasFailed }) => hasFailed),
  };
}

const NONE: Counts = { "not-run": 0, running: 0, passed: 0, failed: 0 };

/** The name ends with the verdict, so that it is heard last and can be relied on. */
function shown(
  name: string,
  status: TestStatus,
  isStale: boolean,
): Pick<TestNode, "name" | "icon" | "status" | "isStale"> {
  const isOld = isStale && (status === "passed" || status === "failed");
  return {
    status,
    isStale,
    name: [name, isOld && text().outOfDate, status !== "not-run" && text()[status]].filter(Boolean).join(", "),
    icon: <Mark status={status} isOld={isOld} />,
  };
}

function plain(words: string): string {
  return words.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** A run draws every row again and again, and most marks do not change. */
const Mark = memo(function Mark({
  status,
  isOld,
}: {
  readonly status: TestStatus;
  readonly isOld: boolean;
}): ReactNode {
  return (
    <span className={isOld ? "test-mark test-mark-stale" : "test-mark"}>
      {status === "running" ? (
        <CircleDashed size={15} className="tone-info" aria-hidden />
      ) : (
        <StatusIcon tone={TONES[status]} />
      )}
    </span>
  );
});
