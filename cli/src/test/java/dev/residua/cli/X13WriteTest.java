package dev.residua.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.core.Diagnostics;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import dev.residua.io.X13Spec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A written spec keeps within what X-13 1.1 takes. */
class X13WriteTest {
    private static final Diagnostics DIAGNOSTICS = Diagnostics.discover();

    private final SplittableRandom random = new SplittableRandom(1);
    private final List<String> notes = new ArrayList<>();

    @TempDir
    Path folder;

    private TimeSeries months(int year, int length) {
        return TimeSeries.of(random.doubles(length, 1, 2).toArray())
                .withTimeline(Timeline.of(Frequency.MONTHLY, LocalDateTime.of(year, 1, 1, 0, 0)));
    }

    private static FittedModel fit(TimeSeries series, String model) {
        return DIAGNOSTICS.estimator().fit(series, ModelSpec.parse(model));
    }

    private String write(TimeSeries series, String model) {
        return X13Spec.format(fit(series, model), notes::add);
    }

    private static String outliers(String type, int count) {
        return IntStream.rangeClosed(2, count + 1).mapToObj(t -> " " + type + t).collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource({
        "781, (0 0 0), at most 780 observations",
        "35, (0 0 0), 3 whole years",
        "99, (1 0 0)(3 0 0), at most 36 lags of AR terms"
    })
    void refusesWhatIsBeyondTheLimits(int length, String model, String cause) {
        assertThatThrownBy(() -> write(months(1950, length), model)).hasMessageContaining(cause);
    }

    @Test
    void takesWhatIsAtTheLimits() {
        assertThat(write(months(1950, 780), "(0 0 0)(3 0 0)" + outliers("AO", 79)))
                .contains("ao1956.aug");
        assertThat(write(months(1950, 36), "(0 0 0)")).contains("function = none");
    }

    @Test
    void refusesZerosUnderARootAndTooManyRegressors() {
        TimeSeries series = months(1950, 200);
        double[] values = series.values();
        values[5] = 0;
        assertThatThrownBy(() -> write(series.withValues(values), "(0 0 0) sqrt"))
                .hasMessageContaining("1950-06");
        values[150] = Double.NaN;
        assertThatThrownBy(() -> write(series.withValues(values), "(0 0 0)" + outliers("AO", 79)))
                .hasMessageContaining("at most 80 regressors");
        assertThatThrownBy(() -> write(series, "(0 0 0)" + outliers("IO", 53))).hasMessageContaining("at most 52 user");
        Arrays.setAll(values, t -> t % 12 == 7 ? Double.NaN : values[t]);
        assertThatThrownBy(() -> write(series.withValues(values), "(0 0 0)")).hasMessageContaining("every season");
    }

    @Test
    void whatX13WouldDropOrRefuseBecomesAUserVariable() {
        assertThat(write(months(1750, 120), "(0 0 0) td1 easter[8] RP1749-05..1751-02"))
                .contains("variables = (const)", "user = (td1 easter8 RP174905175102)");
        TimeSeries named = months(1950, 60)
                .withCovariate("Price", random.doubles(60).toArray())
                .withCovariate("price", random.doubles(60).toArray());
        assertThat(write(named, "(0 0 0) Price price_lag1"))
                .contains("start = 1950.feb")
                .doesNotContain("-99999");
        assertThat(write(named, "(0 0 0) Price price")).contains("user = (Price user2)");
    }

    @Test
    void linesAreShortInBytes() throws IOException {
        assertThat(write(months(1950, 60).withName("売上".repeat(40)), "(0 0 0)").lines())
                .allMatch(line -> line.getBytes(UTF_8).length <= 132);
        Path deep = Files.createDirectories(folder.resolve("long".repeat(40)));
        Files.writeString(deep.resolve("data.dat"), "1 3 2 7 5 ".repeat(12));
        X13Spec source = X13Spec.read(Files.writeString(
                deep.resolve("mine.spc"),
                "series{file='data.dat' start=1950.1} x11{save=(" + "d10 ".repeat(40) + ")}"));
        String text = source.rewrite(fit(source.series(), "(0 0 0)"), folder.resolve("new.spc"), notes::add);
        assertThat(text.lines()).allMatch(line -> line.length() <= 132);
        assertThat(text).contains("data = (1 3 2", "d10");
    }

    @Test
    void theKeptSpecsGoWithTheNewModel() throws IOException {
        String data = random.ints(60, 1, 99).mapToObj(Integer::toString).collect(Collectors.joining("\n"));
        X13Spec source = X13Spec.read(Files.writeString(
                folder.resolve("mine.spc"),
                "series{start=1950.1 type=stock data=(" + data
                        + ")} estimate{exact=ma} x11{mode=add} forecast{maxback=12}"));
        TimeSeries series =
                source.series().withCovariate("x", random.doubles(63).toArray());
        assertThat(source.rewrite(fit(series, "(1 0 0) log td1 x"), folder.resolve("new.spc"), notes::add))
                .contains("maxlead = 3", "x11 {")
                .doesNotContain("exact", "mode =", "maxback", "stock");
        assertThat(notes).hasSize(5);
    }
}
