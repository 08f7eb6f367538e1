package dev.residua.outliers;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Outlier;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What {@link OutlierSearch#find} found: the outliers, the series without them, and the model with them. Immutable.
 *
 * @since 1.0
 */
public final class OutlierFindings {
    final Regression clean;
    final Regression fit;
    final Thresholds thresholds;
    final double largestT;
    final double pValue;
    /** For each outlier, the other readings that fit about as well. */
    final Map<Event, List<Event>> rivals = new LinkedHashMap<>();

    private final List<Outlier> outliers;
    private final List<Outlier> nearMisses;
    private final @Nullable FittedModel model;
    private final List<String> notes;

    private OutlierFindings(CheckContext context, SearchOptions options) {
        Search search = new Search(context, options);
        clean = search.clean;
        thresholds = search.thresholds();
        largestT = search.largestT();
        pValue = search.pValue();
        fit = search.confirmed(thresholds);
        outliers = fit.outliers().stream()
                .sorted(Comparator.comparing(Event::of, Event.BY_DATE))
                .toList();
        outliers.stream().map(Event::of).forEach(event -> rivals.put(event, Alternatives.rivals(fit, event)));
        nearMisses = Alternatives.nearMisses(fit, criticalValue());
        model = search.refitter
                .model(fit)
                .filter(OutlierFindings::leavesVariation)
                .orElse(null);
        notes = collectNotes(context.level(), search.cap());
    }

    /** Searches once for all the checks that have these options. */
    static OutlierFindings of(CheckContext context, SearchOptions options) {
        return context.shared(options, OutlierFindings.class, () -> new OutlierFindings(context, options));
    }

    /** Returns the outliers by date, with their sizes and t from one joint fit. */
    public List<Outlier> outliers() {
        return outliers;
    }

    /** Returns up to five more candidates, strongest first, whose |t| is within 0.5 of the critical value. */
    public List<Outlier> nearMisses() {
        return nearMisses;
    }

    /**
     * Returns the |t| that every outlier reached. By default it is a little lower where there are several, because all
     * but the strongest are tested at twice the significance level.
     */
    public double criticalValue() {
        return fit.events.isEmpty() ? thresholds.first() : thresholds.further();
    }

    /**
     * Returns the model with the outliers as regressors. Without an estimator its ARMA coefficients are the old ones.
     * There is none for residuals alone, or if the outliers are all the variation there is.
     */
    public Optional<FittedModel> model() {
        return Optional.ofNullable(model);
    }

    /** Returns the series, or else the residuals, less the outliers' effects and on the original scale. */
    public TimeSeries adjustedSeries() {
        TimeSeries series = fit.background.series();
        Transform transform =
                fit.background.model().map(own -> own.spec().transform()).orElse(Transform.none());
        double[] effect = new double[series.length()];
        for (Outlier outlier : outliers) {
            double[] column = fit.background.shapes.column(Event.of(outlier));
            for (int t = 0; t < effect.length; t++) {
                effect[t] += outlier.estimate() * column[t];
            }
        }
        double[] values = series.values();
        for (int t = 0; t < values.length; t++) {
            if (effect[t] != 0 && !Double.isNaN(values[t])) {
                double adjusted = transform.invert(transform.apply(values[t]) - effect[t]);
                values[t] = Double.isFinite(adjusted) ? adjusted : Double.NaN;
            }
        }
        return series.withValues(values);
    }

    /** Returns, in plain words, what the search could not do or tell. */
    public List<String> notes() {
        return notes;
    }

    private List<String> collectNotes(InputLevel level, int cap) {
        TimeSeries series = fit.background.series();
        List<String> all = new ArrayList<>();
        if (level == InputLevel.RESIDUALS) {
            all.add("Only residuals were given, so the types and sizes describe the residuals, not the series, and"
                    + " nothing was refitted. One event in the series can show as several outliers.");
        } else if (!fit.background.wasFittedJointlyWith(fit.events) && fit.background.armaCount > 0 && !fit.isExact()) {
            all.add("The ARMA coefficients could not be estimated again with the outliers in the model.");
        }
        rivals.forEach((event, others) -> {
            if (!others.isEmpty()) {
                List<String> labels = others.stream()
                        .map(other -> Wording.label(other, series))
                        .toList();
                all.add(Wording.label(event, series) + " cannot be told apart from " + String.join(" or ", labels)
                        + (event.index() == series.length() - 1 ? " until more observations come in." : "."));
            }
        });
        if (fit.isExact()) {
            all.add("The outliers account for all of the model's errors, so no model was refitted. Each t compares an"
                    + " outlier with the σ that the residuals would have if only that outlier were ignored.");
        } else if (outliers.size() == cap) {
            all.add("The search stopped at its cap of " + cap + " outliers, so there may be more. So many outliers"
                    + " suggest heavy tails, a changing variance or the wrong model.");
        }
        if (clean.background.noise.isPresent() && !outliers.isEmpty()) {
            all.add("Each t allows for the model's variance at that date, and for any heavy tails.");
        }
        if (!clean.background.precision.get().isExact) {
            all.add("The series has so many gaps that the search may miss an outlier next to one.");
        }
        return List.copyOf(all);
    }

    /** The search and the model round differently, so the model may find an exact fit where the search did not. */
    private static boolean leavesVariation(FittedModel withOutliers) {
        try {
            return withOutliers.sigma2() > 0;
        } catch (ResiduaException exactFit) {
            return false;
        }
    }
}
