package catala.runtime;

import catala.runtime.exception.CatalaError;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Years, months and days, which are independent: twelve months never become a year. */
public final class CatalaDuration extends CatalaValue<CatalaDuration> {
    private final BigInteger years;
    private final BigInteger months;
    final BigInteger days;

    private CatalaDuration(BigInteger years, BigInteger months, BigInteger days) {
        this.years = years;
        this.months = months;
        this.days = days;
    }

    public static CatalaDuration of(long years, long months, long days) {
        return new CatalaDuration(BigInteger.valueOf(years), BigInteger.valueOf(months), BigInteger.valueOf(days));
    }

    public static CatalaDuration of(CatalaInteger years, CatalaInteger months, CatalaInteger days) {
        return new CatalaDuration(years.asBigInteger(), months.asBigInteger(), days.asBigInteger());
    }

    public static CatalaDuration ofYears(long years) {
        return of(years, 0, 0);
    }

    public static CatalaDuration ofMonths(long months) {
        return of(0, months, 0);
    }

    public static CatalaDuration ofDays(long days) {
        return of(0, 0, days);
    }

    public int getYears() {
        return years.intValueExact();
    }

    public int getMonths() {
        return months.intValueExact();
    }

    public int getDays() {
        return days.intValueExact();
    }

    BigInteger totalMonths() {
        return years.multiply(BigInteger.valueOf(12)).add(months);
    }

    private boolean isInDays() {
        return years.signum() == 0 && months.signum() == 0;
    }

    public CatalaDuration add(CatalaDuration other) {
        return new CatalaDuration(years.add(other.years), months.add(other.months), days.add(other.days));
    }

    public CatalaDuration subtract(CatalaDuration other) {
        return add(other.negate());
    }

    public CatalaDuration multiply(CatalaInteger factor) {
        BigInteger n = factor.asBigInteger();
        return new CatalaDuration(years.multiply(n), months.multiply(n), days.multiply(n));
    }

    public CatalaDecimal divide(CatalaPosition position, CatalaDuration other) {
        if (isInDays() && other.isInDays()) return CatalaDecimal.ratio(position, days, other.days);
        throw CatalaError.dateError(position, "dividing durations that are not in days");
    }

    public CatalaDuration negate() {
        return new CatalaDuration(years.negate(), months.negate(), days.negate());
    }

    @Override
    public CatalaBool equalsTo(CatalaPosition position, CatalaDuration other) {
        boolean isIdentical = years.equals(other.years) && months.equals(other.months) && days.equals(other.days);
        return CatalaBool.of(isIdentical || compareTo(position, other) == 0);
    }

    @Override
    public int compareTo(CatalaPosition position, CatalaDuration other) {
        if (days.signum() == 0 && other.days.signum() == 0) return totalMonths().compareTo(other.totalMonths());
        if (isInDays() && other.isInDays()) return days.compareTo(other.days);
        throw CatalaError.dateError(
            position, "ambiguous comparison between durations in different units (e.g. months vs. days)");
    }

    @Override
    protected Object key() {
        return List.of(totalMonths(), days);
    }

    @Override
    public String toString() {
        List<String> parts = new ArrayList<>();
        addPart(parts, years, Notation.word("year", "an", "rok"), Notation.word("s", "s", ""));
        addPart(parts, months, Notation.word("month", "mois", "miesiac"), Notation.word("s", "", ""));
        addPart(parts, days, Notation.word("day", "jour", "dzien"), Notation.word("s", "s", ""));
        return "[" + (parts.isEmpty() ? Notation.word("0 day", "0 jour", "0 dzien") : String.join(", ", parts)) + "]";
    }

    private static void addPart(List<String> parts, BigInteger count, String unit, String plural) {
        if (count.signum() != 0) parts.add(count + " " + unit + (count.abs().equals(BigInteger.ONE) ? "" : plural));
    }

    @Override
    public String toJSONString() {
        List<String> members = new ArrayList<>();
        if (years.signum() != 0) members.add(Notation.jsonMember("years", years + ".0"));
        if (months.signum() != 0) members.add(Notation.jsonMember("months", months + ".0"));
        if (days.signum() != 0) members.add(Notation.jsonMember("days", days + ".0"));
        return Notation.jsonObject(members);
    }
}
