package dev.residua.bounds;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Stage;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Forecast;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Is the series a share or a percentage whose upper limit matters?
 *
 * <p>Values from 0 to 1, or from 0 to 100, that pass the middle of that range are candidates. One simple model is fitted to the plain
 * values, their logs and their logits. The statistic is twice the logit's lead in log-likelihood over the better of the other two, and
 * the p-value is at most exp(−lead). Where the values carry % signs, or are named as percentages, the check also objects if the model's
 * 95% interval passes 100 within two cycles, or ten steps. That is wrong beyond doubt, so the p-value is then 0.
 *
 * @since 1.2.0
 */
public final class BoundedRange implements DiagnosticCheck {
    private static final double COVERAGE = 0.95;
    private static final double LENIENT = 0.05;
    private static final double LEAST_RATIO_OF_ROOM = 1.5;
    private static final int FEWEST_STEPS_AHEAD = 10;
    private static final int MOST_STEPS_AHEAD = 365;
    private static final Pattern NAMED_AS_PERCENTAGES =
            Pattern.compile("(?is).*(%|percent(?!ile)|per cent|(?<![a-z])pct).*");

    private static final CheckInfo INFO = Family.describe("bounded-range", "Shares and percentages")
            .nullHypothesis("No upper limit holds the series back.")
            .explanation(
                    "A share slows down and steadies as it nears 100%, while an ordinary model carries its trend past"
                            + " the limit. The remedy models the logits, so that forecasts and intervals stay within the range."
                            + " For other limits than 1 and 100, state them, as in --transform logit[0..250].")
            .citation("Hyndman and Athanasopoulos, Forecasting: Principles and Practice, on forecasts within limits")
            .needs(InputLevel.REFITTABLE)
            .minimumResiduals(8)
            .build();

    /** Creates the check. */
    public BoundedRange() {}

    /** Returns the check. It has no options. */
    public static BoundedRange withDefaults() {
        return new BoundedRange();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        FittedModel model = Family.model(context);
        TimeSeries series = model.series();
        ModelSpec spec = model.spec();
        if (spec.transform().isLogit() || spec.shocks() == Shocks.COUNTS || spec.isRunningTotal()) {
            return CheckResult.skipped("The model already keeps its forecasts within limits.");
        }
        DoubleSummaryStatistics range = Arrays.stream(Family.observed(series)).summaryStatistics();
        double upper = series.isPercentages() || range.getMax() > 1 ? 100 : 1;
        // Values below 1 that are named as percentages may be shares, or rates of less than 1%.
        boolean isKnown = series.isPercentages()
                || (upper > 1 && NAMED_AS_PERCENTAGES.matcher(series.name()).matches());
        if (range.getMin() < 0
                || range.getMax() > upper
                || range.getMax() <= upper / 2
                || LowCounts.areLow(Family.observed(series))) {
            return CheckResult.skipped("The values do not come near an upper limit of 1 or 100.");
        }
        Transform logit = Transform.logit(0, upper);
        double lead = nearsLimit(series, upper) ? lead(context, logit) : 0;
        double pValue = Math.min(1, Math.exp(-lead));
        OptionalInt passes = isKnown ? firstStepBeyond(model, upper) : OptionalInt.empty();
        if (passes.isEmpty() && !(pValue <= (isKnown ? LENIENT : Family.STRONG))) {
            return CheckResult.skipped("The values lie from 0 to " + Numbers.format(upper)
                    + ", but there is no sign that the upper limit affects the model.");
        }
        String within = "The values lie from 0 to " + Numbers.format(upper);
        return CheckResult.builder(
                        passes.isPresent()
                                ? within + " by nature, but the model's 95% interval goes beyond that limit."
                                : within + ", and vary less near those limits. A model of their logits fits better, by "
                                        + Numbers.fixed(2 * lead, 1) + " points on a scale like AIC.")
                .statistic(2 * lead)
                .pValue(passes.isPresent() ? 0 : pValue)
                .value("upperLimit", upper)
                .chart(chart(model, upper))
                .remedy(Remedy.of(
                                "bounded-range",
                                Stage.VALUES,
                                "The values are shares. Model them on the logit scale, so that forecasts and intervals"
                                        + " stay from 0 to " + Numbers.format(upper) + ".")
                        .withModel(spec.withTransform(logit)))
                .build();
    }

