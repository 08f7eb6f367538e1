package dev.residua.outliers;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.FittedModel;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Tests whether a model's own outliers are too many, or recur. Immutable.
 *
 * <p>Outliers that lie close together are one event, and the statistic is the number of events. The null hypothesis is
 * that events are accidents: they start at independent, random dates, at no more than 3% of the observations. Their
 * number is then at most binomial, and given that number no season, weekday, day of the month or date is favoured. The
 * p-value is the smallest of these tests', times the number of tests. It is an upper bound, and is not simulated.
 *
 * @since 1.2.0
 */
public final class Patchwork implements DiagnosticCheck {
    /** The highest rate of events that counts as ordinary. docs/methods/checks/outliers.md has real series' rates. */
    private static final double ORDINARY_RATE = 0.03;

    private static final int MOST_NAMED = 3;

    private static final CheckInfo INFO = CheckInfo.builder("patchwork", "outliers", "The model's own outliers")
            .nullHypothesis("The model's outliers mark rare events at unrelated dates.")
            .explanation("Enough outliers make any residuals look like noise, but they explain nothing, and the"
                    + " forecasts assume that there will be no more. This check counts the outliers in the model,"
                    + " taking those that lie close together as one event. It objects if the events are too many for"
                    + " the length of the series, or keep falling in the same season, weekday or date. The model"
                    + " then lacks an effect, or does not suit the series.")
            .needs(InputLevel.MODEL)
            .role(Role.ASSUMPTION)
            .weight(1.5)
            .judgesSpecification()
            .build();

    /** Creates the check, as {@link #withDefaults()} does. */
    public Patchwork() {}

    /**
     * Returns the check, which has no options.
     *
     * @return the check
     */
    public static Patchwork withDefaults() {
        return new Patchwork();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    /** Returns {@code NaN}: every simulated series is fitted with the same outliers, so there is nothing to compare. */
    @Override
    public double discrepancy(CheckContext context) {
        return Double.NaN;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        FittedModel model = context.model().orElseThrow();
        TimeSeries series = model.series();
        List<Episode> episodes = Episodes.of(model);
        if (episodes.isEmpty()) {
            return CheckResult.skipped("The model has no outlier regressors.");
        }
        List<Cycle> cycles = Cycle.of(series);
        int tests = 1 + cycles.size();
        double ofCount =
                Math.min(1, tests * Recurrence.binomialTail(series.observedCount(), ORDINARY_RATE, episodes.size()));
        Optional<Recurrence> strongest = cycles.stream()
                .map(cycle -> Recurrence.of(cycle, episodes, series))
                .min(Comparator.comparingDouble(Recurrence::pValue));
        double ofRecurrence =
                Math.min(1, tests * strongest.map(Recurrence::pValue).orElse(1.0));
        boolean tooMany = ofCount <= context.alpha();
        Optional<Recurrence> recurring = strongest.filter(any -> ofRecurrence <= context.alpha());

        CheckResult.Builder result = CheckResult.builder(finding(episodes, tooMany, recurring, series))
                .statistic(episodes.size())
                .pValue(Math.min(ofCount, ofRecurrence))
                .value("outliers", outlierCount(episodes))
                .value("countPValue", ofCount)
                .value("recurrencePValue", ofRecurrence)
                .table(table(episodes, recurring, series))
                .chart(chart(episodes, series));
        PatchworkRemedies remedies = new PatchworkRemedies(context);
        // A missing effect also explains why there are so many.
        if (recurring.isPresent()) {
            result.remedy(
                    remedies.forRecurrence(recurring.get(), list(recurring.get().names(series))));
        } else if (tooMany) {
            result.remedy(remedies.forExcess(episodes));
        }
        return result.build();
    }

    private static String finding(
            List<Episode> episodes, boolean tooMany, Optional<Recurrence> recurring, TimeSeries series) {
        int outliers = outlierCount(episodes);
        if (episodes.size() == 1) {
            String dates = episodes.get(0).dates(series);
            return outliers == 1
                    ? "The model has one outlier, at " + dates + "."
                    : "The model's " + outliers + " outliers are one event: " + dates + ".";
        }
        String count = outliers == episodes.size()
                ? "The model has " + outliers + " outliers"
                : "The model's " + outliers + " outliers are " + episodes.size() + " events";
        count += " in " + series.observedCount() + " observations";
        if (recurring.isPresent()) {
            int repeated = recurring.get().repeats().stream()
                    .mapToInt(Recurrence.Repeat::count)
                    .sum();
            return count + ", and " + (repeated == episodes.size() ? "all" : repeated) + " of them recur, for "
                    + list(recurring.get().names(series)) + ".";
        }
        if (tooMany) {
            return count + ", where an ordinary series has up to "
                    + Numbers.fixed(Math.ceil(ORDINARY_RATE * series.observedCount()), 0) + ".";
        }
        List<String> longer = episodes.stream()
                .filter(episode -> episode.last() > episode.first())
                .map(episode -> episode.dates(series))
                .toList();
        String together = longer.size() == 1 ? " is one event" : " are one event each";
        return count + ", with no clear pattern" + (longer.isEmpty() ? "" : "; " + list(longer) + together) + ".";
    }

    private static int outlierCount(List<Episode> episodes) {
        return episodes.stream().mapToInt(episode -> episode.patches().size()).sum();
    }

    private static String list(List<String> names) {
        int named = names.size() <= MOST_NAMED + 1 ? names.size() - 1 : MOST_NAMED;
        String last = named == names.size() - 1 ? names.get(named) : (names.size() - named) + " more";
        return named == 0 ? last : String.join(", ", names.subList(0, named)) + " and " + last;
    }

    private static Table table(List<Episode> episodes, Optional<Recurrence> recurring, TimeSeries series) {
        Table.Builder table = Table.builder("events", "The events behind the model's outliers")
                .guide("There should be few, each with a cause of its own.")
                .column("from", "From")
                .column("to", "To")
                .column("regressors", "Outliers")
                .column("recurs", "Recurs for");
        for (Episode episode : episodes) {
            table.row(
                    series.label(episode.first()),
                    series.label(episode.last()),
                    episode.patches().stream()
                            .map(patch -> patch.regressor().name())
                            .collect(Collectors.joining(" ")),
                    recurring.flatMap(found -> found.nameFor(episode, series)));
        }
        return table.build();
    }

    private static Chart chart(List<Episode> episodes, TimeSeries series) {
        int[] patched = episodes.stream()
                .flatMap(episode -> episode.patches().stream())
                .mapToInt(Episode.Patch::index)
                .toArray();
        return Chart.builder("own-outliers", "Where the model has outliers")
                .guide("The points should be few, and should not keep falling in one season or on one date.")
                .overTime(series.name())
                .layer(Layer.line("observed", Layer.sequence(0, series.length()), series.values()))
                .layer(Layer.points(
                        "outlier",
                        Arrays.stream(patched).asDoubleStream().toArray(),
                        Arrays.stream(patched).mapToDouble(series::value).toArray()))
                .build();
    }
}
