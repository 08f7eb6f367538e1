package dev.residua.it;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the Java blocks of the manual, by the rules in CONTRIBUTING.md. */
class DocumentationIT {
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final Pattern BLOCK =
            Pattern.compile("(?ms)^(?:<!-- from: (?<file>\\S+) -->\\s*)? *```(?<language>\\w*)\\R(?<code>.*?)^ *```");
    private static final Pattern CLASS = Pattern.compile("(?m)^(?:public |final )*(?:class|record) (\\w+)");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;");
    private static final String STATEMENTS = """
            class Example {
                static TimeSeries series;

                public static void main(String[] commandLine) throws Exception {
                    series = SeriesReader.withDefaults().read(Path.of("examples/air-passengers.csv"));
                    %s
                }
            }
            """;

    @TestFactory
    List<DynamicTest> examplesWork(@TempDir Path folder) throws IOException {
        Sources.copy(folder, "examples");
        String imports = impliedImports();
        List<Path> pages = new ArrayList<>(Sources.files(Sources.ROOT.resolve("docs")));
        try (Stream<Path> top = Files.list(Sources.ROOT)) {
            top.forEach(pages::add);
        }
        pages.removeIf(page -> !page.toString().endsWith(".md"));
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : pages) {
            String text = Files.readString(page);
            for (Matcher block = BLOCK.matcher(text); block.find(); ) {
                String place = Sources.ROOT.relativize(page) + ":"
                        + text.substring(0, block.start("code")).lines().count();
                String file = block.group("file");
                String code = block.group("code");
                if (file != null) {
                    tests.add(dynamicTest(
                            place,
                            () -> assertThat(Sources.ROOT.resolve(file))
                                    .content()
                                    .as(place)
                                    .containsIgnoringWhitespaces(code)));
                } else if (block.group("language").equals("java")) {
                    tests.add(dynamicTest(place, () -> compileAndRun(place, imports, code, folder)));
                }
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static void compileAndRun(String place, String implied, String code, Path folder) throws IOException {
        String imports = implied
                + IMPORT.matcher(code)
                        .results()
                        .map(line -> line.group() + "\n")
                        .collect(joining());
        String body = IMPORT.matcher(code).replaceAll("").replaceFirst("(?m)^package .*;", "");
        Matcher declared = CLASS.matcher(body);
        boolean whole = declared.find() && body.strip().endsWith("}");
        String name = whole ? declared.group(1) : "Example";
        Path classes = Files.createTempDirectory(folder, "example");
        Path source = Files.writeString(
                classes.resolve(name + ".java"), imports + (whole ? body : STATEMENTS.formatted(body)));

        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        messages,
                        messages,
                        "--release",
                        "17",
                        "-proc:none",
                        "-encoding",
                        "UTF-8",
                        "-cp",
                        CLASS_PATH,
                        source.toString());
        assertThat(status).as("%s compiles:%n%s", place, messages).isZero();
        if (!whole || body.contains("void main(")) {
            Run.jdk(folder, "java", "-XX:TieredStopAtLevel=1", "-cp", classes + File.pathSeparator + CLASS_PATH, name);
        }
    }

    private static String impliedImports() {
        Path[] jars = Arrays.stream(CLASS_PATH.split(File.pathSeparator))
                .map(Path::of)
                .filter(jar -> jar.getFileName().toString().startsWith("residua-"))
                .toArray(Path[]::new);
        Stream<String> exported = ModuleFinder.of(jars).findAll().stream()
                .flatMap(module -> module.descriptor().exports().stream())
                .map(ModuleDescriptor.Exports::source);
        return Stream.concat(exported, Stream.of("java.util", "java.time", "java.nio.file"))
                .map(name -> "import " + name + ".*;")
                .collect(joining());
    }
}
