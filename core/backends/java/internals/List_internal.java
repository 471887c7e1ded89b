package catala.stdlib;

import catala.runtime.*;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The standard library's primitives on lists. Indexes count from 1. */
public final class List_internal {
    private List_internal() {}

    public static final class Globals {
        private Globals() {}

        public static final CatalaFunction<CatalaTuple, CatalaArray<CatalaInteger>> sequence = given -> {
            CatalaInteger begin = given.member(0);
            CatalaInteger end = given.member(1);
            return new CatalaArray<>(Stream.iterate(begin, n -> n.compareTo(end) < 0, n -> n.add(CatalaInteger.ONE)));
        };

        public static final CatalaFunction<CatalaTuple, CatalaOption<Object>> nthElement = given -> {
            CatalaArray<Object> list = given.member(0);
            CatalaInteger index = given.member(1);
            return has(list, index) ? CatalaOption.some(list.get(index.asInt() - 1)) : CatalaOption.none();
        };

        public static final CatalaFunction<CatalaTuple, CatalaArray<Object>> removeNthElement = given -> {
            CatalaArray<Object> list = given.member(0);
            CatalaInteger index = given.member(1);
            if (!has(list, index)) return list;
            List<Object> elements = new ArrayList<>(list.asList());
            elements.remove(index.asInt() - 1);
            return CatalaArray.of(elements);
        };

        public static final CatalaFunction<CatalaArray<Object>, CatalaArray<Object>> reverse = list -> {
            List<Object> elements = new ArrayList<>(list.asList());
            Collections.reverse(elements);
            return CatalaArray.of(elements);
        };

        private static boolean has(CatalaArray<?> list, CatalaInteger index) {
            return index.compareTo(CatalaInteger.ONE) >= 0 && index.compareTo(list.length()) <= 0;
        }
    }
}
