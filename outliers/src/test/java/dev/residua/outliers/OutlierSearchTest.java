package dev.residua.outliers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.ResiduaException;
import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.OptionValue;
import dev.residua.core.check.Outlier;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.Coefficient;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.Residuals;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutlierSearchTest {
    /** Strict enough that chance adds nothing to what was planted. */
    private static final OutlierSearch STRICT = OutlierSearch.withDefaults().withCriticalValue(5);

    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @CsvSource({"AO1", "AO7", "LS5", "TC9", "IO60", "SLS70", "AO143"})
    void findsEveryTypeFromTheFirstObservationOn(String planted) {
        OutlierFindings findings = STRICT.withTypes(OutlierType.values()).find(airline(20, planted));
        assertThat(Cases.names(findings.outliers())).containsExactly(planted);
        assertThat(findings.outliers().get(0).estimate()).isCloseTo(20, within(3.0));
    }

    @Test
    void saysThatTheLastObservationHasNoType() {
        OutlierFindings findings = STRICT.find(airline(10, "LS144"));
        assertThat(Cases.names(findings.outliers())).containsExactly("AO144");
        assertThat(findings.notes())
                .containsExactly("AO 144 cannot be told apart from LS 144 or TC 144 until more observations come in.");
    }

    @Test
    void takesTheDecayOfATemporaryChange() {
        OutlierFindings findings =
                STRICT.withOption(OptionValue.of("delta", "0.4")).find(airline(20, "TC50[0.4]"));
        assertThat(findings.model().orElseThrow().spec()).hasToString(Cases.AIRLINE + " TC50[0.4]");
    }

    @Test
    void searchesAroundGaps() {
        TimeSeries series = Cases.simulate(Cases.AIRLINE_PROCESS, 144, random, 15, "AO40", "LS75");
        double[] values = series.values();
        for (int gap : new int[] {0, 5, 38, 74, 100, 101, 143}) {
            values[gap] = Double.NaN;
        }
        OutlierFindings findings = STRICT.find(Cases.fit(series.withValues(values), Cases.AIRLINE));
        assertThat(Cases.names(findings.outliers())).containsExactly("AO40", "LS76");
        assertThat(findings.adjustedSeries().observedCount()).isEqualTo(137);
    }

    @ParameterizedTest
    @CsvSource({"AO40", "AO40 AO40=1"})
    void leavesOutWhatTheModelAlreadyHas(String own) {
        TimeSeries series = Cases.simulate(Cases.AIRLINE_PROCESS, 144, random, 15, "AO40", "LS75");
        OutlierFindings findings = STRICT.find(Cases.fit(series, Cases.AIRLINE + " " + own));
        assertThat(Cases.names(findings.outliers())).contains("LS75").doesNotContain("AO40");
    }

    @Test
    void seesPastOutliersThatMaskOneAnother() {
        double[] values = Cases.process("(0 0 0)").simulate(100, random);
        for (int t = 3; t < 100; t += 8) {
            values[t] += t % 16 == 3 ? 12 : -12;
        }
        CheckResult result = STRICT.run(Residuals.of(values));
        assertThat(result.statistic().orElseThrow()).isLessThan(4);
        assertThat(result.outliers()).hasSize(13).allMatch(outlier -> outlier.index() % 8 == 3);
    }

    @Test
    void findsASmallOutlierBesideAHugeOne() {
        double[] values = Cases.process("(1 0 0)", 0.7).simulate(100, random);
        values[30] = 1e9;
        values[60] += 12;
        assertThat(Cases.names(
                        STRICT.find(Cases.fit(TimeSeries.of(values), "(1 0 0)")).outliers()))
                .containsExactly("AO31", "AO61");
    }

    @ParameterizedTest
    @CsvSource({"(0 0 0)", "(1 0 0)", "(0 1 1)"})
    void endsOnASeriesThatIsMostlyZeros(String model) {
        double[] values = new double[100];
        values[10] = 3;
        values[40] = 1;
        values[70] = 7;
        CheckContext context = Cases.fit(TimeSeries.of(values), model);
        OutlierFindings findings = OutlierSearch.withDefaults().find(context);
        assertThat(Cases.names(findings.outliers())).containsExactly("AO11", "AO41", "AO71");
        assertThat(findings.adjustedSeries().values()).containsOnly(new double[] {0}, within(1e-9));
        assertThat(findings.model()).isEmpty();
        assertThat(findings.notes()).anyMatch(note -> note.contains("all of the model's errors"));
        assertThat(Influence.withDefaults().run(context).isSkipped()).isTrue();
    }

    @Test
    void stopsAtItsCap() {
        double[] values = new double[60];
        Arrays.setAll(values, t -> t % 2 == 0 ? random.nextGaussian() : Math.pow(-1.5, t / 2));
        OutlierFindings findings =
                OutlierSearch.withDefaults().withCriticalValue(3).find(CheckContext.of(Residuals.of(values)));
        assertThat(findings.outliers()).hasSize(12);
        assertThat(findings.notes()).anyMatch(note -> note.contains("cap of 12"));
    }

    // coef(summary(lm(e ~ I(seq_along(e) == 6))))
    @Test
    void saysWhatResidualsAloneCannotTell() {
        CheckContext context =
                CheckContext.of(Residuals.of(0.3, -1.2, 0.8, 0.1, -0.5, 4.9, -0.7, 1.1, -0.2, 0.6, -0.9, 0.4));
        OutlierFindings findings = STRICT.find(context);
        assertThat(findings.outliers().get(0).tValue()).isCloseTo(6.35144542369, within(1e-9));
        assertThat(findings.model()).isEmpty();
        assertThat(findings.notes().get(0)).contains("not the series");
        assertThat(STRICT.run(context).finding()).contains("in the residuals alone", "position 6");
    }

    @Test
    void keepsTheArmaCoefficientsWithoutAnEstimator() {
        FittedModel before = Cases.driverDeaths().model().orElseThrow();
        OutlierFindings findings =
                OutlierSearch.withDefaults().withCriticalValue(3.5).find(CheckContext.of(before));
        FittedModel after = findings.model().orElseThrow();
        assertThat(after.estimate("ma1")).isEqualTo(before.estimate("ma1"));
        ModelSpec held = after.spec()
                .withFixed("ma1", before.estimate("ma1").orElseThrow())
                .withFixed("sma1", before.estimate("sma1").orElseThrow());
        assertThat(after.estimate("LS1983-02").orElseThrow())
                .isCloseTo(
                        Cases.ESTIMATOR
                                .fit(before.series(), held)
                                .estimate("LS1983-02")
                                .orElseThrow(),
                        within(1e-8));
        assertThat(findings.notes()).anyMatch(note -> note.contains("could not be estimated again"));
    }

    @Test
    void showsItsFindings() {
        CheckContext context = airline(10, "AO40", "LS75");
        CheckResult result = STRICT.run(context);
        assertThat(result.tables()).extracting(Table::id).contains("refit");
        assertThat(result.charts()).extracting(Chart::id).containsExactly("adjusted-series", "outlier-t");
        assertThat(result.charts().get(0).markers()).extracting(Chart.Marker::x).containsExactly(39.0, 74.0);
        assertThat(Influence.withDefaults()
                        .withSearch(STRICT)
                        .run(context)
                        .tables()
                        .get(0)
                        .rows())
                .hasSize(3);
    }

    @Test
    void advisesTheLevelShiftThatAutocorrelationHides() {
        Diagnosis diagnosis = Diagnostics.discover().run(Cases.nile().model().orElseThrow());
        assertThat(diagnosis.advice().get(0).cause()).isEqualTo(Cause.OUTLIER);
        assertThat(diagnosis.advice().get(0).options()).hasValue("--regressors LS29");
    }

    @ParameterizedTest
    @CsvSource({"outlier-types, XX", "outlier-types, ''", "critical-value, 0", "critical-value, 1e999", "delta, 1"})
    void namesABadOption(String name, String value) {
        assertThatThrownBy(() -> STRICT.withOption(OptionValue.of(name, value)))
                .isInstanceOf(ResiduaException.class)
                .hasMessageContaining(name);
    }

    @Test
    void givesTheReasonWhereItCannotSearch() {
        assertThat(STRICT.withTypes(OutlierType.SLS).run(Cases.nile()).finding())
                .contains("period of 2");
        assertThatThrownBy(() -> STRICT.find(CheckContext.of(Residuals.of(1, 2, 4))))
                .isInstanceOf(ResiduaException.class)
                .hasMessageContaining("at least 10");
    }

    private CheckContext airline(double size, String... outliers) {
        return Cases.fit(Cases.simulate(Cases.AIRLINE_PROCESS, 144, random, size, outliers), Cases.AIRLINE);
    }

    @Test
    void findsManyOutliersBesideHeldSeasonsAndReportsTheirJointFit() {
        String[] planted = {"AO500", "LS1200", "TC2100", "AO3300", "LS4400", "TC5000"};
        TimeSeries series = Cases.simulate(Cases.process("(1 0 0)", 0.5), 6000, new SplittableRandom(1), 9, planted)
                .withPeriod(48);

        OutlierFindings findings =
                OutlierSearch.withDefaults().withDelta(0.7).find(Cases.fit(series, "(1 0 0) seasonal"));

        assertThat(Cases.names(findings.outliers())).containsExactly(planted);
        FittedModel joint =
                Cases.ESTIMATOR.fit(series, findings.model().orElseThrow().spec());
        assertThat(findings.model().orElseThrow().logLikelihood()).isCloseTo(joint.logLikelihood(), within(1e-3));
        Coefficient first = joint.coefficient("AO500").orElseThrow();
        assertThat(findings.outliers().get(0).tValue())
                .isCloseTo(first.estimate() / first.standardError().orElseThrow(), withinPercentage(1));
    }

    /** There are enough columns for the search to hold them, but their cycle turns less than twice. */
    @Test
    void aShiftBesideALongSlowCycleHasTheTValueOfTheJointFit() {
        double[] values = new double[3000];
        Arrays.setAll(values, t -> random.nextGaussian() + (t >= 1100 ? 1.5 : 0));
        FittedModel model = Cases.ESTIMATOR.fit(
                TimeSeries.of(values), ModelSpec.arima(0, 0, 0).plus(new SlowWaves()));

        List<Outlier> found = STRICT.withTypes(OutlierType.LS)
                .find(CheckContext.of(model, Cases.ESTIMATOR))
                .outliers();

        assertThat(found).hasSize(1);
        Regressor shift = Regressor.outlier(OutlierType.LS, "" + (found.get(0).index() + 1));
        Coefficient joint = Cases.ESTIMATOR
                .fit(model.series(), model.spec().plus(shift))
                .coefficient(shift.name())
                .orElseThrow();
        assertThat(found.get(0).tValue())
                .isCloseTo(joint.estimate() / joint.standardError().orElseThrow(), withinPercentage(2));
    }

    /** The first 29 harmonics of a cycle of 1,700 observations. */
    private static final class SlowWaves extends Regressor {
        SlowWaves() {
            super("waves", "29");
        }

        @Override
        public List<String> coefficientNames(TimeSeries series) {
            return IntStream.range(0, 58).mapToObj(j -> name() + "." + j).toList();
        }

        @Override
        public double[][] columns(TimeSeries series, int length, ArimaProcess process) {
            double[][] columns = new double[58][length];
            for (int j = 0; j < columns.length; j++) {
                int harmonic = j / 2 + 1;
                double phase = j % 2 * Math.PI / 2;
                Arrays.setAll(columns[j], t -> Math.cos(2 * Math.PI * harmonic * t / 1700 + phase));
            }
            return columns;
        }
    }
}
