package dev.residua.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Residuals;
import dev.residua.core.series.TimeSeries;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginJarsTest {
    private static final Residuals NOISE = Residuals.of(Checks.autoregression(100, 1));

    @TempDir
    Path folder;

    public static class Both extends DiscoveryTest.Sound implements ModelEstimator {
        @Override
        public FittedModel fit(TimeSeries series, ModelSpec spec) {
            return Checks.YULE_WALKER.fit(series, spec);
        }
    }

    public static class BadInitialiser extends DiscoveryTest.Sound {
        static final Object STATE = Checks.raise(new Error("no native library"));
    }

    public abstract static class Base implements DiagnosticCheck {}

    private Path jar(String name, Map<Class<?>, Class<?>> providers, Class<?>... contents) throws IOException {
        Path jar = folder.resolve(name);
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (var provider : providers.entrySet()) {
                out.putNextEntry(
                        new JarEntry("META-INF/services/" + provider.getKey().getName()));
                out.write(provider.getValue().getName().getBytes(StandardCharsets.UTF_8));
            }
            for (Class<?> type : contents) {
                String file = type.getName().replace('.', '/') + ".class";
                out.putNextEntry(new JarEntry(file));
                try (InputStream in = type.getResourceAsStream("/" + file)) {
                    in.transferTo(out);
                }
            }
        }
        return jar;
    }

    @Test
    void oneJarIsLoadedWithoutItsNeighbours() throws IOException {
        Path jar = jar("sound.jar", Map.of(DiagnosticCheck.class, DiscoveryTest.Sound.class));
        Files.writeString(folder.resolve("damaged.jar"), "not a jar");
        Catalog catalog = Diagnostics.of().withPlugins(jar).catalog();
        assertThat(catalog.checks()).extracting(CheckInfo::id).containsExactly("sound");
        assertThat(catalog.problems()).isEmpty();
    }

    @Test
    void anyOtherFileIsRefused() throws IOException {
        Path text = Files.writeString(folder.resolve("notes.txt"), "");
        assertThatThrownBy(() -> Diagnostics.of().withPlugins(text)).hasMessageContaining("notes.txt is neither");
        assertThatThrownBy(() -> Diagnostics.of().withPlugins(folder.resolve("absent.jar")))
                .hasMessageContaining("absent.jar does not exist");
    }

    @Test
    void aJarWithoutAServiceIsNamedUnlessItIsAPluginsLibrary() throws IOException {
        jar("library.jar", Map.of(), Test.class, Base.class, Checks.class);
        Catalog alone = Diagnostics.of().withPlugins(folder).catalog();
        assertThat(alone.problems()).singleElement().asString().startsWith("library.jar declares no service");
        assertThat(alone.failures()).isEmpty();

        jar("sound.jar", Map.of(DiagnosticCheck.class, DiscoveryTest.Sound.class));
        jar("forgetful.jar", Map.of(), Both.class);
        assertThat(Diagnostics.of().withPlugins(folder).catalog().problems())
                .singleElement()
                .asString()
                .contains("forgetful.jar declares no service", Both.class.getName());
    }

    @Test
    void aProviderOfTwoServicesIsRegisteredAsBoth() throws IOException {
        Path jar = jar("both.jar", Map.of(DiagnosticCheck.class, Both.class, ModelEstimator.class, Both.class));
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader())) {
            assertThat(List.of(Diagnostics.of().withPlugins(jar), Diagnostics.discover(loader)))
                    .allSatisfy(found -> {
                        assertThat(found.estimator()).isInstanceOf(Both.class);
                        assertThat(found.catalog().check("sound")).isInstanceOf(Both.class);
                        assertThat(found.catalog().problems()).isEmpty();
                    });
        }
    }

    @Test
    void anEstimatorThatIsPassedOverIsNamedUntilTheCallerChooses() throws IOException {
        Diagnostics diagnostics = Diagnostics.of(Checks.lag(1))
                .withEstimator(Checks.YULE_WALKER)
                .withPlugins(jar("fitter.jar", Map.of(ModelEstimator.class, Both.class)));
        Diagnosis diagnosis = diagnostics.run(NOISE);
        assertThat(diagnosis.problems()).singleElement().asString().contains("Both of fitter.jar was passed over");
        assertThat(diagnosis.verdict().lostChecks()).isEmpty();
        assertThat(diagnostics.catalog().failures()).isEmpty();
        assertThat(diagnostics.withEstimator(new Both()).catalog().problems()).isEmpty();
    }

    @Test
    void aCheckThatFailsToLoadIsLostToAnySelectionThatCouldHaveHeldIt() throws IOException {
        Diagnostics diagnostics = Diagnostics.of(Checks.lag(1))
                .withPlugins(jar("bad.jar", Map.of(DiagnosticCheck.class, BadInitialiser.class)));
        Diagnosis diagnosis = diagnostics.run(NOISE);
        assertThat(diagnosis.problems())
                .singleElement()
                .asString()
                .contains("BadInitialiser of bad.jar failed to load", "no native library");
        assertThat(diagnostics.catalog().failures()).isEqualTo(diagnosis.problems());
        assertThat(diagnosis.verdict().lostChecks()).containsExactly(BadInitialiser.class.getName());
        assertThat(diagnostics
                        .withSelection(List.of("lag1"))
                        .run(NOISE)
                        .verdict()
                        .lostChecks())
                .isEmpty();
    }

    @Test
    void aPluginThatIsGivenTwiceCostsTheVerdictNothing() throws IOException {
        Path jar = jar("sound.jar", Map.of(DiagnosticCheck.class, DiscoveryTest.Sound.class));
        Diagnosis diagnosis =
                Diagnostics.of().withPlugins(jar).withPlugins(folder).run(NOISE);
        assertThat(diagnosis.problems()).singleElement().asString().contains("repeats the id");
        assertThat(diagnosis.verdict().lostChecks()).isEmpty();
    }
}
