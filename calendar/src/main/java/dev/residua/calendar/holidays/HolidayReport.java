package dev.residua.calendar.holidays;

import dev.residua.calendar.gls.Evidence;
import dev.residua.calendar.regions.Region;
import dev.residua.calendar.regressors.Holidays;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Stage;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.Regressor;
import java.util.List;
import java.util.Optional;

/** Puts a scan for recurring days into words, a table and a remedy. */
public final class HolidayReport {
    private static final int ROWS_OF_EACH_KIND = 4;

    private final CheckContext context;
    private final HolidayScan scan;
    private final List<HolidayScan.Country> countries;
    private final List<HolidayScan.Rule> rules;

    public HolidayReport(CheckContext context, HolidayScan scan) {
        this.context = context;
        this.scan = scan;
        countries = scan.countries().stream().limit(ROWS_OF_EACH_KIND).toList();
        rules = scan.rules(ROWS_OF_EACH_KIND).stream().limit(ROWS_OF_EACH_KIND).toList();
    }

    public CheckResult result() {
        double p = scan.pValue();
        Optional<HolidayChoice> choice = p <= Evidence.levelToPropose(context)
                ? Optional.of(new HolidayChoice(context, scan))
                        .filter(made -> !made.selection.effects().isEmpty())
                : Optional.empty();
        CheckResult.Builder result =
                CheckResult.builder(finding(choice)).pValue(p).table(table());
        choice.map(this::remedy).ifPresent(result::remedy);
        return result.build();
    }

    /** Names no country that the choice did not. */
    private String finding(Optional<HolidayChoice> choice) {
        Optional<Region> region = choice.flatMap(made -> made.region);
        if (region.isPresent()) {
            return "Large residuals fall on the public holidays of " + name(region.get()) + ", the best match of "
                    + scan.candidates.countries.size() + " countries.";
        }
        if (choice.isPresent()) {
            return "Large residuals recur on the days of "
                    + Evidence.list(choice.get().selection.effects()) + ".";
        }
        if (rules.isEmpty()
                || (!countries.isEmpty()
                        && countries.get(0).pValue() < rules.get(0).pValue())) {
            return "Public holidays match the residuals best, but not well enough to name a country or a day.";
        }
        return "The calendar rule that best matches the residuals is "
                + rules.get(0).offer().effect() + ".";
    }

    private Remedy remedy(HolidayChoice choice) {
        Selection terms = choice.selection;
        String diagnosis = choice.region
                .map(region -> "The series follows the public holidays of " + name(region))
                .orElse("Unusual values keep falling on the same days of the calendar");
        Remedy remedy = Remedy.of(
                        "omitted-holidays",
                        Stage.REGRESSION,
                        diagnosis + ": add " + Evidence.list(terms.effects()) + ".")
                .withGain(
                        terms.gain(),
                        terms.parameters(),
                        Evidence.candidatesPerParameter(terms.searchCost(), terms.parameters()));
        return context.model()
                .map(model -> remedy.withModel(model.spec().plus(terms.effects().toArray(Regressor[]::new))))
                .orElse(remedy);
    }

    private static String name(Region region) {
        return region.code() + " (" + region.title() + ")";
    }

    private Table table() {
        Table.Builder table = Table.builder("calendar-rules", "Calendar rules that match best")
                .guide("A small p means that the model lacks that effect, allowing for the number of rules tried. A"
                        + " negative z means low values on those days.")
                .column("regressor", "Regressor")
                .column("z", "z")
                .column("pValue", "p");
        for (HolidayScan.Country country : countries) {
            table.row(
                    Holidays.all(country.days().region).name(), scan.scores.z(country.days().all, 1), country.pValue());
        }
        rules.forEach(rule -> table.row(rule.offer().effect().name(), rule.z(), rule.pValue()));
        return table.build();
    }
}
