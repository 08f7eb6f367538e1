package dev.residua.calendar.holidays;

import dev.residua.calendar.gls.Enlargement;
import dev.residua.calendar.gls.Evidence;
import dev.residua.calendar.regions.Region;
import dev.residua.calendar.regressors.DatedEffect;
import dev.residua.calendar.regressors.Holidays;
import dev.residua.core.check.CheckContext;
import dev.residua.core.math.Tails;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Turns a scan into regressors: a region's days off if one stands out, then each further rule that BIC accepts. */
final class HolidayChoice {
    private static final int MOST_RULES = 16;
    /** What a rule pays beyond BIC, as a deviance, for being one of dozens. */
    private static final double SURCHARGE = 2;

    private static final double STANDS_WITHOUT_STRONGEST = 0.005;
    private static final double SUBDIVISION_LEVEL = 0.05;

    final List<DatedEffect> effects = new ArrayList<>();
    final Optional<Region> region;

    private final HolidayScan scan;
    private final TimeSeries series;
    private final Enlargement regression;
    private final int rankAtStart;

    HolidayChoice(CheckContext context, HolidayScan scan) {
        this.scan = scan;
        series = context.residuals().asSeries();
        regression = new Enlargement(context);
        rankAtStart = regression.rank();
        double level = Evidence.levelToPropose(context);
        List<HolidayScan.Rule> rules = scan.rules(MOST_RULES).stream()
                .filter(rule -> rule.pValue() <= level)
                .toList();
        double bar = rules.isEmpty() ? level : rules.get(0).pValue();
        region = scan.countries().stream()
                .findFirst()
                .filter(best -> best.pValue() <= bar)
                .map(HolidayScan.Country::days)
                .filter(days -> days.pValueWithoutStrongest(scan.scores) <= STANDS_WITHOUT_STRONGEST)
                .filter(days -> scan.present.stream().noneMatch(days.region::isInSameCountryAs))
                // What is left beside one country's holidays, around Christmas say, is a holiday in many others.
                .filter(days -> scan.present.isEmpty() || days.mostStandOut(scan.scores))
                .map(this::narrow)
                .filter(this::addDaysOff);
        List<DatedEffect> further = new ArrayList<>();
        Stream.concat(region.stream(), scan.present.stream())
                .filter(each -> !scan.candidates.countries.isEmpty())
                .flatMap(each -> scan.candidates.partsOf(each).stream())
                .filter(part -> scan.scores.seen(part.days()) >= 2)
                .forEach(part -> further.add(part.effect()));
        rules.forEach(rule -> further.add(rule.effect()));
        addWhileWorthwhile(further, Math.log(context.n()) + SURCHARGE);
    }

    double gain() {
        return regression.deviance() / 2;
    }

    int parameters() {
        return regression.rank() - rankAtStart;
    }

    /** Takes a subdivision if its own days off act as the country's do, allowing for how many were tried. */
    private Region narrow(RegionDays country) {
        double sign = Math.signum(scan.scores.z(country.all, 1));
        Region best = country.region;
        double largest = 0;
        Set<String> tried = new HashSet<>();
        for (Region subdivision : country.region.subdivisions()) {
            RegionDays days = new RegionDays(subdivision, scan.candidates.grid);
            int[] own = days.beyond(country);
            double z = own.length > 0 && tried.add(Arrays.toString(own)) ? sign * scan.scores.z(own, 2) : 0;
            if (z > largest && subdivision.isComplete() && days.improvesOn(country, scan.scores)) {
                largest = z;
                best = subdivision;
            }
        }
        return largest > 0 && tried.size() * Tails.normal(largest) <= SUBDIVISION_LEVEL ? best : country.region;
    }

    private boolean addDaysOff(Region found) {
        return add(Holidays.all(found)) || add(Holidays.day(found));
    }

    private boolean add(DatedEffect effect) {
        int rank = regression.rank();
        if (Arrays.stream(effect.columns(series, series.length())).allMatch(regression::add)) {
            return effects.add(effect);
        }
        regression.shrinkTo(rank);
        return false;
    }

    private void addWhileWorthwhile(List<DatedEffect> further, double price) {
        Map<DatedEffect, Enlargement.Trial> trials = new LinkedHashMap<>();
        further.forEach(effect -> trials.put(effect, regression.trial(effect.columns(series, series.length())[0])));
        while (effects.size() < MOST_RULES) {
            DatedEffect best = null;
            double largest = price;
            for (Map.Entry<DatedEffect, Enlargement.Trial> trial : trials.entrySet()) {
                double score = trial.getValue().score();
                // Of two rules that are the same but for rounding, the first keeps its place.
                if (score > largest * (1 + 1e-9)) {
                    largest = score;
                    best = trial.getKey();
                }
            }
            if (best == null) {
                return;
            }
            Objects.requireNonNull(trials.remove(best)).accept();
            effects.add(best);
        }
    }
}
