package catala.runtime;

import catala.runtime.exception.CatalaError;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The test program of a module. */
public final class CatalaTests {
    private final Map<String, Supplier<CatalaStruct>> tests = new LinkedHashMap<>();
    private final PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
    private final PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    private final CatalaGlobals.Language language;

    public CatalaTests(CatalaGlobals.Language language) {
        this.language = language;
    }

    public void add(String scope, Supplier<CatalaStruct> test) {
        tests.put(scope, test);
    }

    /** Runs the scopes named in the arguments, or else all of them. The first failure ends the program. */
    public void run(String[] arguments) {
        CatalaGlobals.lang = language;
        List<String> names = new ArrayList<>(List.of(arguments));
        boolean isQuiet = names.removeIf("--test"::equals);
        boolean isJson = names.removeIf("--json"::equals);
        for (String name : names) {
            if (tests.containsKey(name)) continue;
            fail("There is no test scope " + name + ". The test scopes are: " + String.join(", ", tests.keySet()) + ".");
        }
        try {
            for (String name : names.isEmpty() ? tests.keySet() : names) {
                CatalaStruct result = tests.get(name).get();
                err.print("\033[32m[RESULT]\033[m Scope " + name + " executed successfully.\n");
                if (!isQuiet) out.print((isJson ? result.toJSONString() : result.toString()) + "\n");
            }
        } catch (CatalaError | UnsupportedOperationException | IncompatibleClassChangeError error) {
            fail(error.getMessage());
        } catch (ExceptionInInitializerError error) {
            // Top-level constants are computed when their class is loaded.
            if (!(error.getCause() instanceof CatalaError)) throw error;
            fail(error.getCause().getMessage());
        }
    }

    private void fail(String message) {
        err.print("\033[1;31m[ERROR]\033[m " + message.replaceFirst("^at ", "At ") + "\n");
        System.exit(1);
    }
}
