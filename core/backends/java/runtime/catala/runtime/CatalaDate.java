package catala.runtime;

import catala.dates_calc.Date;
import catala.runtime.exception.CatalaError;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Year;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

public final class CatalaDate extends CatalaValue<CatalaDate> {
    /** What to do when adding months leads to a day that does not exist. */
    public static final Date.Rounding ROUND_UP = Date.Rounding.UP;
    public static final Date.Rounding ROUND_DOWN = Date.Rounding.DOWN;

    private static final String OUT_OF_RANGE = "the year has more than nine digits, which is too many for Java";

    public final Date date;

    private CatalaDate(Date date) {
        this.date = date;
    }

    public static CatalaDate of(LocalDate date) {
        return new CatalaDate(new Date(date));
    }

    public static CatalaDate of(int year, int month, int day) {
        return of(CatalaPosition.empty, CatalaInteger.of(year), CatalaInteger.of(month), CatalaInteger.of(day));
    }

    public static CatalaDate of(CatalaPosition position, CatalaInteger year, CatalaInteger month, CatalaInteger day) {
        if (year.asBigInteger().abs().compareTo(BigInteger.valueOf(Year.MAX_VALUE)) > 0) {
            throw CatalaError.dateError(position, OUT_OF_RANGE);
        }
        try {
            return of(LocalDate.of(year.asInt(), month.asInt(), day.asInt()));
        } catch (DateTimeException | ArithmeticException invalid) {
            String text = Notation.date(year.asBigInteger(), month.asBigInteger(), day.asBigInteger());
            throw CatalaError.dateError(position, "|" + text + "| is not a valid date");
        }
    }

    /** "|2024-02-28|", with or without the bars. */
    public static CatalaDate parse(String text) {
        Matcher parts = Pattern.compile("\\|?(-?\\d+)-(\\d+)-(\\d+)\\|?").matcher(text.strip());
        if (!parts.matches()) throw new IllegalArgumentException(text + " is not a date such as |2024-02-28|.");
        return of(
            CatalaPosition.empty,
            CatalaInteger.of(parts.group(1)),
            CatalaInteger.of(parts.group(2)),
            CatalaInteger.of(parts.group(3)));
    }

    public CatalaInteger getYear() {
        return CatalaInteger.of(date.year);
    }

    public CatalaInteger getMonth() {
        return CatalaInteger.of(date.month);
    }

    public CatalaInteger getDay() {
        return CatalaInteger.of(date.day);
    }

    public CatalaDate add(CatalaPosition position, CatalaDuration duration, Date.Rounding rounding) {
        Date moved;
        try {
            moved = date.plus(duration.totalMonths(), duration.days, rounding);
        } catch (DateTimeException | ArithmeticException tooFar) {
            throw CatalaError.dateError(position, OUT_OF_RANGE);
        }
        if (moved != null) return new CatalaDate(moved);
        throw CatalaError.dateError(position, "ambiguous date computation with no rounding mode specified");
    }

    public CatalaDate add(CatalaPosition position, CatalaDuration duration) {
        return add(position, duration, Date.Rounding.NONE);
    }

    public CatalaDate add(CatalaDuration duration) {
        return add(CatalaPosition.empty, duration);
    }

    public CatalaDate subtract(CatalaPosition position, CatalaDuration duration, Date.Rounding rounding) {
        return add(position, duration.negate(), rounding);
    }

    public CatalaDate subtract(CatalaPosition position, CatalaDuration duration) {
        return add(position, duration.negate());
    }

    public CatalaDate subtract(CatalaDuration duration) {
        return add(duration.negate());
    }

    public CatalaDuration subtract(CatalaDate other) {
        return CatalaDuration.ofDays(date.toLocalDate().toEpochDay() - other.date.toLocalDate().toEpochDay());
    }

    @Override
    public int compareTo(CatalaPosition position, CatalaDate other) {
        return date.toLocalDate().compareTo(other.date.toLocalDate());
    }

    @Override
    protected Object key() {
        return date.toLocalDate();
    }

    private String digits() {
        return Notation.date(getYear().asBigInteger(), getMonth().asBigInteger(), getDay().asBigInteger());
    }

    @Override
    public String toString() {
        return "|" + digits() + "|";
    }

    @Override
    public String toJSONString() {
        return Notation.jsonString(digits());
    }
}
