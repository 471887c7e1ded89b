package catala.stdlib;

import catala.runtime.*;

/** The standard library's primitives on dates. */
public final class Date_internal {
    private Date_internal() {}

    public static final class Globals {
        private Globals() {}

        public static final CatalaFunction<CatalaTuple, CatalaDate> ofYearMonthDay =
            given -> CatalaDate.of(given.member(0), given.member(1), given.member(2), given.member(3));

        public static final CatalaFunction<CatalaDate, CatalaTuple> toYearMonthDay =
            date -> new CatalaTuple(date.getYear(), date.getMonth(), date.getDay());

        public static final CatalaFunction<CatalaTuple, CatalaDate> addRoundDown =
            given -> given.<CatalaDate>member(0).add(CatalaPosition.empty, given.member(1), CatalaDate.ROUND_DOWN);

        public static final CatalaFunction<CatalaTuple, CatalaDate> addRoundUp =
            given -> given.<CatalaDate>member(0).add(CatalaPosition.empty, given.member(1), CatalaDate.ROUND_UP);
    }
}
