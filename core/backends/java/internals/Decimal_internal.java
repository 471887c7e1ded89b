package catala.stdlib;

import catala.runtime.*;
import java.math.BigDecimal;
import java.math.BigInteger;

/** The standard library's primitives on decimals. */
public final class Decimal_internal {
    private Decimal_internal() {}

    public static final class Globals {
        private Globals() {}

        public static final CatalaFunction<CatalaTuple, CatalaDecimal> roundToDecimal = given -> {
            CatalaDecimal number = given.member(0);
            CatalaInteger places = given.member(1);
            // Past these bounds the answer is known, and the power of ten could be too large to compute.
            int enough = number.getDenominator().bitLength();
            boolean ends = BigInteger.TEN.pow(enough).mod(number.getDenominator()).signum() == 0;
            if (ends && places.compareTo(CatalaInteger.of(enough)) >= 0) return number;
            if (places.compareTo(CatalaInteger.of(-number.getNumerator().abs().bitLength())) < 0) return CatalaDecimal.of(0);
            CatalaDecimal scale = CatalaDecimal.of(BigDecimal.ONE.scaleByPowerOfTen(places.asInt()));
            return number.multiply(scale).round().divide(CatalaPosition.empty, scale);
        };
    }
}
