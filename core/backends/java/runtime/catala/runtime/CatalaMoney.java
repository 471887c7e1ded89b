package catala.runtime;

import java.math.BigInteger;

/** A whole number of cents. ofCents takes cents; of and the constructors take units. */
public final class CatalaMoney extends CatalaValue<CatalaMoney> {
    private static final BigInteger HUNDRED = BigInteger.valueOf(100);

    private final BigInteger cents;

    private CatalaMoney(BigInteger amount, boolean isInCents) {
        cents = isInCents ? amount : amount.multiply(HUNDRED);
    }

    public CatalaMoney(BigInteger units) {
        this(units, false);
    }

    public CatalaMoney(long units) {
        this(BigInteger.valueOf(units));
    }

    public CatalaMoney(CatalaInteger units) {
        this(units.asBigInteger());
    }

    public CatalaMoney(CatalaDecimal units) {
        this(units.multiply(CatalaDecimal.of(100)).nearest(), true);
    }

    public CatalaMoney(double units) {
        this(CatalaDecimal.of(Double.valueOf(units)));
    }

    public CatalaMoney(String units) {
        this(CatalaDecimal.of(units));
    }

    public static CatalaMoney of(BigInteger units) {
        return new CatalaMoney(units);
    }

    public static CatalaMoney of(long units) {
        return new CatalaMoney(units);
    }

    public static CatalaMoney of(CatalaInteger units) {
        return new CatalaMoney(units);
    }

    public static CatalaMoney of(CatalaDecimal units) {
        return new CatalaMoney(units);
    }

    public static CatalaMoney of(double units) {
        return new CatalaMoney(units);
    }

    public static CatalaMoney of(String units) {
        return new CatalaMoney(units);
    }

    public static CatalaMoney ofCents(BigInteger cents) {
        return new CatalaMoney(cents, true);
    }

    public static CatalaMoney ofCents(long cents) {
        return ofCents(BigInteger.valueOf(cents));
    }

    public static CatalaMoney ofCents(String cents) {
        return ofCents(new BigInteger(cents));
    }

    public static CatalaMoney ofCents(CatalaInteger cents) {
        return ofCents(cents.asBigInteger());
    }

    public int asIntCents() {
        return cents.intValueExact();
    }

    public long asLongCents() {
        return cents.longValueExact();
    }

    public BigInteger asBigIntegerCents() {
        return cents;
    }

    public CatalaInteger asIntegerCents() {
        return new CatalaInteger(cents);
    }

    /** The nearest number of units. */
    public CatalaInteger asInteger() {
        return new CatalaInteger(asDecimal().nearest());
    }

    public CatalaDecimal asDecimal() {
        return new CatalaDecimal(cents, HUNDRED);
    }

    public double asDouble() {
        return cents.doubleValue() / 100;
    }

    public CatalaMoney round() {
        return of(asInteger());
    }

    public CatalaMoney add(CatalaMoney other) {
        return ofCents(cents.add(other.cents));
    }

    public CatalaMoney subtract(CatalaMoney other) {
        return ofCents(cents.subtract(other.cents));
    }

    public CatalaMoney multiply(CatalaInteger factor) {
        return ofCents(cents.multiply(factor.asBigInteger()));
    }

    public CatalaMoney multiply(CatalaDecimal factor) {
        return ofCents(new CatalaDecimal(cents.multiply(factor.getNumerator()), factor.getDenominator()).nearest());
    }

    public CatalaMoney divide(CatalaPosition position, CatalaInteger divisor) {
        return divide(position, divisor.asDecimal());
    }

    public CatalaMoney divide(CatalaPosition position, CatalaDecimal divisor) {
        return ofCents(asIntegerCents().asDecimal().divide(position, divisor).nearest());
    }

    public CatalaDecimal divide(CatalaPosition position, CatalaMoney divisor) {
        return CatalaDecimal.ratio(position, cents, divisor.cents);
    }

    public CatalaMoney negate() {
        return ofCents(cents.negate());
    }

    @Override
    public int compareTo(CatalaPosition position, CatalaMoney other) {
        return cents.compareTo(other.cents);
    }

    @Override
    protected Object key() {
        return cents;
    }

    @Override
    public String toString() {
        BigInteger[] parts = cents.abs().divideAndRemainder(HUNDRED);
        String amount = Notation.magnitude(parts[0]) + Notation.point() + Notation.padded(parts[1], 2);
        return Notation.sign(cents) + Notation.word("$" + amount, amount + " \u20ac", amount + " PLN");
    }

    @Override
    public String toJSONString() {
        return Notation.jsonMoney(cents);
    }
}
