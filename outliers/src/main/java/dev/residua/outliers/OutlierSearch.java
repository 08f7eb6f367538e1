package dev.residua.outliers;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.OptionValue;
import dev.residua.core.check.Outlier;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.OutlierType;
import dev.residua.core.series.TimeSeries;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Tsay's (1988) iterative search for outliers, level shifts and temporary changes. Immutable.
 *
 * <p>With W the model's exact whitening filter, e the residuals and x an outlier's effect on the series, its t is
 * (Wx)′e / (σ‖MWx‖), where M removes the other regressors. The search adds the strongest outlier and refits until none
 * is left, looks again at each one's type and date, and drops those that the joint fit does not support.
 *
 * <p>The statistic is the largest |t| before any outlier is added. Beside AR terms without differencing, the likeliest
 * level shift is also tried with a refit, since such terms absorb it.
 *
 * @since 1.0
 */
public final class OutlierSearch implements DiagnosticCheck {
    /** A remedy for a candidate that fell short costs a refit, and is shown only if the check objects. */
    private static final double WORTH_A_REMEDY = 0.25;

    private static final CheckInfo INFO = SearchOptions.declare(
                    CheckInfo.builder("outlier-search", "outliers", "Outlier search"))
            .nullHypothesis("No date has an outlier, a level shift or a temporary change.")
            .explanation("Tries every date for a one-off value (AO), a lasting shift in level (LS) and a shift that"
                    + " fades (TC), and on request for a shock that the model carries on (IO) or a shift in one season"
                    + " (SLS). Such events distort the estimates and widen the forecast intervals. Look up what"
                    + " happened at the dates it names: correct a wrong value, and add a real event as a regressor.")
            .citation("Tsay (1988); Chang et al. (1988)")
            .minimumResiduals(10)
            .role(Role.ASSUMPTION)
            .weight(2)
            .proposesOutliers()
            .build();

    final SearchOptions options;

    /** Creates the check with its defaults, as {@link #withDefaults()} does. */
    public OutlierSearch() {
        this(SearchOptions.DEFAULTS);
    }

    private OutlierSearch(SearchOptions options) {
        this.options = options;
    }

    /** Returns a search for AO, LS and TC that flags a share α of clean series. */
    public static OutlierSearch withDefaults() {
        return new OutlierSearch();
    }

    /**
     * Returns this search for other types.
     *
     * @throws ResiduaException if there are none
     */
    public OutlierSearch withTypes(OutlierType... types) {
        return new OutlierSearch(options.withTypes(List.of(types)));
    }

    /**
     * Returns this search with the textbook rule: an outlier is kept if its |t| in the joint fit reaches this value.
     *
     * @throws ResiduaException unless it is 2 or more
     */
    public OutlierSearch withCriticalValue(double criticalValue) {
        return new OutlierSearch(options.withCriticalValue(criticalValue));
    }

    /**
     * Returns this search with another decay of temporary changes than {@link OutlierType#defaultDecay}.
     *
     * @throws ResiduaException unless it is from 0.01 to 0.99
     */
    public OutlierSearch withDelta(double delta) {
        return new OutlierSearch(options.withDelta(delta));
    }

