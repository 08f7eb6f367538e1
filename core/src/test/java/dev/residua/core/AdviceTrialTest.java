package dev.residua.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.check.Cause;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Residuals;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** How one remedy is turned into options, and tried before it is offered. */
class AdviceTrialTest {
    private static final Remedy SHORTEN = Remedy.of(Cause.OTHER, "Shorten.").withStart(300);
    private static final ModelEstimator COMPACT = new CompactEstimator();

    private static Diagnostics proposing(Remedy remedy) {
        return Diagnostics.of(Checks.fixed("check", Role.DEPENDENCE, 1e-9, remedy))
                .withReplicates(0);
    }

    private static Advice tried(Remedy remedy, ModelEstimator estimator, TimeSeries series, ModelSpec spec) {
        return proposing(remedy)
                .withEstimator(estimator)
                .run(series, spec)
                .advice()
                .get(0);
    }

    /** Returns 300 values of an AR(1) with −0.7, then 240 with 0.7, and then the 60 that will be withheld. */
    private static TimeSeries changing(double latest) {
        return TimeSeries.of(IntStream.range(0, 3)
                .mapToObj(part -> Checks.autoregression(
                        new int[] {300, 240, 60}[part], part, new double[] {-0.7, 0.7, latest}[part]))
                .flatMapToDouble(part -> Arrays.stream(part.values()))
                .toArray());
    }

    @Test
    void onlyTheWithheldValuesJudgeAShorterSpan() {
        Advice advice = tried(SHORTEN, Checks.YULE_WALKER, changing(0), Checks.ar(1));
        assertThat(advice.span()).isEmpty();
        assertThat(advice.text()).contains("forecast the last 60 values no better");
    }

    @Test
    void anOutlierAmongTheWithheldValuesDoesNotPreventTheTest() {
        ModelEstimator needsItsDate =
                (series, spec) -> series.length() < 541 && !spec.regressors().isEmpty()
                        ? Checks.raise(new ResiduaException("no such date"))
                        : COMPACT.fit(series, spec);
        assertThat(tried(SHORTEN, needsItsDate, changing(0.7), ModelSpec.parse("(1 0 0) AO541"))
                        .span())
                .isPresent();
    }

    @Test
    void aShorterSpanThatCannotBeTestedIsNotOffered() {
        ModelEstimator needsThreeHundred = (series, spec) -> series.length() < 300
                ? Checks.raise(new ResiduaException("too short"))
                : Checks.YULE_WALKER.fit(series, spec);
        Advice advice = tried(SHORTEN, needsThreeHundred, changing(0.7), Checks.ar(1));
        assertThat(advice.span()).isEmpty();
        assertThat(advice.text()).contains("could not test whether");
    }

    private static Advice untried(Remedy remedy, TimeSeries series, String spec) {
        FittedModel model = COMPACT.fit(series, ModelSpec.parse(spec));
        return proposing(remedy).run(model).advice().get(0);
    }

    /** The span starts in 2025-01. */
    @Test
    void aShorterSpanKeepsOnlyTheDatedEventsWellInsideIt() {
        TimeSeries dated = changing(0.7).withTimeline(Timeline.monthly(2000, 1));
        assertThat(untried(SHORTEN, dated, "(0 0 0) AO2010-01 LS2025-02 AO2025-03")
                        .model())
                .hasValue(ModelSpec.parse("(0 0 0) AO2025-03"));
        assertThat(untried(SHORTEN, changing(0.7), "(0 0 0) AO400").model()).hasValue(ModelSpec.parse("(0 0 0)"));
    }

    @Test
    void aStartAfterTheSeriesIsNotOffered() {
        assertThat(untried(SHORTEN.withStart(600), changing(0.7), "(0 0 0)").options())
                .isEmpty();
    }

    @Test
    void withoutAModelTheOptionsStateTheWholeOfTheNewOne() {
        Remedy remedy = Remedy.of(Cause.ARMA_TERM, "Add it.").withModel(Checks.ar(2));
        assertThat(proposing(remedy)
                        .run(Residuals.of(changing(0)))
                        .advice()
                        .get(0)
                        .options())
                .hasValueSatisfying(options -> assertThat(options).contains("--order 2,0,0"));
    }

    @Test
    void aRemedyThatFitsWorseLeavesTheFaultAtItsStatedSize() {
        Remedy remedy =
                Remedy.of(Cause.ARMA_TERM, "Drop it.").withGain(30, 1, 1).withModel(Checks.ar(0));
        Gain gain = tried(remedy, Checks.YULE_WALKER, Checks.autoregression(300, 1, 0.6), Checks.ar(1))
                .gain()
                .orElseThrow();
        assertThat(gain.errorReduction().orElseThrow()).isCloseTo(1 - Math.exp(-30.0 / 300), within(1e-12));
    }

    /** A thrice summed noise needs three differences, with which the slope of the forecasts would grow without end. */
    @Test
    void adviceThatImproveWouldNotFollowSaysSo() {
        double[] values = Checks.autoregression(100, 1).values();
        for (int sums = 0; sums < 3; sums++) {
            Arrays.parallelPrefix(values, Double::sum);
        }
        Remedy remedy = Remedy.of(Cause.DIFFERENCING, "Difference again.").withModel(ModelSpec.parse("(0 3 0)"));
        Advice advice = tried(remedy, COMPACT, TimeSeries.of(values), ModelSpec.parse("(0 2 0)"));
        assertThat(advice.options()).hasValue("--order 0,3,0");
        assertThat(advice.text()).contains("The automatic search avoids this change");
    }

    /** A climb from the present estimates can end elsewhere than the user's own command, and so quote another gain. */
    @Test
    void aQuickModelIsFittedAfresh() {
        ModelEstimator neverClimbs = new ModelEstimator() {
            @Override
            public FittedModel fit(TimeSeries series, ModelSpec spec) {
                return Checks.YULE_WALKER.fit(series, spec);
            }

            @Override
            public FittedModel refit(TimeSeries series, ModelSpec spec, FittedModel start) {
                throw new ResiduaException("no climbing");
            }
        };
        Remedy remedy = Remedy.of(Cause.ARMA_TERM, "Add it.").withModel(Checks.ar(1));
        assertThat(tried(remedy, neverClimbs, Checks.autoregression(300, 1, 0.6), Checks.ar(0))
                        .gain())
                .hasValueSatisfying(gain -> assertThat(gain.isNegligible()).isFalse());
    }
}
