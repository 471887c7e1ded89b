package catala.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A structure, or the result of a scope. */
public abstract class CatalaStruct extends CatalaValue<CatalaStruct> {
    protected CatalaStruct() {}

    /** The name of the type, then those of its fields, as the source spells them. */
    protected abstract String[] labels();

    /** The fields, in declaration order. */
    protected abstract Object[] members();

    @Override
    public CatalaBool equalsTo(CatalaPosition position, CatalaStruct other) {
        return getClass() == other.getClass() ? CatalaRuntime.allEqual(position, key(), other.key()) : CatalaBool.FALSE;
    }

    @Override
    public int compareTo(CatalaPosition position, CatalaStruct other) {
        return CatalaRuntime.firstDifference(position, key(), other.key());
    }

    @Override
    protected List<Object> key() {
        return Arrays.asList(members());
    }

    @Override
    protected String toString(int indent) {
        String[] labels = labels();
        List<String> lines = new ArrayList<>();
        for (Object member : members()) {
            lines.add("-- " + labels[lines.size() + 1] + ": " + Notation.text(member, indent + 2));
        }
        return Notation.lines(labels[0] + " {", lines, "}", indent);
    }

    @Override
    public String toString() {
        return toString(0);
    }

    @Override
    public String toJSONString() {
        String[] labels = labels();
        Object[] members = members();
        List<String> written = new ArrayList<>();
        for (int index = 0; index < members.length; index++) {
            Object content = members[index] instanceof CatalaOption<?> option ? option.value : members[index];
            if (content != null) written.add(Notation.jsonMember(labels[index + 1], Notation.json(content)));
        }
        return Notation.jsonObject(written);
    }
}
