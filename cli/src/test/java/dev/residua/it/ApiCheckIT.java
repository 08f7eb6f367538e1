package dev.residua.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which changes .config/ApiCheck.java lets through, shown on a small module. */
class ApiCheckIT {
    private static final String RELEASED = """
            module m { exports api; }
            ---
            package api;
            public class Api {
                public interface Service { int run(); default int size() { return 0; } }
                public abstract static class Closed { Closed() {} public int width() { return 0; } }
                public abstract static class Open { protected Open() {} protected int hook() { return 0; } }
                static class Base { public int inherited() { return 0; } }
                public static final class Leaf extends Base implements Cloneable {
                    public Leaf() {}
                    public static int make() { return 0; }
                    public java.util.List<String> names() { return null; }
                    public Object value() { return null; }
                    public String toString() { return ""; }
                }
                public enum Colour { RED, GREEN }
            }
            ---
            package inner;
            public class Inner { public void free() {} }
            """;

    @TempDir
    static Path shared;

    @TempDir
    Path folder;

    @BeforeAll
    static void recordTheRelease() throws IOException {
        javac(shared.resolve("tool"), Sources.ROOT.resolve(".config/ApiCheck.java"));
        assertThat(check(shared, RELEASED, shared.resolve("api.txt"), true)
                        .succeeded()
                        .out())
                .contains("no API baseline");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public static int make() | static int make()          | Leaf has static int make()
            public static int make() | public int make()          | Leaf has static int make()
            public static int make() | public static long make()  | Leaf has static int make()
            make()                   | make() throws Exception    | Leaf has static int make()
            List<String>             | List<Integer>              | names()
            public Leaf()            | private Leaf()             | Leaf has new()
            extends Base             | ''                         | Leaf has int inherited()
            implements Cloneable     | ''                         | Leaf extends java.lang.Cloneable
            RED, GREEN               | RED                        | GREEN
            public enum              | enum                       | Colour is a public enum
            exports api;             | ''                         | module m exports api
            int run();               | int run(); int more();     | new abstract method: api.Api$Service demands more()
            default int size() { return 0; } | int size();        | new abstract method: api.Api$Service demands size()
            protected Open() {}      | protected Open() {} abstract void more(); | Open demands more()
            protected Open()         | Open()                     | Open can be extended
            protected int hook()     | protected final int hook() | Open lets you override hook()
            """)
    void refuses(String before, String after, String complaint) throws IOException {
        Run run = checkChange(before, after);
        assertThat(run.out()).contains(complaint);
        assertThat(run.status()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int run();               | int run(); default int more() { return 0; }
            int run();               | default int run() { return 0; }
            RED, GREEN               | RED, BLUE, GREEN
            Closed() {}              | protected Closed() {} protected abstract void more();
            public int width()       | public final int width()
            protected int hook()     | public int hook()
            public String toString() | public String other()
            public void free() {}    | ''
            """)
    void accepts(String before, String after) throws IOException {
        assertThat(checkChange(before, after)).isEqualTo(new Run(0, "", ""));
    }

    @Test
    void recordsAnAdditionButNeverABreak() throws IOException {
        Path baseline = Files.copy(shared.resolve("api.txt"), folder.resolve("api.txt"));
        assertThat(check(folder.resolve("a"), RELEASED.replace(", GREEN", ""), baseline, true)
                        .status())
                .isEqualTo(1);
        assertThat(baseline).hasSameTextualContentAs(shared.resolve("api.txt"));
        check(folder.resolve("b"), RELEASED.replace("GREEN", "GREEN, BLUE"), baseline, true)
                .succeeded();
        assertThat(baseline).content().contains("BLUE").doesNotContain("inner.Inner");
    }

    private Run checkChange(String before, String after) throws IOException {
        assertThat(RELEASED).containsOnlyOnce(before);
        return check(folder, RELEASED.replace(before, after), shared.resolve("api.txt"), false);
    }

    private static Run check(Path folder, String module, Path baseline, boolean record) throws IOException {
        String[] sources = module.split("---");
        Path classes = Files.createDirectories(folder.resolve("classes"));
        javac(
                classes,
                Files.writeString(folder.resolve("module-info.java"), sources[0]),
                Files.writeString(folder.resolve("Api.java"), sources[1]),
                Files.writeString(folder.resolve("Inner.java"), sources[2]));
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        String classPath = shared.resolve("tool") + File.pathSeparator + classes;
        return Run.of(folder, Map.of(), java, "-cp", classPath, "ApiCheck", classes, baseline, record);
    }

    private static void javac(Path destination, Path... sources) {
        String[] arguments = Stream.concat(
                        Stream.of("-proc:none", "-cp", "", "-d", destination.toString()),
                        Stream.of(sources).map(Path::toString))
                .toArray(String[]::new);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
    }
}
