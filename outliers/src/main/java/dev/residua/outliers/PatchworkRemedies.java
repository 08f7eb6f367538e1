package dev.residua.outliers;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Stage;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.Variance;
import dev.residua.core.series.TimeSeries;
import dev.residua.outliers.Episode.Patch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What to put in the place of outliers that recur, or that are too many. */
final class PatchworkRemedies {
    /** A longer cycle needs too many coefficients for one in each season. */
    private static final int MOST_FIXED_SEASONS = 60;

    /** Outliers stand for a fixed effect if at least this share of them go the same way. */
    private static final double ALIKE = 0.8;

    private final CheckContext context;
    private final FittedModel model;
    private final TimeSeries series;

    PatchworkRemedies(CheckContext context) {
        this.context = context;
        model = context.model().orElseThrow();
        series = model.series();
    }

    /** Takes the slots as a sentence names them. */
    Remedy forRecurrence(Recurrence recurrence, String slots) {
        String effect = switch (recurrence.cycle()) {
            case SEASON ->
                "an effect of that season which the model lacks, or for a festival that moves in and out of it";
            case WEEKDAY -> "a weekly cycle, or for a day on which something differs, such as the opening hours";
            case DAY_OF_MONTH -> "a monthly event, such as a payday or a billing date";
            case DATE -> "a holiday or another yearly event";
        };
        Remedy inWords = Remedy.of(
                Cause.CALENDAR,
                "The outliers for " + slots + " are likely to come again, but the forecasts leave them out. Look for "
                        + effect
                        + ", and give it a regressor in their place.");
        return recurrence.cycle() == Cycle.SEASON ? bySeason(recurrence, slots).orElse(inWords) : inWords;
    }

    private Optional<Remedy> bySeason(Recurrence recurrence, String slots) {
        List<Patch> recurring = recurrence.repeats().stream()
                .flatMap(repeat -> repeat.patches().stream())
                .toList();
        ModelSpec without = without(recurring);
        String replace = "Replace the " + recurring.size() + " outliers for " + slots + " by ";
        if (recurrence.repeats().stream().allMatch(PatchworkRemedies::goesOneWay) && lacksFixedSeasons()) {
            return Optional.of(Remedy.of(
                            Cause.SEASONAL_TERM,
                            replace + "an effect for each season, which the forecasts then repeat.")
                    .withModel(without.plus(Regressor.seasonal())));
        }
        if (without.variance().kind() == Variance.Kind.CONSTANT
                && context.varianceRemedy(Variance.Kind.SEASONAL).isPresent()) {
            return Optional.of(Remedy.of(
                            Cause.CHANGING_VARIANCE,
                            replace
                                    + "a variance for each season, so that the intervals are wider in the seasons that"
                                    + " are hard to predict.")
                    .withModel(without.withVariance(Variance.seasonal())));
        }
        return Optional.empty();
    }

    private static boolean goesOneWay(Recurrence.Repeat repeat) {
        long rises = repeat.patches().stream().filter(patch -> patch.size() > 0).count();
        return Math.max(rises, repeat.count() - rises) >= ALIKE * repeat.count();
    }

    /** Harmonics of the same period already span some of the seasons' columns, and the two cannot be fitted together. */
    private boolean lacksFixedSeasons() {
        if (model.spec().seasonalDifferences() > 0 || series.period() > MOST_FIXED_SEASONS) {
            return false;
        }
        List<double[]> columns = new ArrayList<>();
        for (Regressor term : model.spec().regressionTerms()) {
            if (term.outlierType().isEmpty()) {
                columns.addAll(List.of(term.columns(series, series.length(), model.process())));
            }
        }
        columns.addAll(List.of(Regressor.seasonal().columns(series, series.length(), model.process())));
        return LeastSquares.of(model.filter().whitenAll(columns.toArray(double[][]::new)))
                        .rank()
                == columns.size();
    }

    Remedy forExcess(List<Episode> episodes) {
        if (isMostlyOneValue()) {
            return inWords("Most values are the same, so the outliers are really the ordinary movements of the series."
                    + " Drop them from the model, and use a model of counts or of intermittent demand, or add the"
                    + " values up over longer periods.");
        }
        List<Patch> passing = episodes.stream()
                .filter(episode -> episode.patches().stream().noneMatch(PatchworkRemedies::isShift))
                .flatMap(episode -> episode.patches().stream())
                .toList();
        long shifts = episodes.stream()
                .filter(episode -> episode.patches().stream().anyMatch(PatchworkRemedies::isShift))
                .count();
        if (2 * shifts > episodes.size()) {
            return inWords(
                    "The level shifts so often that more shifts must be expected. Keep only the shifts whose cause you"
                            + " know, and let a difference follow the rest.");
        }
        if (model.spec().shocks() != Shocks.NORMAL) {
            return inWords("Large errors are common in this series. Keep only the outliers whose cause you know, and"
                    + " look for a regressor that explains the others.");
        }
        return Remedy.of(
                        Cause.NON_NORMAL,
                        "Large errors are common in this series. Replace " + passing.size()
                                + " outliers by errors with heavy tails, unless a regressor can explain them.")
                .withModel(without(passing).withShocks(Shocks.T));
    }

    private static Remedy inWords(String text) {
        return Remedy.of("too-many-outliers", Stage.REGRESSION, text);
    }

    private static boolean isShift(Patch patch) {
        return patch.regressor().outlierType().equals(Optional.of(OutlierType.LS));
    }

    private boolean isMostlyOneValue() {
        Multiset<Double> values = HashMultiset.create();
        Arrays.stream(series.values()).filter(value -> !Double.isNaN(value)).forEach(values::add);
        return values.entrySet().stream().anyMatch(value -> 2 * value.getCount() > values.size());
    }

    private ModelSpec without(List<Patch> patches) {
        ModelSpec spec = model.spec();
        for (Patch patch : patches) {
            spec = spec.minus(patch.regressor());
        }
        return spec;
    }
}
