package dev.residua.structure;

import dev.residua.core.check.Cause;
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
import dev.residua.core.math.Tails;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Lag;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import dev.residua.structure.lags.Correlogram;
import dev.residua.structure.lags.Correlogram.Link;
import dev.residua.structure.lags.LagSearch;
import dev.residua.structure.scores.Linearised;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tests the residuals against each of the user's regressors, prewhitened by its own autoregression, at lags up to a quarter of
 * the length. Each lag gets a t test beside the model's own coefficients, and the p-value is Bonferroni's, with more weight on
 * the short lags. Leads are tested only if the residuals are white. The remedy is the best few lags, or a transfer function.
 *
 * @since 1.1
 */
public final class RegressorLags implements DiagnosticCheck {
    private static final CheckInfo INFO = Family.check("regressor-lags", "Leads and lags of the regressors")
            .nullHypothesis("The regressors act only at the lags that the model has.")
            .explanation("Advertising, prices and rain often act with a delay. This check takes the unexpected changes"
                    + " in each of your regressors, meaning those that its own past does not predict, and correlates"
                    + " them with the residuals at each lag. Add a lag that matters as lag[COLUMN:STEPS], and an"
                    + " effect that fades as transfer[COLUMN:DELAY]. If a later value of the regressor matters, then"
                    + " either the dates are misaligned or the regressor reacts to the series.")
            .citation("Box and Jenkins (1976)")
            .needs(InputLevel.MODEL)
            .weight(3)
            .build();

    private static final String CAUSE = "regressor-timing";

    /** The level at which Ljung and Box's test decides whether the residuals are white. */
    private static final double WHITENESS_LEVEL = 0.05;

    /** The p-value errs on the large side, so lags are searched for up to this multiple of α. */
    private static final double WORTH_A_SEARCH = 3;

    /** Creates the check. */
    public RegressorLags() {}

