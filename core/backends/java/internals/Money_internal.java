package catala.stdlib;

import catala.runtime.*;
import java.math.BigInteger;

/** The standard library's primitives on money. */
public final class Money_internal {
    private Money_internal() {}

    public static final class Globals {
        private Globals() {}

        public static final CatalaFunction<CatalaTuple, CatalaMoney> roundToDecimal = given -> {
            CatalaMoney amount = given.member(0);
            CatalaInteger dropped = CatalaInteger.of(2).subtract(given.member(1));
            if (dropped.compareTo(CatalaInteger.ZERO) <= 0) return amount;
            if (dropped.compareTo(CatalaInteger.of(amount.asBigIntegerCents().abs().bitLength())) > 0) {
                return CatalaMoney.ofCents(0);
            }
            CatalaInteger step = new CatalaInteger(BigInteger.TEN.pow(dropped.asInt()));
            return amount.divide(CatalaPosition.empty, step).multiply(step);
        };
    }
}
