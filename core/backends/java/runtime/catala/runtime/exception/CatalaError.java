package catala.runtime.exception;

import catala.runtime.CatalaPosition;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A computation that has no result. */
public final class CatalaError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public enum Error {
        AssertionFailed("an assertion doesn't hold"),
        NoValue("no applicable rule to define this variable in this situation"),
        Conflict("conflict between multiple valid consequences for assigning the same variable"),
        DivisionByZero("a value is being used as denominator in a division and it computed to zero"),
        ListEmpty("the list was empty"),
        NotSameLength("traversing multiple lists of different lengths"),
        UncomparableValues("attempting to compare values with uncomparable types"),
        DateError("a date computation failed"),
        Impossible("\"impossible\" computation reached"),
        GenericError("the computation failed"),
        NotImplemented("this is not implemented");

        private final String text;

        Error(String text) {
            this.text = text;
        }
    }

    public final Error kind;
    /** One for each definition in a conflict; otherwise one at most. */
    public final transient List<CatalaPosition> positions;
    /** Null if there is none. */
    public final String note;

    private CatalaError(Error kind, List<CatalaPosition> positions, String text, String note) {
        super(places(positions) + text + (note == null ? "" : ". " + note));
        this.kind = kind;
        this.positions = positions;
        this.note = note;
    }

    public static CatalaError error(Error kind, CatalaPosition position) {
        return error(kind, position, null);
    }

    public static CatalaError error(Error kind, CatalaPosition position, String note) {
        return new CatalaError(kind, known(Stream.of(position)), kind.text, note);
    }

    public static CatalaError conflict(List<CatalaPosition> positions) {
        return new CatalaError(Error.Conflict, known(positions.stream()), Error.Conflict.text, null);
    }

    public static CatalaError dateError(CatalaPosition position, String text) {
        return new CatalaError(Error.DateError, known(Stream.of(position)), text, null);
    }

    private static List<CatalaPosition> known(Stream<CatalaPosition> positions) {
        return positions.filter(Objects::nonNull).filter(position -> position != CatalaPosition.empty).toList();
    }

    private static String places(List<CatalaPosition> positions) {
        if (positions.isEmpty()) return "";
        return positions.stream().map(CatalaPosition::toString).collect(Collectors.joining(", ", "at ", ": "));
    }
}
