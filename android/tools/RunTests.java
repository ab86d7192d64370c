import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.runner.Description;
import org.junit.runner.JUnitCore;
import org.junit.runner.Request;
import org.junit.runner.Result;
import org.junit.runner.manipulation.Filter;
import org.junit.runner.notification.Failure;
import org.junit.runner.notification.RunListener;

/** Runs the JUnit tests in a class folder: {@code RunTests FOLDER [Class[.method]...]}. */
public final class RunTests {
    /** Lines of a failure that are shown; the rest are the test framework's own frames. */
    private static final int TRACE_LINES = 40;

    public static void main(String[] arguments) throws Exception {
        Request request = Request.classes(testClasses(Path.of(arguments[0])));
        List<String> names = List.of(arguments).subList(1, arguments.length);
        if (!names.isEmpty()) request = request.filterWith(new Named(names));

        JUnitCore junit = new JUnitCore();
        junit.addListener(new Progress());
        Result result = junit.run(request);
        int failed = (int) result.getFailures().stream().map(Failure::getDescription).distinct().count();
        int passed = Math.max(0, result.getRunCount() - failed - result.getAssumptionFailureCount());
        int skipped = result.getIgnoreCount() + result.getAssumptionFailureCount();
        System.out.printf("%d passed, %d failed, %d skipped%n", passed, failed, skipped);
        System.exit(failed == 0 && passed > 0 ? 0 : 1);
    }

    /** Every class that is named as a test or holds one, so that none is left out by accident. */
    private static Class<?>[] testClasses(Path folder) throws Exception {
        List<Class<?>> classes = new ArrayList<>();
        try (var files = Files.walk(folder)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".class")).sorted().toList()) {
                String name = folder.relativize(file).toString().replaceAll("\\.class$", "").replace(File.separatorChar, '.');
                if (!name.endsWith("Test") && !Files.readString(file, StandardCharsets.ISO_8859_1).contains("Lorg/junit/Test;")) continue;
                Class<?> found = Class.forName(name, false, RunTests.class.getClassLoader());
                if (!Modifier.isAbstract(found.getModifiers())) classes.add(found);
            }
        }
        return classes.toArray(Class<?>[]::new);
    }

    private static String shortName(Description test) {
        return test.getClassName().replaceAll(".*\\.", "") + "." + test.getMethodName();
    }

    private static final class Named extends Filter {
        private final List<String> names;

        Named(List<String> names) {
            this.names = names;
        }

        @Override
        public boolean shouldRun(Description test) {
            if (test.isSuite()) return test.getChildren().stream().anyMatch(this::shouldRun);
            return names.stream().anyMatch(name -> shortName(test).startsWith(name.contains(".") ? name : name + "."));
        }

        @Override
        public String describe() {
            return String.join(", ", names);
        }
    }

    private static final class Progress extends RunListener {
        private long startMs;
        private boolean reported;

        @Override
        public void testStarted(Description test) {
            startMs = System.currentTimeMillis();
            reported = false;
        }

        @Override
        public void testFailure(Failure failure) {
            reported = true;
            System.out.println("FAILED " + shortName(failure.getDescription()));
            Arrays.stream(failure.getTrimmedTrace().split("\n"))
                .filter(line -> !line.matches("\\s*at (org\\.junit|org\\.robolectric\\.internal|java\\.base/).*"))
                .limit(TRACE_LINES)
                .forEach(line -> System.out.println("    " + line));
        }

        @Override
        public void testAssumptionFailure(Failure failure) {
            reported = true;
            System.out.println("skipped " + shortName(failure.getDescription()));
        }

        @Override
        public void testFinished(Description test) {
            if (!reported) System.out.printf("ok %s (%d ms)%n", shortName(test), System.currentTimeMillis() - startMs);
        }
    }
}
