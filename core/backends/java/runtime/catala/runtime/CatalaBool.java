package catala.runtime;

public final class CatalaBool extends CatalaValue<CatalaBool> {
    public static final CatalaBool TRUE = new CatalaBool(true);
    public static final CatalaBool FALSE = new CatalaBool(false);

    private final boolean value;

    private CatalaBool(boolean value) {
        this.value = value;
    }

    public static CatalaBool of(boolean value) {
        return value ? TRUE : FALSE;
    }

    public boolean asBoolean() {
        return value;
    }

    public CatalaBool not() {
        return of(!value);
    }

    public CatalaBool and(CatalaBool other) {
        return of(value && other.value);
    }

    public CatalaBool or(CatalaBool other) {
        return of(value || other.value);
    }

    public CatalaBool xor(CatalaBool other) {
        return of(value != other.value);
    }

    @Override
    public int compareTo(CatalaPosition position, CatalaBool other) {
        return Boolean.compare(value, other.value);
    }

    @Override
    protected Object key() {
        return value;
    }

    @Override
    public String toString() {
        return value ? Notation.word("true", "vrai", "prawda") : Notation.word("false", "faux", "falsz");
    }

    @Override
    public String toJSONString() {
        return String.valueOf(value);
    }
}
