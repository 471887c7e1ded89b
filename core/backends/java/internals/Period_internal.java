package catala.stdlib;

import catala.runtime.*;
import java.util.stream.Stream;

/** The standard library's primitives on periods. */
public final class Period_internal {
    private Period_internal() {}

    public static final class Globals {
        private Globals() {}

        public static final CatalaFunction<CatalaTuple, CatalaArray<CatalaDate>> cutDays = given -> {
            CatalaDate first = given.member(0);
            CatalaDuration step = given.member(1);
            CatalaDate end = given.member(2);
            return new CatalaArray<>(Stream.iterate(first, day -> day.compareTo(end) < 0, day -> day.add(step)));
        };
    }
}