    @Override
    public OutlierSearch withOption(OptionValue option) {
        return new OutlierSearch(options.with(option));
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    /**
     * Searches, and returns the outliers with the adjusted series and the refitted model.
     *
     * @throws ResiduaException where {@link #run} would skip, with the same reason
     */
    public OutlierFindings find(CheckContext context) {
        Optional<String> obstacle = INFO.unmetNeed(context).or(() -> Search.obstacle(context, options));
        if (obstacle.isPresent()) {
            throw new ResiduaException("cannot search for outliers. " + obstacle.orElseThrow());
        }
        return OutlierFindings.of(context, options);
    }

    @Override
    public double discrepancy(CheckContext context) {
        if (Search.obstacle(context, options).isPresent()) {
            return Double.NaN;
        }
        double t = new Search(context, options).largestT();
        return t * t;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        return Search.obstacle(context, options).map(CheckResult::skipped).orElseGet(() -> report(context));
    }

    @Override
    public CheckResult propose(CheckContext context) {
        return Search.obstacle(context, options).map(CheckResult::skipped).orElseGet(() -> {
            Search search = new Search(context, options);
            Regression fit = search.run(search.thresholds());
            CheckResult.Builder result = CheckResult.builder("").pValue(search.pValue());
            fit.outliers().forEach(result::outlier);
            remedy(search, fit, context.alpha()).ifPresent(result::remedy);
            return result.build();
        });
    }

    private CheckResult report(CheckContext context) {
        OutlierFindings findings = OutlierFindings.of(context, options);
        CheckResult.Builder result = CheckResult.builder(finding(findings))
                .statistic(findings.largestT)
                .pValue(findings.pValue)
                .value("criticalValue", findings.criticalValue())
                .value("sigmaBefore", findings.clean.sigma())
                .value("sigmaAfter", findings.fit.isExact() ? 0 : findings.fit.sigma());
        findings.outliers().forEach(result::outlier);
        new SearchExhibits(findings).addTo(result);
        Optional<Remedy> remedy = findings.outliers().isEmpty()
                ? remedy(new Search(context, options), findings.fit, WORTH_A_REMEDY)
                : Optional.of(
                        remedy(findings.fit, findings.clean, findings.model().map(FittedModel::spec)));
        remedy.ifPresent(result::remedy);
        return result.build();
    }

    /** Returns the remedy for the outliers of a fit or, without any, for the best candidate if its p-value is low enough. */
    private Optional<Remedy> remedy(Search search, Regression fit, double pValue) {
        Optional<Regression> larger = !fit.events.isEmpty()
                ? Optional.of(fit)
                : search.pValue() <= pValue && options.criticalValue().isEmpty()
                        ? search.withStrongestAlone()
                        : Optional.empty();
        return larger.map(with -> remedy(with, search.clean, search.refitter.specification(with)));
    }

    private static String finding(OutlierFindings findings) {
        List<Outlier> outliers = findings.outliers();
        if (findings.fit.isExact() && outliers.size() > 1) {
            return outliers.size() + " outliers account for all of the model's errors, as in a series that moves only"
                    + " in steps.";
        }
        Scan scan = findings.clean.scan();
        Optional<Outlier> strongest = outliers.stream()
                .max(Comparator.comparingDouble(outlier -> Math.abs(outlier.tValue())))
                .or(() -> scan.strongest().map(scan::estimate));
        String where = findings.clean.background.model().isPresent() ? "" : " in the residuals alone";
        String count = switch (outliers.size()) {
            case 0 -> "No outlier" + where + "; the strongest candidate is ";
            case 1 -> "One outlier" + where + ": ";
            default ->
                outliers.size() + " outliers" + where + Wording.summary(outliers, findings.clean.background.series())
                        + "; the strongest is ";
        };
        return strongest
                .map(outlier -> count + Wording.describe(Event.of(outlier), findings.clean.background.series())
                        + ", t = " + Numbers.fixed(outlier.tValue(), 1) + ".")
                .orElse("The model leaves nothing that an outlier could explain.");
    }

    private static Remedy remedy(Regression fit, Regression clean, Optional<ModelSpec> model) {
        TimeSeries series = fit.background.series();
        int count = fit.events.size();
        String what = count == 1 ? Wording.describe(fit.events.get(0), series) : "the " + count + " outliers";
        String before = Numbers.format(clean.sigma(), 3);
        String after = Numbers.format(fit.sigma(), 3);
        String effect =
                before.equals(after) ? "" : ". That takes the typical error (σ) from " + before + " to " + after;
        String text = fit.isExact()
                ? "Look into " + what + ": nothing else in the series is random. If the values were filled in, or"
                        + " change only now and then, keep one value for each real change."
                : model.isPresent()
                        ? "Add " + what + " to the model" + effect + ". If a value is simply wrong, correct it instead."
                        : "Look into " + what
                                + ": correct a wrong value, and give a real event a regressor of its own.";
        Remedy remedy = Remedy.of(Cause.OUTLIER, text).withGain(fit.gainOver(clean), count, series.observedCount());
        return model.map(remedy::withModel).orElse(remedy);
    }
}
