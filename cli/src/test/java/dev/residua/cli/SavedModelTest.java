package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.residua.core.Diagnostics;
import dev.residua.core.ResiduaException;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Forecast;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import dev.residua.forecast.ResidualTable;
import dev.residua.io.ModelFile;
import dev.residua.io.SeriesReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavedModelTest {
    private static final Diagnostics DIAGNOSTICS = Diagnostics.discover();
    /** Autoregressions forget all but their last values, so a window's start must make no difference at all. */
    private static final List<String> AUTOREGRESSIONS = List.of(
            "(2 0 0) log drift seasonal AO29 TC100[0.9] RP50..60",
            "(1 0 0) log no-mean drift LS40 LS40=7",
            "(1 0 0) drift mean=1800 td easter[8] price",
            "(1 1 0)(1 1 0) sqrt mean LS60 IO90",
            "(1 2 0) mean css",
            "(1 0 0) variance=trend shocks=t",
            "(1 0 0) variance=break[70]",
            "(1 1 0) variance=break",
            "(1 0 0) log variance=seasonal shocks=empirical");

    private static TimeSeries drivers() throws IOException {
        return SeriesReader.withDefaults()
                .read(Run.example("uk-driver-deaths"))
                .withCovariate(
                        "price", IntStream.range(0, 220).mapToDouble(Math::sin).toArray());
    }

    private static FittedModel fit(TimeSeries series, String model) {
        return DIAGNOSTICS.estimator().fit(series, ModelSpec.parse(model));
    }

    private static FittedModel reloaded(FittedModel model) {
        return ModelFile.parse(ModelFile.of(model).toJson()).model();
    }

    private static String sample() throws IOException {
        try (InputStream in = SavedModelTest.class.getResourceAsStream("format-1.models.json")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** The files were saved by release 1.2.0, and never change. */
    @ParameterizedTest
    @ValueSource(strings = {"card_pct", "chains", "members_total", "sales", "tours"})
    void formatTwoOpensWhole(String name) throws IOException {
        String text;
        try (InputStream in = SavedModelTest.class.getResourceAsStream("format-2/" + name + ".json")) {
            text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
        JsonNode saved = new ObjectMapper().readTree(text);

        FittedModel model = ModelFile.parse(text).model();

        assertThat(model.spec()).isEqualTo(ModelSpec.parse(saved.get("model").asText()));
        assertThat(model.series().length()).isEqualTo(saved.at("/series/values").size());
        assertThat(saved.get("coefficients"))
                .hasSizeGreaterThanOrEqualTo(model.freeCoefficientNames().size());
        for (JsonNode each : saved.get("coefficients")) {
            assertThat(model.estimate(each.get("name").asText()))
                    .hasValue(each.get("estimate").asDouble());
        }
        assertThat(model.logLikelihood()).isFinite();
    }

    @Property(tries = 90, seed = "1")
    void aMovedWindowGivesTheSameForecasts(
            @ForAll @IntRange(max = 8) int which,
            @ForAll @IntRange(max = 110) int from,
            @ForAll @IntRange(min = 165, max = 192) int to)
            throws IOException {
        TimeSeries all = drivers();
        FittedModel model = fit(all.slice(10, 160), AUTOREGRESSIONS.get(which));
        FittedModel whole = model.applyTo(all.slice(10, to));
        FittedModel moved = reloaded(model).applyTo(all.slice(from, to));
        for (int step = 1; step <= 12; step += 11) {
            assertThat(moved.forecast(12).point(step))
                    .isCloseTo(whole.forecast(12).point(step), withinPercentage(1e-7));
        }
        assertThat(moved.shockDeviations()[to - from - 1])
                .isCloseTo(whole.shockDeviations()[to - 11], withinPercentage(1e-7));
    }

    @Property(tries = 20, seed = "1")
    void anExtendedModelGivesTheSameIntervalsFromAnyWindow(@ForAll boolean garch, @ForAll @IntRange(max = 160) int from)
            throws IOException {
        TimeSeries all = drivers();
        FittedModel model = fit(
                all.slice(0, 160),
                "(0 1 1)(0 1 1) log td1 price AO29" + (garch ? " variance=garch shocks=empirical" : ""));
        Forecast whole = model.applyTo(all.slice(0, 161)).forecast(6).withEstimationError();
        Forecast moved =
                reloaded(model).extendTo(all.slice(from, 161)).forecast(6).withEstimationError();
        assertThat(moved.upper(6, 0.95)).isCloseTo(whole.upper(6, 0.95), withinPercentage(1e-7));
    }

    @Test
    void writesWhatTheSchemaDescribes(@TempDir Path folder) throws IOException {
        ObjectMapper json = new ObjectMapper();
        var schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(json.readTree(ModelFile.class.getResourceAsStream("model.schema.json")));
        Path path = folder.resolve("model.json");
        for (String notation : AUTOREGRESSIONS) {
            FittedModel model = fit(drivers(), notation);
            ModelFile.of(model).write(path);
            assertThat(schema.validate(json.readTree(path.toFile()))).isEmpty();
            assertThat(ModelFile.read(path).model().forecast(3).upper(3, 0.9))
                    .as(notation)
                    .isCloseTo(model.forecast(3).upper(3, 0.9), withinPercentage(1e-7));
        }
        assertThat(folder.toFile().list()).containsExactly("model.json");
    }

    @Test
    void keepsWorkingWeeksHolidaysAndEvents() throws IOException {
        Timeline days = Timeline.businessDays(
                LocalDate.of(2023, 1, 1), EnumSet.complementOf(EnumSet.of(DayOfWeek.FRIDAY, DayOfWeek.SATURDAY)));
        TimeSeries series = drivers().withTimeline(days);
        FittedModel model =
                fit(series.slice(0, 180), "(1 0 0) holidays[US] event[sale:2023-01-03+2023-09-26] fourier[year:1]");
        FittedModel moved = reloaded(model).applyTo(series.slice(60, 192));
        assertThat(reloaded(model).series().timeline()).hasValue(days);
        assertThat(moved.forecast(1).label(1)).isEqualTo("2023-09-26");
        assertThat(moved.forecast(1).point(1))
                .isCloseTo(model.applyTo(series).forecast(1).point(1), withinPercentage(1e-7));
        assertThat(ResidualTable.of(model).cleaned().value(2))
                .isCloseTo(
                        series.value(2)
                                - model.effectOf(model.spec().regressors().get(0))[2]
                                - model.effectOf(model.spec().regressors().get(1))[2],
                        withinPercentage(1e-7));
    }

    @Test
    void keepsItsClockAcrossSummerTime() throws IOException {
        LocalDateTime start = LocalDateTime.of(2024, 3, 24, 0, 0);
        TimeSeries winter =
                drivers().withTimeline(Timeline.of(Frequency.HOURLY, start).withOffset(ZoneOffset.ofHours(1)));
        TimeSeries summer = winter.withTimeline(
                Timeline.of(Frequency.HOURLY, start.plusHours(1)).withOffset(ZoneOffset.ofHours(2)));
        FittedModel model = fit(winter.slice(0, 150), "(1 0 0) seasonal AO100");
        assertThat(reloaded(model).applyTo(summer.slice(90, 192)).forecast(1).point(1))
                .isCloseTo(model.applyTo(winter).forecast(1).point(1), withinPercentage(1e-7));
    }

    /** The sample must never change: files like it are in use. Its forecasts follow by hand from what it holds. */
    @Test
    void readsFormatOneForGood() throws IOException {
        ModelFile file = ModelFile.parse(sample());
        assertThat(file.names()).containsExactly("walk", "undated", "returns");
        FittedModel walk = file.model("walk");
        assertThat(walk.forecast(1).label(1)).isEqualTo("2022-Q3");
        assertThat(walk.forecast(1).point(1)).isCloseTo(20 + 1 + 2 * (7 - 4), withinPercentage(1e-9));
        assertThat(walk.covariance("drift", "price")).hasValue(0.01);
        assertThat(file.model("undated").forecast(1).point(1)).isCloseTo(10 + 0.5 * (14 - 10), withinPercentage(1e-9));
        assertThat(file.model("undated").sigma2()).isEqualTo(4);
        assertThat(file.model("returns").forecast(1).transformedStandardError(1))
                .isCloseTo(Math.sqrt(0.5 + 0.5 * 9), withinPercentage(1e-9));
    }

    @Test
    void namesWhatIsWrongWithAFile() throws IOException {
        String[][] cases = {
            {"\"formatVersion\":1", "\"formatVersion\":3", "format 3, but this release reads formats 1 and 2"},
            {"residua-model", "other", "not a file of saved models"},
            {"\"sigma2\":4", "\"sigma2\":-4", "sigma2 must be"},
            {"\"sigma2\":4", "\"sigma\":4", "'sigma2' is missing"},
            {"\"undated\"", "\"walk\"", "two models for the series 'walk'"},
            {"18,20]", "18]", "do not run from 2020-Q1 to 2022-Q2"},
            {"drift price", "drift holidays-of-mars[x]", "no loaded plugin provides"},
            {"[0.01,0.09]", "[0.01]", "square matrix"},
            {",{\"name\":\"df\",\"estimate\":5}", "", "df is missing"},
            {"]}}\n", "]}\n", "damaged or cut short at line 3"}
        };
        for (String[] each : cases) {
            String damaged = sample().replace(each[0], each[1]);
            assertThatThrownBy(() -> {
                        ModelFile file = ModelFile.parse(damaged);
                        file.names().forEach(file::model);
                    })
                    .as(each[2])
                    .isInstanceOf(ResiduaException.class)
                    .hasMessageContaining(each[2]);
        }
    }
}
