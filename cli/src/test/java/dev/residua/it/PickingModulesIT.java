package dev.residua.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program whose only dependency is residua-whiteness. */
class PickingModulesIT {
    private static final String MAIN = "org.example.whiteness.Main";
    private static final String JAR = "whiteness-only-0.1.0.jar" + File.pathSeparator;

    private static Path target;

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        Sources.copy(folder, "cli/src/it/whiteness-only");
        Path project = folder.resolve("cli/src/it/whiteness-only");
        Maven.run(project, "package").succeeded();
        target = project.resolve("target");
    }

    @Test
    void getsOnlyCoreAndItsLibraries() throws IOException {
        assertThat(Sources.files(target.resolve("dependency")))
                .map(jar -> jar.getFileName().toString().replaceFirst("-\\d.*", ""))
                .containsExactlyInAnyOrder(
                        "residua-whiteness",
                        "residua-core",
                        "commons-math3",
                        "guava",
                        "failureaccess",
                        "log4j-api",
                        "jspecify");
    }

    @Test
    void findsTheSameFaultOnTheModulePathOnTheClassPathAndShaded() {
        Random random = new Random(1);
        List<Double> walk = DoubleStream.iterate(0, x -> x + random.nextGaussian())
                .limit(100)
                .boxed()
                .toList();

        Run modular = Run.jdk(target, "java", "-p", JAR + "dependency", "-m", "org.example.whiteness/" + MAIN, walk);

        assertThat(modular.out().lines().toList()).startsWith("INADEQUATE", "[whiteness]");
        assertThat(modular.out()).contains("ljung-box");
        assertThat(modular.err()).isEmpty();
        assertThat(Run.jdk(target, "java", "-cp", JAR + "dependency/*", MAIN, walk))
                .isEqualTo(modular);
        assertThat(Run.jdk(target, "java", "-jar", "shaded.jar", walk)).isEqualTo(modular);
    }
}
