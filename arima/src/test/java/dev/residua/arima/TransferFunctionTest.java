package dev.residua.arima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.Coefficient;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Response;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

/** The figures from R are those of optim on the likelihood that arima gives the series less the effect, and of its Hessian. */
class TransferFunctionTest {
    private static final ArimaEstimator ESTIMATOR = new ArimaEstimator();
    private static final String ADS = "transfer[ads:2]";
    private static final String MODEL = "(1 0 0) " + ADS;

    @Test
    void aGradualStepAgreesWithR() {
        FittedModel model = fit(Data.example("uk-driver-deaths"), "(0 1 1)(0 1 1) log transfer[LS1983-02]");
        assertThat(model.logLikelihood()).isCloseTo(197.70612, within(1e-4));
        assertCoefficient(model, "ma1", -0.690826, 0.071992);
        assertCoefficient(model, "transfer[LS1983-02:0].lag0", -0.296794, 0.070542);
        assertCoefficient(model, "transfer[LS1983-02:0].decay", -0.297921, 0.242421);
        assertCoefficient(model, "transfer[LS1983-02:0].long-run", -0.228669, 0.054268);
        Response response = Response.in(model).get(0);
        assertThat(response.lower(0.95).orElseThrow()).isCloseTo(-0.361920, within(5e-4));
        assertThat(response.upper(0.95).orElseThrow()).isCloseTo(-0.130631, within(5e-4));
    }

    @Test
    void aColumnWithAnUnknownPastAgreesWithR() {
        double[] spots = Arrays.copyOf(Data.example("sunspots").values(), 98);
        double[] values = Arrays.copyOf(Data.example("nile").values(), 98);
        double effect = 0;
        for (int t = 2; t < values.length; t++) {
            effect = 0.6 * effect + 5 * spots[t - 2];
            values[t] += effect;
        }
        FittedModel model = fit(TimeSeries.of(values).withCovariate("u", spots), "(1 0 0) transfer[u:2..3]");
        assertThat(model.effectiveObservations()).isEqualTo(95);
        assertThat(model.logLikelihood()).isCloseTo(-604.18382, within(1e-4));
        assertCoefficient(model, "mean", 1030.411, 56.165);
        assertCoefficient(model, "transfer[u:2..3].lag2", 3.559481, 0.833212);
        assertCoefficient(model, "transfer[u:2..3].lag3", 1.833234, 1.331741);
        assertCoefficient(model, "transfer[u:2..3].decay", 0.458505, 0.106922);
    }

    @Test
    void twoColumnsEachHaveTheirOwnDecay() {
        for (double second : new double[] {0.3, 0.8}) {
            SplittableRandom random = new SplittableRandom(1);
            double[] tv = new double[200];
            double[] radio = new double[200];
            double[] values = new double[200];
            double[] effects = {3, -2};
            for (int t = 0; t < values.length; t++) {
                tv[t] = random.nextGaussian();
                radio[t] = random.nextGaussian();
                effects[0] = 0.8 * effects[0] + 2 * tv[t];
                effects[1] = second * effects[1] + 3 * radio[t];
                values[t] = effects[0] + effects[1] + random.nextGaussian();
            }
            TimeSeries series = TimeSeries.of(values).withCovariate("tv", tv).withCovariate("radio", radio);
            FittedModel model = fit(series, "(0 0 0) transfer[tv:0] transfer[radio:0]");
            assertEstimates(model, "transfer[tv:0].", List.of("decay"), 0.03, 0.8);
            assertEstimates(model, "transfer[radio:0].", List.of("decay"), 0.07, second);
            assertThat(Response.in(model)).allMatch(each -> each.lower(0.95).isPresent());
            FittedModel held = fit(series, "(0 0 0) transfer[tv:0] transfer[radio:0] transfer[radio:0].decay=0.5");
            assertThat(held.logLikelihood()).isLessThan(model.logLikelihood());
        }
    }

    @Test
    void theSalesSeriesHasBoxAndJenkinsModel() {
        FittedModel model = fit(textbook("bjsales", 0), "(0 1 1) drift transfer[x:3]");
        assertEstimates(model, "transfer[x:3].", List.of("lag3"), 0.01, 4.70);
        assertEstimates(model, "transfer[x:3].", List.of("decay"), 0.002, 0.727);
        FittedModel allRows = fit(textbook("bjsales", 3), "(0 1 1) drift transfer[x:3] transfer[x:3].start=0");
        assertThat(allRows.sigma2()).isCloseTo(0.0561, within(1e-4));
    }

