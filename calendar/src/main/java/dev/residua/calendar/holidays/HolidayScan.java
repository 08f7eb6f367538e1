package dev.residua.calendar.holidays;

import com.google.common.primitives.Doubles;
import dev.residua.calendar.dates.DayGrid;
import dev.residua.calendar.gls.Enlargement;
import dev.residua.calendar.gls.Evidence;
import dev.residua.calendar.regions.Region;
import dev.residua.calendar.regressors.Holidays;
import dev.residua.core.check.CheckContext;
import dev.residua.core.math.Tails;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * All the tests for recurring days on one set of residuals. Its searches share the error rate equally: countries,
 * named days, other dates, festivals, weeks of the year, and the parts of a country that the model has.
 */
public final class HolidayScan {
    static final String NAMED_DAYS = "named days";

    final Candidates candidates;
    final DayScores scores;
    /** The regions whose holidays the model has. */
    final List<Region> present;

    private final List<Search> searches = new ArrayList<>();
    private final double[] countryPValues;

    public HolidayScan(CheckContext context) {
        TimeSeries series = context.residuals().asSeries();
        candidates = Candidates.of(DayScores.grid(series));
        scores = new DayScores(context, candidates.grid);
        present = context.model()
                .filter(model -> !candidates.countries.isEmpty())
                .map(model -> Holidays.regionsIn(model.spec()))
                .orElse(List.of());
        countryPValues = new double[candidates.countries.size()];
        Arrays.setAll(countryPValues, i -> candidates.countries.get(i).pValue(scores));
        search(NAMED_DAYS, candidates.named, 2);
        search("dates", candidates.dates, DayScores.FEWEST_DAYS);
        if (!candidates.countries.isEmpty()) {
            search(
                    "parts",
                    present.stream()
                            .flatMap(region -> candidates.partsOf(region).stream())
                            .toList(),
                    2);
        }
        if (!DayGrid.hasTimesOfDay(series.timeline().orElseThrow())) {
            search(candidates.festivals, context);
            search(candidates.weeksOfYear, context);
        }
    }

    /** Returns why a series cannot be scanned, if it cannot. */
    public static Optional<String> obstacle(TimeSeries series) {
        // A festival stays in one quarter for years on end, which cannot be told from a change of the seasons.
        Optional<Timeline> dates =
                series.timeline().filter(each -> !DayGrid.isMonthlyOrLonger(each) || each.naturalPeriod() == 12);
        if (dates.isEmpty()) {
            return Optional.of("Needs dates that are at most a month apart.");
        }
        if (dates.get()
                .dateTime(series.length())
                .isBefore(dates.get().dateTime(0).plusWeeks(4))) {
            return Optional.of("Needs at least four weeks.");
        }
        return DayScores.grid(series).hasKnownHolidays()
                ? Optional.empty()
                : Optional.of("Holidays are not known for these years.");
    }

    public boolean isEmpty() {
        return searches.isEmpty() && countryPValues.length == 0;
    }

    public double pValue() {
        double least = countryPValues.length == 0 ? 1 : countryPValue(Doubles.min(countryPValues));
        for (Search search : searches) {
            double largest = 0;
            for (double z : search.z) {
                largest = Math.max(largest, Math.abs(z));
            }
            least = Math.min(least, pValue(search, largest));
        }
        return least;
    }

    /** Returns the countries, the best first. Of those with the same days, the one with more subdivisions is likelier. */
    List<Country> countries() {
        return IntStream.range(0, countryPValues.length)
                .boxed()
                .sorted(Comparator.comparingDouble((Integer i) -> countryPValues[i])
                        .thenComparingInt(i -> -candidates
                                .countries
                                .get(i)
                                .region
                                .subdivisions()
                                .size()))
                .map(i -> new Country(candidates.countries.get(i), countryPValue(countryPValues[i])))
                .toList();
    }

    /** Returns the best few rules of each search, the best first. */
    List<Rule> rules(int most) {
        return searches.stream()
                .flatMap(search -> IntStream.range(0, search.z.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> -Math.abs(search.z[i])))
                        .limit(most)
                        .map(i -> new Rule(search.offers.apply(i), search.z[i], pValue(search, search.z[i]))))
                .sorted(Comparator.comparingDouble(Rule::pValue).thenComparingDouble(rule -> -Math.abs(rule.z())))
                .toList();
    }

    private void search(String name, List<Candidates.Marked> rules, int fewest) {
        if (!rules.isEmpty()) {
            double[] z = new double[rules.size()];
            Arrays.setAll(z, i -> scores.z(rules.get(i).days(), fewest));
            searches.add(new Search(i -> Offer.of(rules.get(i).effect(), new Offer.Family(name, z.length)), z));
        }
    }

    /** A run of days is tested by the trace that it would leave in the residuals. */
    private void search(Windows windows, CheckContext context) {
        if (!windows.offers().isEmpty()) {
            double[][] traces = Enlargement.whitener(context).apply(windows.columns());
            searches.add(new Search(
                    windows.offers()::get,
                    Arrays.stream(traces).mapToDouble(scores::z).toArray()));
        }
    }

    private double pValue(Search search, double z) {
        return Evidence.bestOf(searchCount() * search.z.length, Tails.twoSidedNormal(z));
    }

    private double countryPValue(double alone) {
        return Evidence.bestOf(searchCount() * countryPValues.length, alone);
    }

    private double searchCount() {
        return searches.size() + (countryPValues.length > 0 ? 1 : 0);
    }

    /** A country, with a p-value that allows for all the searches. */
    record Country(RegionDays days, double pValue) {}

    /** Any other rule, with a p-value that allows for all the searches. */
    record Rule(Offer offer, double z, double pValue) {}

    @SuppressWarnings("ArrayRecordComponent") // Internal and never compared.
    private record Search(IntFunction<Offer> offers, double[] z) {}
}
