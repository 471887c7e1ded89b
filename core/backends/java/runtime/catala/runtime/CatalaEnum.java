package catala.runtime;

import java.util.List;

/** A case of an enumeration. */
public abstract class CatalaEnum extends CatalaValue<CatalaEnum> {
    private final Enum<?> code;
    private final String label;
    private final Object content;

    /** The label is the name of the case as the source spells it. */
    protected CatalaEnum(Enum<?> code, String label, Object content) {
        this.code = code;
        this.label = label;
        this.content = content;
    }

    protected final <T> T contentOf(Enum<?> expected) {
        if (code != expected) throw new IllegalArgumentException("This is the case " + code + ", not " + expected + ".");
        return CatalaRuntime.cast(content);
    }

    @Override
    public CatalaBool equalsTo(CatalaPosition position, CatalaEnum other) {
        return code == other.code ? CatalaRuntime.equal(position, content, other.content) : CatalaBool.FALSE;
    }

    @Override
    public int compareTo(CatalaPosition position, CatalaEnum other) {
        if (code != other.code) return Integer.compare(code.ordinal(), other.code.ordinal());
        return CatalaRuntime.compare(position, content, other.content);
    }

    @Override
    protected Object key() {
        return List.of(label, content);
    }

    @Override
    protected String toString(int indent) {
        return content instanceof CatalaUnit ? label : label + Notation.content() + Notation.text(content, indent + 2);
    }

    @Override
    public String toString() {
        return toString(0);
    }

    @Override
    public String toJSONString() {
        if (content instanceof CatalaUnit) return Notation.jsonString(label);
        return Notation.jsonObject(List.of(Notation.jsonMember(label, Notation.json(content))));
    }
}
