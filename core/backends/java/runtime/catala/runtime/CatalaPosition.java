package catala.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A place in a Catala source. Lines and columns start at 1, and the headings go from the outermost inwards. */
public final class CatalaPosition extends CatalaValue<CatalaPosition> {
    public static final CatalaPosition empty = new CatalaPosition("", 0, 0, 0, 0, new String[0]);

    public final String filename;
    public final int startLine;
    public final int startColumn;
    public final int endLine;
    public final int endColumn;
    public final List<String> headings;

    public CatalaPosition(String filename, int startLine, int startColumn, int endLine, int endColumn, String[] headings) {
        this.filename = filename;
        this.startLine = startLine;
        this.startColumn = startColumn;
        this.endLine = endLine;
        this.endColumn = endColumn;
        this.headings = List.of(headings);
    }

    /**
     * Reads a module's positions from text, since code that built thousands would not fit in a method. A line that
     * starts with "@" is a section: a file and its headings, between tabs. Other lines have spans between commas: the
     * index of a section, then the line and column of the start and of the end.
     */
    public static CatalaPosition[] table(String... parts) {
        List<String[]> sections = new ArrayList<>();
        List<CatalaPosition> positions = new ArrayList<>();
        for (String line : String.join("", parts).split("\n")) {
            if (line.startsWith("@")) {
                sections.add(line.substring(1).split("\t", -1));
            } else if (!line.isEmpty()) {
                for (String span : line.split(", ?")) positions.add(read(span.split(" "), sections));
            }
        }
        return positions.toArray(new CatalaPosition[0]);
    }

    private static CatalaPosition read(String[] span, List<String[]> sections) {
        int[] n = new int[span.length];
        for (int index = 0; index < n.length; index++) n[index] = Integer.parseInt(span[index]);
        String[] section = sections.get(n[0]);
        return new CatalaPosition(section[0], n[1], n[2], n[3], n[4], Arrays.copyOfRange(section, 1, section.length));
    }

    private int[] numbers() {
        return new int[] {startLine, startColumn, endLine, endColumn};
    }

    @Override
    public int compareTo(CatalaPosition position, CatalaPosition other) {
        int order = filename.compareTo(other.filename);
        return order != 0 ? order : Arrays.compare(numbers(), other.numbers());
    }

    @Override
    protected Object key() {
        return toString();
    }

    /** Inside another value, Catala writes a dash before the last column. */
    @Override
    protected String toString(int indent) {
        return filename + ":" + startLine + "." + startColumn + "-" + endLine + "-" + endColumn;
    }

    @Override
    public String toString() {
        return filename + ":" + startLine + "." + startColumn + "-" + endLine + "." + endColumn;
    }

    @Override
    public String toJSONString() {
        String range = "{ \"start\": " + point(startLine, startColumn) + ", \"end\": " + point(endLine, endColumn) + " }";
        return "{ \"file\": " + Notation.jsonString(filename) + ", \"range\": " + range + " }";
    }

    private static String point(int line, int column) {
        return "{ \"line\": " + line + ".0, \"character\": " + column + ".0 }";
    }
}
