package catala.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** A Catala list. */
public final class CatalaArray<T> extends CatalaValue<CatalaArray<T>> implements Iterable<T> {
    /** Gathers the elements of a list as a loop computes them. */
    public static final class Builder<T> {
        private final List<T> elements = new ArrayList<>();

        public Builder() {}

        public void add(T element) {
            elements.add(element);
        }

        public CatalaArray<T> build() {
            return of(elements);
        }
    }

    private final List<T> elements;

    @SafeVarargs
    public CatalaArray(T... elements) {
        List<T> copy = new ArrayList<>(elements.length);
        for (T element : elements) copy.add(element);
        this.elements = Collections.unmodifiableList(copy);
    }

    public CatalaArray(Stream<? extends T> elements) {
        this.elements = Collections.unmodifiableList(elements.toList());
    }

    public static <T> CatalaArray<T> of(List<? extends T> elements) {
        return new CatalaArray<T>(elements.stream());
    }

    /** The index counts from 0. */
    public T get(int index) {
        return elements.get(index);
    }

    public CatalaInteger length() {
        return CatalaInteger.of(elements.size());
    }

    public List<T> asList() {
        return elements;
    }

    /** Call it without arguments: the empty array that Java then passes tells the class of the elements. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public final T[] asArray(T... none) {
        return elements.toArray(none);
    }

    public Stream<T> asStream() {
        return elements.stream();
    }

    @Override
    public Iterator<T> iterator() {
        return elements.iterator();
    }

    public CatalaArray<T> append(CatalaArray<T> other) {
        return new CatalaArray<T>(Stream.concat(asStream(), other.asStream()));
    }

    @Override
    public CatalaBool equalsTo(CatalaPosition position, CatalaArray<T> other) {
        return CatalaRuntime.allEqual(position, elements, other.elements);
    }

    @Override
    public int compareTo(CatalaPosition position, CatalaArray<T> other) {
        return CatalaRuntime.firstDifference(position, elements, other.elements);
    }

    @Override
    protected Object key() {
        return elements;
    }

    @Override
    protected String toString(int indent) {
        return Notation.lines("[", asStream().map(item -> Notation.text(item, indent + 2) + ";").toList(), "]", indent);
    }

    @Override
    public String toString() {
        return toString(0);
    }

    @Override
    public String toJSONString() {
        return Notation.jsonArray(elements);
    }
}
