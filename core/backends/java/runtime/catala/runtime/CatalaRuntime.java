package catala.runtime;

import catala.runtime.exception.CatalaError;
import java.util.ArrayList;
import java.util.List;

/** The operations of generated code that belong to no one type. */
public final class CatalaRuntime {
    private CatalaRuntime() {}

    /** Catala's type checker vouches for it. */
    @SuppressWarnings("unchecked")
    public static <T> T cast(Object value) {
        return (T) value;
    }

    /** Calls a function that has type variables, which a field of Java cannot have. */
    public static <R> R call(CatalaFunction<?, ?> function, Object argument) {
        return CatalaRuntime.<CatalaFunction<Object, R>>cast(function).apply(argument);
    }

    public static CatalaBool equal(CatalaPosition position, Object a, Object b) {
        return comparable(position, a).equalsTo(position, b);
    }

    public static int compare(CatalaPosition position, Object a, Object b) {
        return comparable(position, a).compareTo(position, b);
    }

    private static CatalaValue<Object> comparable(CatalaPosition position, Object value) {
        if (value instanceof CatalaValue) return cast(value);
        throw CatalaError.error(CatalaError.Error.UncomparableValues, position);
    }

    static CatalaBool allEqual(CatalaPosition position, List<?> these, List<?> those) {
        if (these.size() != those.size()) return CatalaBool.FALSE;
        for (int index = 0; index < these.size(); index++) {
            if (!equal(position, these.get(index), those.get(index)).asBoolean()) return CatalaBool.FALSE;
        }
        return CatalaBool.TRUE;
    }

    static int firstDifference(CatalaPosition position, List<?> these, List<?> those) {
        for (int index = 0; index < Math.min(these.size(), those.size()); index++) {
            int order = compare(position, these.get(index), those.get(index));
            if (order != 0) return order;
        }
        return Integer.compare(these.size(), those.size());
    }

    /** The one definition that applies, as an option of (value, position). */
    public static CatalaOption<CatalaTuple> pick(CatalaArray<CatalaOption<CatalaTuple>> candidates) {
        List<CatalaTuple> applying = new ArrayList<>();
        for (CatalaOption<CatalaTuple> candidate : candidates) {
            if (candidate.isSome()) applying.add(candidate.value);
        }
        if (applying.size() > 1) {
            throw CatalaError.conflict(applying.stream().map(pair -> pair.get(1, CatalaPosition.class)).toList());
        }
        return applying.isEmpty() ? CatalaOption.none() : CatalaOption.some(applying.get(0));
    }

    public static CatalaArray<CatalaTuple> zip(CatalaPosition position, CatalaArray<?>... lists) {
        int length = lists[0].asList().size();
        for (CatalaArray<?> list : lists) {
            if (list.asList().size() != length) throw CatalaError.error(CatalaError.Error.NotSameLength, position);
        }
        CatalaArray.Builder<CatalaTuple> tuples = new CatalaArray.Builder<>();
        for (int index = 0; index < length; index++) {
            Object[] members = new Object[lists.length];
            for (int list = 0; list < lists.length; list++) members[list] = lists[list].get(index);
            tuples.add(new CatalaTuple(members));
        }
        return tuples.build();
    }

    public static <T> T maximum(CatalaPosition position, CatalaArray<T> elements, CatalaArray<?> keys) {
        return elements.get(best(position, keys.asList(), 1));
    }

    public static <T> T minimum(CatalaPosition position, CatalaArray<T> elements, CatalaArray<?> keys) {
        return elements.get(best(position, keys.asList(), -1));
    }

    /** Among equal keys, the last wins. */
    private static int best(CatalaPosition position, List<?> keys, int direction) {
        int best = 0;
        for (int index = 1; index < keys.size(); index++) {
            if (direction * Integer.signum(compare(position, keys.get(best), keys.get(index))) <= 0) best = index;
        }
        return best;
    }

    public static <T> CatalaArray<T> increasing(CatalaPosition position, CatalaArray<T> elements, CatalaArray<?> keys) {
        return sorted(position, elements, keys.asList(), 1);
    }

    public static <T> CatalaArray<T> decreasing(CatalaPosition position, CatalaArray<T> elements, CatalaArray<?> keys) {
        return sorted(position, elements, keys.asList(), -1);
    }

    private static <T> CatalaArray<T> sorted(CatalaPosition position, CatalaArray<T> elements, List<?> keys, int direction) {
        List<Integer> indexes = new ArrayList<>();
        for (int index = 0; index < keys.size(); index++) indexes.add(index);
        indexes.sort((a, b) -> direction * Integer.signum(compare(position, keys.get(a), keys.get(b))));
        return new CatalaArray<T>(indexes.stream().map(elements::get));
    }

    public static void checkModule(String name, String actual, String expected) {
        if (actual.equals(expected)) return;
        throw new IncompatibleClassChangeError(
            name + " was generated from another version of its Catala source than the modules that use it."
                + " Build them all again.");
    }
}