    @Test
    void theGasFurnaceHasBoxAndJenkinsModel() {
        String gas = "transfer[x:3..5]";
        FittedModel model = fit(textbook("furnace", 0), "(2 0 0) " + gas);
        assertEstimates(model, "", List.of("ar1", "ar2"), 0.002, 1.528, -0.629);
        assertEstimates(
                model, gas + ".", List.of("lag3", "lag4", "lag5", "decay"), 0.002, -0.531, -0.380, -0.518, 0.549);
        assertThat(Response.in(model).get(0).longRun().estimate()).isCloseTo(-3.17, within(0.005));
        FittedModel allRows = fit(textbook("furnace", 5), "(2 0 0) " + gas + " " + gas + ".start=0");
        assertThat(allRows.sigma2()).isCloseTo(0.0562, within(1e-4));
    }

    @Test
    void airMilesRecoverAtCryerAndChansRate() {
        FittedModel model = fit(
                Data.restricted("textbook/airmiles911"),
                "(0 1 1)(0 1 1) log AO1996-12 AO1997-01 AO2002-12 AO2001-09 transfer[TC2001-09]");
        assertEstimates(model, "transfer[TC2001-09:0].", List.of("decay"), 0.001, 0.814);
    }

    @Test
    void aHeldDecayGivesTheTemporaryChangeOfThatRate() {
        TimeSeries nile = Data.example("nile");
        FittedModel held = fit(nile, "(1 0 0) transfer[TC29] transfer[TC29:0].decay=0.8");
        assertThat(held.logLikelihood())
                .isCloseTo(fit(nile, "(1 0 0) TC29[0.8]").logLikelihood(), within(1e-8));
        assertThat(held.parameterCount()).isEqualTo(4);
    }

    @Test
    void theDecayDoesNotDependOnTheUnitsOrLevelOfTheColumn() {
        TimeSeries series = sales(120, new SplittableRandom(1));
        double[] moved = Arrays.stream(series.covariate("ads").orElseThrow())
                .map(value -> 1e3 * value + 1e7)
                .toArray();
        assertThat(decay(fit(series.withCovariate("ads", moved), MODEL)))
                .isCloseTo(decay(fit(series, MODEL)), within(1e-4));
    }

    /** Calibration refits in this way, from the model that the series was drawn from. */
    @Test
    void refitsEstimateTheDecayAgainAndTheIntervalsCover() {
        RandomGenerator random = new SplittableRandom(2);
        FittedModel truth = fit(sales(120, random), MODEL);
        double longRun = Response.in(truth).get(0).longRun().estimate();
        int replicates = 400;
        int covered = 0;
        double squares = 0;
        for (int i = 0; i < replicates; i++) {
            FittedModel refit = ESTIMATOR.refit(truth.series().withValues(truth.simulate(random)), truth.spec(), truth);
            Response response = Response.in(refit).get(0);
            covered += response.lower(0.9).orElseThrow() < longRun
                            && longRun < response.upper(0.9).orElseThrow()
                    ? 1
                    : 0;
            squares += Math.pow(response.decay() - decay(truth), 2);
        }
        double error =
                truth.coefficient(ADS + ".decay").orElseThrow().standardError().orElseThrow();
        assertThat(Math.sqrt(squares / replicates)).isCloseTo(error, within(0.15 * error));
        assertThat(covered / (double) replicates).isCloseTo(0.9, within(3 * Math.sqrt(0.09 / replicates)));
    }

    @Test
    void forecastsFollowTheRecursionAndAskOnlyForWhatTheyNeed() {
        TimeSeries series = sales(120, new SplittableRandom(3));
        FittedModel model = fit(series, "(0 0 0) " + ADS);
        double[] ads = series.covariate("ads").orElseThrow();
        double effect = model.effectOf(model.spec().regressors().get(0))[119];
        for (int step = 1; step <= 2; step++) {
            effect = decay(model) * effect + model.estimate(ADS + ".lag2").orElseThrow() * ads[117 + step];
            assertThat(model.forecast(2).point(step))
                    .isCloseTo(model.estimate("mean").orElseThrow() + effect, within(1e-9));
        }
        assertThatThrownBy(() -> model.forecast(3).point(3))
                .isInstanceOf(ResiduaException.class)
                .hasMessageContaining("'ads' at position 121 to forecast position 123");
    }

