package catala.runtime;

import java.math.BigInteger;

/** An integer of any size. asInt and asLong throw an ArithmeticException if it does not fit. */
public final class CatalaInteger extends CatalaValue<CatalaInteger> {
    public static final CatalaInteger ZERO = of(0);
    public static final CatalaInteger ONE = of(1);

    private final BigInteger value;

    public CatalaInteger(BigInteger value) {
        this.value = value;
    }

    public CatalaInteger(long value) {
        this(BigInteger.valueOf(value));
    }

    public CatalaInteger(String digits) {
        this(new BigInteger(digits));
    }

    public static CatalaInteger of(long value) {
        return new CatalaInteger(value);
    }

    public static CatalaInteger of(String digits) {
        return new CatalaInteger(digits);
    }

    public int asInt() {
        return value.intValueExact();
    }

    public long asLong() {
        return value.longValueExact();
    }

    public double asDouble() {
        return value.doubleValue();
    }

    public BigInteger asBigInteger() {
        return value;
    }

    public CatalaDecimal asDecimal() {
        return CatalaDecimal.of(this);
    }

    public CatalaMoney asMoney() {
        return CatalaMoney.of(this);
    }

    public CatalaInteger add(CatalaInteger other) {
        return new CatalaInteger(value.add(other.value));
    }

    public CatalaInteger subtract(CatalaInteger other) {
        return new CatalaInteger(value.subtract(other.value));
    }

    public CatalaInteger multiply(CatalaInteger other) {
        return new CatalaInteger(value.multiply(other.value));
    }

    public CatalaDecimal divide(CatalaPosition position, CatalaInteger other) {
        return CatalaDecimal.ratio(position, value, other.value);
    }

    public CatalaInteger negate() {
        return new CatalaInteger(value.negate());
    }

    @Override
    public int compareTo(CatalaPosition position, CatalaInteger other) {
        return value.compareTo(other.value);
    }

    @Override
    protected Object key() {
        return value;
    }

    @Override
    public String toString() {
        return Notation.sign(value) + Notation.magnitude(value);
    }

    @Override
    public String toJSONString() {
        return Notation.jsonInteger(value);
    }
}
