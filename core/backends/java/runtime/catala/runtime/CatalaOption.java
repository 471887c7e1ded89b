package catala.runtime;

import catala.runtime.exception.CatalaError;
import java.util.List;
import java.util.Objects;

public final class CatalaOption<T> extends CatalaValue<CatalaOption<T>> {
    /** Null when absent. */
    public final T value;

    private CatalaOption(T value) {
        this.value = value;
    }

    public static <T> CatalaOption<T> none() {
        return new CatalaOption<>(null);
    }

    public static <T> CatalaOption<T> some(T value) {
        return new CatalaOption<>(Objects.requireNonNull(value));
    }

    public boolean isNone() {
        return value == null;
    }

    public boolean isSome() {
        return value != null;
    }

    public T get() {
        return get(CatalaPosition.empty);
    }

    /** The content, or the error NoValue at this position. */
    public T get(CatalaPosition position) {
        if (isNone()) throw CatalaError.error(CatalaError.Error.NoValue, position);
        return value;
    }

    @Override
    public CatalaBool equalsTo(CatalaPosition position, CatalaOption<T> other) {
        return CatalaRuntime.allEqual(position, key(), other.key());
    }

    @Override
    public int compareTo(CatalaPosition position, CatalaOption<T> other) {
        return CatalaRuntime.firstDifference(position, key(), other.key());
    }

    @Override
    protected List<T> key() {
        return isNone() ? List.of() : List.of(value);
    }

    @Override
    protected String toString(int indent) {
        if (isNone()) return Notation.word("Absent", "Absent", "Nieobecny");
        return Notation.word("Present", "Pr\u00e9sent", "Obecny") + Notation.content() + Notation.text(value, indent + 2);
    }

    @Override
    public String toString() {
        return toString(0);
    }

    @Override
    public String toJSONString() {
        return Notation.jsonObject(isNone() ? List.of() : List.of(Notation.jsonMember("Present", Notation.json(value))));
    }
}