    @Test
    void theEffectGoesOnUnbrokenInALaterWindow() {
        TimeSeries series = sales(120, new SplittableRandom(4)).withTimeline(Timeline.monthly(2000, 1));
        FittedModel model = fit(series, "(0 0 0) " + ADS + " transfer[TC70]");
        FittedModel later = model.applyTo(series.slice(60, 120));
        assertThat(later.spec().toString()).contains("transfer[TC2005-10:0]");
        assertThat(Arrays.copyOfRange(later.regressionErrors(), 2, 60))
                .containsExactly(Arrays.copyOfRange(model.regressionErrors(), 62, 120), within(1e-9));
    }

    @Test
    void aHoleInTheColumnCostsTheObservationThatNeedsIt() {
        TimeSeries series = sales(120, new SplittableRandom(5));
        double[] ads = series.covariate("ads").orElseThrow();
        ads[50] = Double.NaN;
        FittedModel model = fit(series.withCovariate("ads", ads), MODEL);
        assertThat(model.series().asRecorded().values()).containsExactly(series.values());
        assertThat(model.series().value(52)).isNaN();
        assertThat(model.effectiveObservations()).isEqualTo(117);
        assertThat(model.warnings()).anyMatch(warning -> warning.contains("interpolation"));
    }

    @Test
    void aDecayThatMayBeOneLeavesTheLongRunUnbounded() {
        FittedModel model = fit(Data.example("nile"), "(0 0 0) transfer[TC29]");
        assertThat(Response.in(model).get(0).upper(0.95)).isEmpty();
        assertThat(model.warnings()).anyMatch(warning -> warning.contains("does not die away"));
    }

    @Test
    void whatCannotBeEstimatedIsRefused() {
        TimeSeries nile = Data.example("nile");
        assertThatThrownBy(() -> fit(nile, "(0 0 0) transfer[TC100]"))
                .hasMessageContaining("nothing was observed after");
        assertThatThrownBy(() -> fit(nile, "(0 0 0) transfer[TC29] transfer[TC29:0].decay=1"))
                .hasMessageContaining("between -1 and 1");
        assertThatThrownBy(() -> fit(nile, MODEL)).hasMessageContaining("which the series lacks");
        assertThatThrownBy(() -> fit(nile.withCovariate("ads[tv]", nile.values()), MODEL))
                .hasMessageContaining("holds categories");
    }

    /** The effect has been running long before the first observation. */
    private static TimeSeries sales(int n, RandomGenerator random) {
        double[] ads = new double[n + 50];
        double[] values = new double[ads.length];
        double effect = 0;
        for (int t = 2; t < ads.length; t++) {
            ads[t] = 5 + random.nextGaussian();
            effect = 0.7 * effect + 2 * ads[t - 2];
            values[t] = effect + random.nextGaussian();
        }
        return TimeSeries.of(values).withCovariate("ads", ads).slice(50, ads.length);
    }

    /** R's σ² is over all rows, with the column taken at its first value for so many steps before them. */
    private static TimeSeries textbook(String name, int earlier) {
        List<String[]> rows = Data.rows(Data.shared("data/restricted/textbook/" + name + ".csv"));
        double[] column = new double[earlier + rows.size()];
        Arrays.setAll(column, t -> Double.parseDouble(rows.get(Math.max(0, t - earlier))[1]));
        return TimeSeries.of(rows.stream()
                        .mapToDouble(row -> Double.parseDouble(row[0]))
                        .toArray())
                .withLeadingGaps(earlier)
                .withCovariate("x", column);
    }

    private static FittedModel fit(TimeSeries series, String model) {
        return ESTIMATOR.fit(series, ModelSpec.parse(model));
    }

    private static double decay(FittedModel model) {
        return Response.in(model).get(0).decay();
    }

    private static void assertCoefficient(FittedModel model, String name, double estimate, double error) {
        Coefficient coefficient = model.coefficient(name).orElseThrow();
        assertThat(coefficient.estimate()).as(name).isCloseTo(estimate, within(0.005 * error));
        assertThat(coefficient.standardError().orElseThrow()).as(name).isCloseTo(error, within(0.005 * error));
    }

    private static void assertEstimates(
            FittedModel model, String prefix, List<String> names, double tolerance, double... expected) {
        assertThat(names.stream()
                        .mapToDouble(name -> model.estimate(prefix + name).orElseThrow())
                        .toArray())
                .containsExactly(expected, within(tolerance));
    }
}
