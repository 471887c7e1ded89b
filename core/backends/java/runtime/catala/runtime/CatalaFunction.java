package catala.runtime;

/** Several arguments travel as one CatalaTuple. */
@FunctionalInterface
public interface CatalaFunction<A, R> {
    R apply(A argument);
}
