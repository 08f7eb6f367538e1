package dev.residua.calendar.holidays;

import dev.residua.calendar.dates.Festival;
import dev.residua.calendar.gls.Evidence;
import dev.residua.calendar.regions.Region;
import dev.residua.calendar.regressors.Holidays;
import dev.residua.core.check.CheckContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns a scan into regressors: a region's days off if one may be named, then each further rule that pays its way. */
final class HolidayChoice {
    private static final int RULES_OF_EACH_SEARCH = 16;

    final Selection selection;
    final Optional<Region> region;

    private final HolidayScan scan;
    private final Offer.Family countries;

    HolidayChoice(CheckContext context, HolidayScan scan) {
        this.scan = scan;
        countries = new Offer.Family("countries", scan.candidates.countries.size());
        selection = new Selection(context);
        double level = Evidence.levelToPropose(context);
        List<HolidayScan.Rule> rules = scan.rules(RULES_OF_EACH_SEARCH).stream()
                .filter(rule -> rule.pValue() <= level)
                .toList();
        // A rule that matches better goes first, as its days may be all that speak for the country.
        double bar = rules.isEmpty() ? level : rules.get(0).pValue();
        Optional<CountryChoice> best = scan.countries().stream()
                .findFirst()
                .filter(country -> country.pValue() <= bar)
                .map(country -> new CountryChoice(scan, country.days()));
        region = best.filter(CountryChoice::mayBeNamed)
                .map(CountryChoice::narrowed)
                .filter(this::addDaysOff);
        List<Offer> offers = new ArrayList<>();
        Stream.concat(region.stream(), scan.present.stream())
                .forEach(each -> offers.addAll(offers("parts of " + each, scan.candidates.partsOf(each))));
        if (best.isPresent() && region.isEmpty() && scan.present.isEmpty()) {
            // Some country's days stand out, if not enough to say whose, so the days that have names are offered.
            offers.addAll(offers(HolidayScan.NAMED_DAYS, scan.candidates.named));
            List<Festival> together = best.get().namedDaysOff();
            if (together.size() > 1 && !scan.candidates.grid.isCoarse()) {
                offers.add(Offer.of(Holidays.together(together), countries));
            }
        }
        rules.forEach(rule -> offers.add(rule.offer()));
        selection.addWhileWorthwhile(offers);
    }

    private List<Offer> offers(String name, List<Candidates.Marked> rules) {
        Offer.Family family = new Offer.Family(name, rules.size());
        return rules.stream()
                .filter(rule -> scan.scores.seen(rule.days()) >= 2)
                .map(rule -> Offer.of(rule.effect(), family))
                .toList();
    }

    private boolean addDaysOff(Region found) {
        return selection.add(Holidays.all(found), countries) || selection.add(Holidays.day(found), countries);
    }
}
