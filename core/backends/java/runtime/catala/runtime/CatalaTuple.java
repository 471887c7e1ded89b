package catala.runtime;

import java.util.Arrays;
import java.util.List;

/** Indexes count from 0. */
public final class CatalaTuple extends CatalaValue<CatalaTuple> {
    public final Object[] values;

    public CatalaTuple(Object... values) {
        this.values = values.clone();
    }

    public <T> T get(int index, Class<T> type) {
        return type.cast(values[index]);
    }

    public CatalaValue<?> get(int index) {
        return get(index, CatalaValue.class);
    }

    /** As the type that the caller knows it to have, be it generic or a function. */
    public <T> T member(int index) {
        return CatalaRuntime.cast(values[index]);
    }

    @Override
    public CatalaBool equalsTo(CatalaPosition position, CatalaTuple other) {
        return CatalaRuntime.allEqual(position, key(), other.key());
    }

    @Override
    public int compareTo(CatalaPosition position, CatalaTuple other) {
        return CatalaRuntime.firstDifference(position, key(), other.key());
    }

    @Override
    protected List<Object> key() {
        return Arrays.asList(values);
    }

    @Override
    protected String toString(int indent) {
        return "(" + String.join(", ", key().stream().map(member -> Notation.text(member, indent + 1)).toList()) + ")";
    }

    @Override
    public String toString() {
        return toString(0);
    }

    @Override
    public String toJSONString() {
        return Notation.jsonArray(key());
    }
}
