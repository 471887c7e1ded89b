package catala.runtime;

/**
 * An immutable value. Comparing can fail, on functions and on some durations, so it takes the position to blame.
 * An external type defines equalsTo, compareTo, toString, toJSONString and a static fromJSONString.
 */
public abstract class CatalaValue<T> implements Comparable<T> {
    protected CatalaValue() {}

    public abstract int compareTo(CatalaPosition position, T other);

    public abstract String toJSONString();

    /** In Catala's notation, its further lines indented by this many spaces. */
    protected String toString(int indent) {
        return toString();
    }

    public CatalaBool equalsTo(CatalaPosition position, T other) {
        return CatalaBool.of(compareTo(position, other) == 0);
    }

    public final CatalaBool lessThan(CatalaPosition position, T other) {
        return CatalaBool.of(compareTo(position, other) < 0);
    }

    public final CatalaBool lessEqThan(CatalaPosition position, T other) {
        return CatalaBool.of(compareTo(position, other) <= 0);
    }

    public final CatalaBool greaterThan(CatalaPosition position, T other) {
        return CatalaBool.of(compareTo(position, other) > 0);
    }

    public final CatalaBool greaterEqThan(CatalaPosition position, T other) {
        return CatalaBool.of(compareTo(position, other) >= 0);
    }

    @Override
    public int compareTo(T other) {
        return compareTo(CatalaPosition.empty, other);
    }

    public CatalaBool equalsTo(T other) {
        return equalsTo(CatalaPosition.empty, other);
    }

    public final CatalaBool lessThan(T other) {
        return lessThan(CatalaPosition.empty, other);
    }

    public final CatalaBool lessEqThan(T other) {
        return lessEqThan(CatalaPosition.empty, other);
    }

    public final CatalaBool greaterThan(T other) {
        return greaterThan(CatalaPosition.empty, other);
    }

    public final CatalaBool greaterEqThan(T other) {
        return greaterEqThan(CatalaPosition.empty, other);
    }

    @Override
    public boolean equals(Object other) {
        return getClass().isInstance(other) && equalsTo(CatalaRuntime.<T>cast(other)).asBoolean();
    }

    @Override
    public int hashCode() {
        return key().hashCode();
    }

    /** Equal values have equal keys. */
    protected Object key() {
        return getClass();
    }
}