    /** One slump would favour any scale that shrinks it, so the bulk of the values must differ in the room that they have left. */
    private static boolean nearsLimit(TimeSeries series, double upper) {
        double[] sorted = Arrays.stream(Family.observed(series)).sorted().toArray();
        int tenth = sorted.length / 10;
        return upper - sorted[tenth] >= LEAST_RATIO_OF_ROOM * (upper - sorted[sorted.length - 1 - tenth]);
    }

    /** The model at hand may suit its own scale, or be a mere mean, so the scales are compared under a neutral one. */
    private static double lead(CheckContext context, Transform logit) {
        FittedModel model = Family.model(context);
        TimeSeries series = model.series();
        ModelSpec trend = ModelSpec.arima(0, 1, 1).withDrift(true);
        ModelSpec neutral =
                series.period() > 1 && series.period() <= 12 && series.observedCount() >= 3 * series.period() + 4
                        ? trend.plus(Regressor.seasonal())
                        : trend;
        ToDoubleFunction<Transform> likelihood = transform -> {
            try {
                return context.estimator()
                        .orElseThrow()
                        .fit(series, neutral.withTransform(transform))
                        .adjustedLogLikelihood();
            } catch (ResiduaException doesNotSuit) {
                return Double.NEGATIVE_INFINITY;
            }
        };
        return likelihood.applyAsDouble(logit)
                - Math.max(likelihood.applyAsDouble(Transform.none()), likelihood.applyAsDouble(Transform.log()));
    }

    private static OptionalInt firstStepBeyond(FittedModel model, double upper) {
        return outlook(model).stream()
                .flatMapToInt(ahead ->
                        IntStream.rangeClosed(1, ahead.horizon()).filter(step -> ahead.upper(step, COVERAGE) > upper))
                .findFirst();
    }

    /** Regressors may have no future to forecast with. */
    private static Optional<Forecast> outlook(FittedModel model) {
        try {
            int steps = Math.min(
                    MOST_STEPS_AHEAD,
                    Math.max(FEWEST_STEPS_AHEAD, 2 * model.series().period()));
            return Optional.of(model.forecast(steps));
        } catch (ResiduaException noFuture) {
            return Optional.empty();
        }
    }

    private static Chart chart(FittedModel model, double upper) {
        TimeSeries series = model.series();
        int n = series.length();
        Optional<Forecast> outlook = outlook(model);
        int steps = outlook.map(Forecast::horizon).orElse(0);
        Chart.Builder chart = Chart.builder("bounded-range", "Forecasts and the upper limit")
                .guide("The forecasts and their interval should stay below the dashed line.")
                .overTime(series.name());
        outlook.ifPresent(ahead -> chart.layer(Layer.band(
                        "95% interval",
                        Layer.sequence(n, steps),
                        bySteps(steps, step -> ahead.lower(step, COVERAGE)),
                        bySteps(steps, step -> ahead.upper(step, COVERAGE))))
                .layer(Layer.line("Forecast", Layer.sequence(n, steps), bySteps(steps, ahead::point))));
        return chart.layer(Layer.line("Observed", Layer.sequence(0, n), series.values()))
                .layer(Layer.reference("Limit", new double[] {0, n + steps - 1}, new double[] {upper, upper}))
                .build();
    }

    private static double[] bySteps(int steps, IntToDoubleFunction value) {
        return IntStream.rangeClosed(1, steps)
                .mapToDouble(value)
                .map(each -> Double.isFinite(each) ? each : Double.NaN)
                .toArray();
    }
}
