package dev.residua.it;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the types that embedders call first to full Javadoc, with examples that work. */
class JavadocIT {
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final Pattern EXAMPLE = Pattern.compile("(?s)<pre>\\{@code\\R(.*?)\\R \\* }</pre>");

    /** Each is a module, followed by the path below that module's top package. */
    private static final List<String> TYPES = List.of(
            "core/Advice",
            "core/Diagnosis",
            "core/Diagnostics",
            "core/Verdict",
            "core/check/CheckContext",
            "core/check/CheckResult",
            "core/check/DiagnosticCheck",
            "core/model/FittedModel",
            "core/model/Forecast",
            "core/model/ModelSpec",
            "core/series/Residuals",
            "core/series/TimeSeries",
            "io/SeriesReader",
            "report/Report");

    private static final String PROGRAM = """
            import dev.residua.core.*;
            import dev.residua.core.check.*;
            import dev.residua.core.math.*;
            import dev.residua.core.model.*;
            import dev.residua.core.series.*;
            import dev.residua.io.*;
            import dev.residua.report.*;
            import java.nio.file.*;
            import java.util.*;

            class Examples {
                public static void main(String[] commandLine) throws Exception {
                    TimeSeries series = SeriesReader.withDefaults().read(Path.of("examples/air-passengers.csv"));
                    %s
                }
            }
            """;

    @Test
    void everyParameterAndResultIsDescribed(@TempDir Path folder) {
        Stream<String> options = Stream.of("-Xdoclint:all/protected", "-Werror");
        compile(
                folder,
                Stream.concat(options, TYPES.stream().map(type -> sourceOf(type).toString())));
    }

    @Test
    void everyTypeHasAnExampleThatRuns(@TempDir Path folder) throws IOException {
        List<String> blocks = new ArrayList<>();
        for (String type : TYPES) {
            List<String> examples = EXAMPLE.matcher(Files.readString(sourceOf(type)))
                    .results()
                    .map(example -> example.group(1).replaceAll("(?m)^ \\*", ""))
                    .toList();
            assertThat(examples).as("the examples of %s", type).isNotEmpty();
            blocks.addAll(examples);
        }
        // One program for all of them spares a start of Java for each. The braces keep their variables apart.
        String statements =
                blocks.stream().map(block -> "{\n" + block + "\n}\n").collect(joining());
        Path source = Files.writeString(folder.resolve("Examples.java"), PROGRAM.formatted(statements));
        compile(folder, Stream.of(source.toString()));

        Sources.copy(folder, "examples");
        Run.jdk(folder, "java", "-XX:TieredStopAtLevel=1", "-cp", folder + File.pathSeparator + CLASS_PATH, "Examples");
    }

    private static Path sourceOf(String type) {
        String module = type.substring(0, type.indexOf('/'));
        return Sources.ROOT.resolve(module + "/src/main/java/dev/residua/" + type + ".java");
    }

    private static void compile(Path folder, Stream<String> more) {
        Stream<String> usual =
                Stream.of("-proc:none", "-encoding", "UTF-8", "-cp", CLASS_PATH, "-d", folder.toString());
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, messages, messages, Stream.concat(usual, more).toArray(String[]::new));
        assertThat(status).as("the status of javac, after:%n%s", messages).isZero();
    }
}
