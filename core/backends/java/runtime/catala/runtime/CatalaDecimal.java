package catala.runtime;

import catala.runtime.exception.CatalaError;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** An exact fraction, in lowest terms, its denominator positive. */
public final class CatalaDecimal extends CatalaValue<CatalaDecimal> {
    private final BigInteger numerator;
    private final BigInteger denominator;

    public CatalaDecimal(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) throw CatalaError.error(CatalaError.Error.DivisionByZero, CatalaPosition.empty);
        BigInteger common = numerator.gcd(denominator);
        if (denominator.signum() < 0) common = common.negate();
        this.numerator = numerator.divide(common);
        this.denominator = denominator.divide(common);
    }

    public CatalaDecimal(long numerator, long denominator) {
        this(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    public CatalaDecimal(CatalaInteger numerator, CatalaInteger denominator) {
        this(numerator.asBigInteger(), denominator.asBigInteger());
    }

    public static CatalaDecimal of(long value) {
        return new CatalaDecimal(value, 1);
    }

    /** The digits that Java prints, so 0.1 is one tenth. */
    public static CatalaDecimal of(Double value) {
        return of(BigDecimal.valueOf(value));
    }

    public static CatalaDecimal of(BigDecimal value) {
        BigDecimal scaled = value.setScale(Math.max(0, value.scale()));
        return new CatalaDecimal(scaled.unscaledValue(), BigInteger.TEN.pow(scaled.scale()));
    }

    public static CatalaDecimal of(CatalaInteger value) {
        return new CatalaDecimal(value, CatalaInteger.ONE);
    }

    public static CatalaDecimal of(CatalaMoney value) {
        return value.asDecimal();
    }

    /** "5/4" or "1.25". */
    public static CatalaDecimal of(String text) {
        String[] parts = text.split("/", 2);
        if (parts.length == 1) return of(new BigDecimal(text.strip()));
        return new CatalaDecimal(new BigInteger(parts[0].strip()), new BigInteger(parts[1].strip()));
    }

    static CatalaDecimal ratio(CatalaPosition position, BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) throw CatalaError.error(CatalaError.Error.DivisionByZero, position);
        return new CatalaDecimal(numerator, denominator);
    }

    /** Halves go away from zero. */
    BigInteger nearest() {
        return new BigDecimal(numerator).divide(new BigDecimal(denominator), 0, RoundingMode.HALF_UP).toBigInteger();
    }

    public BigInteger getNumerator() {
        return numerator;
    }

    public BigInteger getDenominator() {
        return denominator;
    }

    /** Drops the fraction. */
    public CatalaInteger asInteger() {
        return new CatalaInteger(numerator.divide(denominator));
    }

    public CatalaMoney asMoney() {
        return CatalaMoney.of(this);
    }

    public double asDouble() {
        // A point halfway between two doubles has fewer digits than this, so rounding twice cannot err.
        MathContext precision = new MathContext(800 + numerator.bitLength() + denominator.bitLength());
        return Double.parseDouble(new BigDecimal(numerator).divide(new BigDecimal(denominator), precision).toString());
    }

    public CatalaDecimal round() {
        return new CatalaDecimal(nearest(), BigInteger.ONE);
    }

    public CatalaDecimal add(CatalaDecimal other) {
        BigInteger sum = numerator.multiply(other.denominator).add(other.numerator.multiply(denominator));
        return new CatalaDecimal(sum, denominator.multiply(other.denominator));
    }

    public CatalaDecimal subtract(CatalaDecimal other) {
        return add(other.negate());
    }

    public CatalaDecimal multiply(CatalaDecimal other) {
        return new CatalaDecimal(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    public CatalaDecimal divide(CatalaPosition position, CatalaDecimal other) {
        return ratio(position, numerator.multiply(other.denominator), denominator.multiply(other.numerator));
    }

    public CatalaDecimal negate() {
        return new CatalaDecimal(numerator.negate(), denominator);
    }

    @Override
    public int compareTo(CatalaPosition position, CatalaDecimal other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    @Override
    protected Object key() {
        return List.of(numerator, denominator);
    }

    @Override
    public String toString() {
        BigInteger[] division = numerator.abs().divideAndRemainder(denominator);
        String whole = Notation.sign(numerator) + Notation.magnitude(division[0]);
        StringBuilder fraction = new StringBuilder();
        do {
            division = division[1].multiply(BigInteger.TEN).divideAndRemainder(denominator);
            fraction.append(division[0]);
        } while (division[1].signum() != 0 && fraction.length() < CatalaGlobals.max_decimals);
        String ellipsis = division[1].signum() == 0 ? "" : "\u2026";
        return whole + Notation.point() + Notation.grouped(fraction.toString(), 3) + ellipsis;
    }

    @Override
    public String toJSONString() {
        double nearest = asDouble();
        boolean isOutOfRange = Double.isInfinite(nearest) || (nearest == 0 && numerator.signum() != 0);
        return isOutOfRange ? Notation.jsonString(numerator + "/" + denominator) : Notation.jsonNumber(nearest);
    }
}
