package catala.runtime;

/** How values are printed. */
public final class CatalaGlobals {
    public enum Language { EN, FR, PL }

    public static volatile Language lang = Language.EN;
    public static volatile int max_decimals = 6;

    private CatalaGlobals() {}
}
