package dev.residua.overfitting;

import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.Frequency;
import dev.residua.overfitting.terms.CalendarScore;
import dev.residua.overfitting.terms.Refits;
import dev.residua.overfitting.terms.Regression;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tries the calendar effects that the model lacks: {@code td1}, {@code td}, {@code leap-year}, and Easter windows of 1,
 * 8 and 15 days.
 *
 * <p>AICC chooses within each kind. By itself it would accept some effect for about four clean series in ten, so the
 * p-value is that of the best F test, times the number tried. Calibration ranks a cheaper one, with a single Easter
 * window and most of α for the trading days. Source: U.S. Census Bureau (2019), RegARIMA Model
 * Diagnostics.
 *
 * @since 1.0
 */
public final class OmittedCalendar implements DiagnosticCheck {
    private static final CheckInfo INFO = CheckInfo.builder("omitted-calendar", "overfitting", "Calendar effects")
            .nullHypothesis("The series has no trading-day, leap-year or Easter effect beyond those in the model.")
            .explanation("Months differ in how many of each weekday they have, and Easter moves between March and"
                    + " April. No seasonal term can follow that. This check adds each such effect in turn; one that"
                    + " lowers AICC by more than chance allows belongs in the model, and usually improves its"
                    + " forecasts.")
            .citation("U.S. Census Bureau (2019), RegARIMA Model Diagnostics")
            .needs(InputLevel.MODEL)
            .minimumResiduals(24)
            .role(Role.DEPENDENCE)
            .weight(3)
            .proposesRegressors()
            .build();

    /** Above this p-value, a refit would only confirm that the effect is of no use. */
    private static final double WORTH_A_REFIT = 0.1;

    /** Creates the check. */
    public OmittedCalendar() {}

    /** Returns the check. It has no options. */
    public static OmittedCalendar withDefaults() {
        return new OmittedCalendar();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public double discrepancy(CheckContext context) {
        FittedModel model = context.model().orElseThrow();
        return hasCalendar(model) ? CalendarScore.of(model) : Double.NaN;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        return test(context, true);
    }

    @Override
    public CheckResult propose(CheckContext context) {
        return test(context, false);
    }

    private static CheckResult test(CheckContext context, boolean inFull) {
        FittedModel model = context.model().orElseThrow();
        if (!hasCalendar(model)) {
            return CheckResult.skipped("Needs monthly or quarterly dates.");
        }
        Regression regression = Regression.whitened(model);
        Map<Regressor, Regression.FTest> tests =
                regression.adding(candidates(model.spec()).toList());
        tests.values()
                .removeIf(test ->
                        !test.isDefined() || !Double.isFinite(Refits.aiccChange(model, test.gain(), test.numerator())));
        double worthARefit = inFull ? WORTH_A_REFIT : context.alpha() / tests.size();
        if (!inFull) {
            double least = tests.values().stream()
                    .mapToDouble(Regression.FTest::pValue)
                    .min()
                    .orElse(0);
            if (tests.size() * least > context.alpha()) {
                return CheckResult.builder("")
                        .pValue(Math.min(1, tests.size() * least))
                        .build();
            }
        }
        List<Effect> effects = tests.entrySet().stream()
                .map(each -> Effect.of(context, each.getKey(), each.getValue(), worthARefit))
                .toList();
        if (effects.isEmpty()) {
            return CheckResult.skipped("No calendar effect is left to try.");
        }
        List<Effect> ranked = effects.stream()
                .sorted(Comparator.comparingDouble(Effect::aiccChange))
                .toList();
        List<Effect> significant = ranked.stream()
                .filter(effect -> effects.size() * effect.pValue() <= context.alpha())
                .toList();
        Effect best = significant.isEmpty() ? ranked.get(0) : significant.get(0);
        double least =
                effects.stream().mapToDouble(effect -> effect.pValue()).min().orElseThrow();
        CheckResult.Builder result = CheckResult.builder(
                        "The best calendar effect to add, " + best.regressor() + ", " + best.describe() + ".")
                .pValue(Math.min(1, effects.size() * least))
                .value("aiccChange", best.aiccChange());
        if (inFull) {
            result.table(table(effects));
        }
        Set<Regressor.Kind> kinds = EnumSet.noneOf(Regressor.Kind.class);
        for (Effect effect : significant) {
            if (effect.aiccChange() < 0 && kinds.add(effect.regressor().kind())) {
                result.remedy(effect.remedy());
            }
        }
        return result.build();
    }

    private static boolean hasCalendar(FittedModel model) {
        return model.series()
                .timeline()
                .filter(dates -> dates.frequency() == Frequency.MONTHLY || dates.frequency() == Frequency.QUARTERLY)
                .filter(dates -> dates.step() == 1)
                .isPresent();
    }

    /** A regressor that the model's own already span has no degrees of freedom, and drops out later. */
    private static Stream<Regressor> candidates(ModelSpec spec) {
        boolean hasEaster = spec.regressors().stream().anyMatch(each -> each.kind() == Regressor.Kind.EASTER);
        return Stream.concat(
                        Stream.of(Regressor.weekdays(), Regressor.tradingDay(), Regressor.leapYear()),
                        hasEaster ? Stream.empty() : Stream.of(1, 8, 15).map(Regressor::easter))
                .filter(regressor -> !spec.regressors().contains(regressor));
    }

    private static Table table(List<Effect> effects) {
        Table.Builder table = Table.builder("calendar-effects", "Calendar effects tried")
                .guide("A large fall in AICC means that the model lacks that effect.")
                .column("regressor", "Regressor")
                .column("f", "F")
                .column("df", "df")
                .column("pValue", "p")
                .column("aiccChange", "ΔAICC")
                .column("refitted", "Refitted");
        for (Effect effect : effects) {
            Regression.FTest test = effect.test();
            table.row(
                    effect.regressor(),
                    test.statistic(),
                    test.numerator(),
                    effect.pValue(),
                    effect.aiccChange(),
                    effect.refitted());
        }
        return table.build();
    }

    private record Effect(
            Regressor regressor,
            ModelSpec spec,
            Regression.FTest test,
            double pValue,
            double gain,
            double aiccChange,
            boolean refitted) {
        static Effect of(CheckContext context, Regressor regressor, Regression.FTest test, double worthARefit) {
            FittedModel model = context.model().orElseThrow();
            double pValue = test.pValue();
            ModelSpec spec = (regressor.equals(Regressor.tradingDay())
                            ? model.spec().minus(Regressor.weekdays())
                            : model.spec())
                    .plus(regressor);
            Optional<FittedModel> refit = pValue <= worthARefit ? Refits.of(context, spec) : Optional.empty();
            double gain = refit.map(larger -> larger.logLikelihood() - model.logLikelihood())
                    .orElse(test.gain());
            double change = Refits.aiccChange(model, gain, test.numerator());
            return new Effect(regressor, spec, test, pValue, gain, change, refit.isPresent());
        }

        String describe() {
            return Refits.describeAiccChange(aiccChange, refitted);
        }

        Remedy remedy() {
            String kind = switch (regressor.kind()) {
                case EASTER -> "Easter";
                case LEAP_YEAR -> "calendar";
                default -> "trading-day";
            };
            return Remedy.of(Cause.CALENDAR, "Add the " + kind + " regressor " + regressor + ": it " + describe() + ".")
                    .withModel(spec)
                    .withGain(gain, test.numerator(), regressor.kind() == Regressor.Kind.EASTER ? 3 : 1);
        }
    }
}
