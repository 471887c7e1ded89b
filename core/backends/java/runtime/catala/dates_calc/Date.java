package catala.dates_calc;

import java.math.BigInteger;
import java.time.LocalDate;
import java.time.YearMonth;

/**
 * A day of the proleptic Gregorian calendar. An operation that leaves the years of {@link LocalDate}, a billion on
 * each side of year 0, throws a DateTimeException or an ArithmeticException.
 */
public final class Date {
    /** What to do when adding months leads to a day that does not exist. */
    public enum Rounding { UP, DOWN, NONE }

    public final int year;
    public final int month;
    public final int day;

    public Date(LocalDate date) {
        year = date.getYear();
        month = date.getMonthValue();
        day = date.getDayOfMonth();
    }

    public LocalDate toLocalDate() {
        return LocalDate.of(year, month, day);
    }

    /** Moves by the months, then by the days. Gives null if that needs a rounding mode and there is none. */
    public Date plus(BigInteger months, BigInteger days, Rounding rounding) {
        YearMonth reached = YearMonth.of(year, month).plusMonths(months.longValueExact());
        LocalDate moved;
        if (reached.isValidDay(day)) {
            moved = reached.atDay(day);
        } else if (rounding == Rounding.NONE) {
            return null;
        } else {
            moved = reached.atEndOfMonth().plusDays(rounding == Rounding.UP ? 1 : 0);
        }
        return new Date(moved.plusDays(days.longValueExact()));
    }
}