    /** Returns the check. It has no options. */
    public static RegressorLags withDefaults() {
        return new RegressorLags();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public double discrepancy(CheckContext context) {
        return strongest(context, columns(context))
                .map(link -> -Math.log(Math.max(Double.MIN_NORMAL, link.pValue())))
                .orElse(Double.NaN);
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        List<String> columns = columns(context);
        if (columns.isEmpty()) {
            return CheckResult.skipped("Needs a column of your own among the regressors.");
        }
        return strongest(context, columns)
                .map(link -> report(context, link, columns.size()))
                .orElseGet(Family::nothingLeft);
    }

    private static List<String> columns(CheckContext context) {
        FittedModel fitted = context.model().orElseThrow();
        return fitted.spec().regressors().stream()
                .flatMap(regressor -> sources(regressor, fitted.series()))
                .filter(fitted.series().covariateNames()::contains)
                .distinct()
                .toList();
    }

    /** The further lags of a lagged column count from the column itself. */
    private static Stream<String> sources(Regressor regressor, TimeSeries series) {
        return Lag.in(regressor)
                .map(Lag::column)
                .filter(series.covariateNames()::contains)
                .map(Stream::of)
                .orElseGet(regressor.covariates()::stream);
    }

    private static Optional<Link> strongest(CheckContext context, List<String> columns) {
        if (columns.isEmpty() || !Linearised.of(context).remainder().isTestable()) {
            return Optional.empty();
        }
        boolean isWhite = isWhite(context);
        return columns.stream()
                .map(column -> new Correlogram(context, column).strongest(isWhite))
                .min(Link.STRONGEST_FIRST);
    }

    /** Errors that are correlated over time smear a link at one lag over the leads and lags around it. */
    private static boolean isWhite(CheckContext context) {
        int n = context.n();
        int lags = context.defaultLags();
        double[] correlations = context.autocorrelations(lags);
        double q = 0;
        for (int lag = 1; lag <= lags; lag++) {
            q += n * (n + 2.0) * correlations[lag] * correlations[lag] / (n - lag);
        }
        return Tails.chiSquared(q, Math.max(1, lags - context.residuals().fittedParameters())) > WHITENESS_LEVEL;
    }

    private static CheckResult report(CheckContext context, Link link, int columns) {
        double pValue = Math.min(1, columns * link.pValue());
        String caveat = isWhite(context)
                ? ""
                : " The residuals are still autocorrelated, so this does not show which" + " of the two moves first.";
        return CheckResult.builder("The residuals are most strongly correlated with unexpected changes in "
                        + describe(link) + ", with t = "
                        + Numbers.fixed(link.t(), 1) + "." + caveat)
                .statistic(link.t())
                .pValue(pValue)
                .value("lag", link.steps())
                .chart(chart(link.source(), context.n()))
                .remedy(remedy(context, link, (int) Math.ceil(columns / link.share()), pValue))
                .build();
    }

    private static String describe(Link link) {
        int distance = Math.abs(link.steps());
        String column = link.source().column();
        if (link.isFaded() || distance == 0) {
            return column + (link.isFaded() ? " over the last few steps" : " at the same time");
        }
        return column + " " + distance + (distance == 1 ? " step" : " steps")
                + (link.steps() < 0 ? " later" : " earlier");
    }

    private static Chart chart(Correlogram correlogram, int n) {
        int[] steps = correlogram.steps();
        double[] x = Arrays.stream(steps).asDoubleStream().toArray();
        double limit = Tails.normalQuantile(0.975) / Math.sqrt(n);
        return Chart.builder(
                        "regressor-lags",
                        "Correlations of the residuals with unexpected changes in " + correlogram.column())
                .guide("If no lag is missing, about one bar in 20 leaves the band, and none by far.")
                .axes("Lag; negative is a lead", "Correlation")
                .layer(Layer.band(
                        "95% band",
                        x,
                        Arrays.stream(x).map(any -> -limit).toArray(),
                        Arrays.stream(x).map(any -> limit).toArray()))
                .layer(Layer.bars(
                        "Correlation",
                        x,
                        Arrays.stream(steps)
                                .mapToDouble(correlogram::correlation)
                                .toArray()))
                .build();
    }

    private static Remedy remedy(CheckContext context, Link link, int candidates, double pValue) {
        if (link.steps() < 0) {
            return Remedy.of(
                            CAUSE,
                            Stage.REGRESSION,
                            "The series predicts the value of " + describe(link)
                                    + ". Check that their dates line up. If they do, the regressor reacts to the"
                                    + " series, or both react to something else. That needs a vector autoregression,"
                                    + " which Residua does not fit.")
                    .withGain(link.gain(), 1, candidates);
        }
        FittedModel model = context.model().orElseThrow();
        String column = link.source().column();
        boolean isWhite = isWhite(context);
        Optional<LagSearch.Found> found = context.estimator()
                .filter(any -> pValue <= WORTH_A_SEARCH * context.alpha())
                .flatMap(estimator -> LagSearch.around(link.steps(), column, model, estimator, isWhite))
                .filter(LagSearch.Found::isBetter);
        if (found.isPresent()) {
            // One search found all the coefficients, so they share its price.
            int parameters = Math.max(1, found.get().parameters());
            return change(model.spec(), found.get().spec(), column)
                    .withGain(found.get().gain(), parameters, (int) Math.round(Math.pow(candidates, 1.0 / parameters)));
        }
        if (!isWhite) {
            return Remedy.of(
                    Cause.ARMA_TERM,
                    "Add AR or MA terms first: the residuals are autocorrelated, which can look like a delayed effect"
                            + " of " + column + ".");
        }
        return change(model.spec(), LagSearch.withOneMore(link.steps(), column, model), column)
                .withGain(link.gain(), 1, candidates);
    }

    private static Remedy change(ModelSpec before, ModelSpec after, String column) {
        List<Regressor> added = onlyIn(after, before);
        List<Regressor> dropped = onlyIn(before, after);
        if (added.isEmpty()) {
            return Remedy.of(CAUSE, Stage.REGRESSION, "Drop " + listed(dropped) + ": the other lags do better alone.")
                    .withModel(after);
        }
        String action =
                dropped.isEmpty() ? "Add " + listed(added) : "Use " + listed(added) + " in place of " + listed(dropped);
        String reason = added.get(0).kind() == Regressor.Kind.TRANSFER
                ? "a change in " + column + " is followed by a change in the series that fades step by step."
                : "the series is related to " + column + " at lags that the model lacks.";
        return Remedy.of(CAUSE, Stage.REGRESSION, action + ": " + reason).withModel(after);
    }

    private static List<Regressor> onlyIn(ModelSpec spec, ModelSpec other) {
        return spec.regressors().stream()
                .filter(each -> !other.regressors().contains(each))
                .toList();
    }

    private static String listed(List<Regressor> regressors) {
        return regressors.stream().map(Regressor::name).collect(Collectors.joining(" and "));
    }
}
