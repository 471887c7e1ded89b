package catala.runtime;

/** The content of a case that has none. */
public final class CatalaUnit extends CatalaValue<CatalaUnit> {
    public static final CatalaUnit INSTANCE = new CatalaUnit();

    private CatalaUnit() {}

    @Override
    public int compareTo(CatalaPosition position, CatalaUnit other) {
        return 0;
    }

    @Override
    public String toString() {
        return "()";
    }

    @Override
    public String toJSONString() {
        return "{}";
    }
}
