package dev.residua.overfitting;

import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Root;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The roots of the four polynomials, and whether one near 1 calls for a difference more or less.
 *
 * <p>With ρ a real inverse root and n residuals, it warns of an AR root if ρ ≥ 0.95 (seasonal: 0.9) and n(1 − ρ) ≤ 14,
 * about where a Dickey-Fuller test cannot tell it from 1. It warns of an MA root that undoes a difference if ρ ≥ 0.97
 * and n(1 − ρ) ≤ 4. A seasonal MA estimate often reaches 1 by chance and does no harm there, so it must be on the
 * boundary after at least 12 cycles.
 *
 * @since 1.0
 */
public final class Roots implements DiagnosticCheck {
    private static final CheckInfo INFO = CheckInfo.builder("roots", "overfitting", "Roots near the unit circle")
            .nullHypothesis("The series is differenced neither too little nor too much.")
            .explanation("An AR root near 1 acts like a difference, so take the difference. An MA root near 1 undoes a"
                    + " difference, so take one less and use a mean, a trend or fixed seasonal effects in its place."
                    + " The fit changes little either way, but forecasts far ahead do.")
            .citation("Box and Jenkins (1976), Time Series Analysis: Forecasting and Control")
            .needs(InputLevel.MODEL)
            .role(Role.ADVISORY)
            .build();

    private static final int MAX_DIFFERENCES = 2;
    private static final int FEWEST_CYCLES_FOR_FIXED_SEASONS = 12;
    private static final int MAX_PERIOD_FOR_FIXED_SEASONS = 24;

    /** Creates the check. */
    public Roots() {}

    /** Returns the check. It has no options. */
    public static Roots withDefaults() {
        return new Roots();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        FittedModel model = context.model().orElseThrow();
        List<Root> roots = Stream.of(ArmaFactor.values())
                .flatMap(factor -> Root.of(model.process(), factor).stream())
                .toList();
        if (roots.isEmpty()) {
            return CheckResult.skipped("The model has no AR or MA terms.");
        }
        List<Root> nearOne =
                roots.stream().filter(root -> isNearOne(root, model)).toList();
        Root shown = Collections.max(nearOne.isEmpty() ? roots : nearOne, Comparator.comparingDouble(Root::modulus));
        String modulus = Numbers.fixed(1 / shown.modulus(), 3);
        CheckResult.Builder result = CheckResult.builder(
                        nearOne.isEmpty()
                                ? "The smallest root has modulus " + modulus + " (" + shown.factor() + "). A root near"
                                        + " 1 would suggest one difference more or less."
                                : "The " + shown.factor() + " root " + modulus + " is so near 1 that it"
                                        + (shown.factor().isAutoregressive() ? " acts like" : " undoes")
                                        + " a difference.")
                .statistic(1 / shown.modulus())
                .table(table(roots))
                .warnIf(!nearOne.isEmpty());
        nearOne.stream().map(Root::factor).distinct().forEach(factor -> result.remedy(remedy(model.spec(), factor)));
        return result.build();
    }

    private static boolean isNearOne(Root root, FittedModel model) {
        if (!root.isPositive()) {
            return false;
        }
        ModelSpec spec = model.spec();
        int period = model.series().period();
        double rho = root.real();
        double shortfall = model.effectiveObservations() * (1 - rho);
        return switch (root.factor()) {
            case AR -> rho >= 0.95 && shortfall <= 14 && spec.differences() < MAX_DIFFERENCES;
            case SAR -> rho >= 0.9 && shortfall <= 14 && spec.seasonalDifferences() == 0;
            case MA -> rho >= 0.97 && shortfall <= 4 && spec.differences() > 0;
            case SMA ->
                rho >= 0.999
                        && spec.seasonalDifferences() > 0
                        && period <= MAX_PERIOD_FOR_FIXED_SEASONS
                        && model.effectiveObservations() >= FEWEST_CYCLES_FOR_FIXED_SEASONS * period;
        };
    }

    private static Remedy remedy(ModelSpec spec, ArmaFactor factor) {
        int step = factor.isAutoregressive() ? 1 : -1;
        ModelSpec changed = spec.withOrder(factor, spec.order(factor) - 1)
                .withDifferences(
                        spec.differences() + (factor.isSeasonal() ? 0 : step),
                        spec.seasonalDifferences() + (factor.isSeasonal() ? step : 0));
        // What was fixed in the longer polynomial means something else in the shorter.
        for (int order = 1; order <= changed.order(factor); order++) {
            changed = changed.withFree(factor.coefficientName(order));
        }
        changed = factor.isAutoregressive()
                ? withoutWhatVanishes(changed, factor)
                : withWhatReturns(spec, changed, factor);
        String text = switch (factor) {
            case AR -> "Take one more difference: an AR term is already acting like one (its root is near 1).";
            case SAR ->
                "Take a seasonal difference: a seasonal AR term is already acting like one (its root is near" + " 1).";
            case MA -> "Take one difference less: an MA term is undoing it (its root is near 1).";
            case SMA ->
                "Use fixed seasonal effects in place of the seasonal difference: the seasonal pattern hardly"
                        + " changes (the seasonal MA root is near 1).";
        };
        return Remedy.of(Cause.DIFFERENCING, text).withModel(changed);
    }

    /** One more difference removes a mean, a drift unless it is the only one, and fixed seasons if it is seasonal. */
    private static ModelSpec withoutWhatVanishes(ModelSpec spec, ArmaFactor factor) {
        boolean keepsDrift = spec.hasDrift() && spec.differences() + spec.seasonalDifferences() == 1;
        ModelSpec rest = spec.withDefaultMean().withFree("mean");
        rest = keepsDrift ? rest : rest.withDrift(false).withFree("drift");
        return factor.isSeasonal() ? rest.minus(Regressor.seasonal()) : rest;
    }

    /** One difference less brings back the level or slope that it removed, and the seasons if it was seasonal. */
    private static ModelSpec withWhatReturns(ModelSpec before, ModelSpec spec, ArmaFactor factor) {
        boolean hadSlope = !spec.isDifferenced() && (before.hasMean() || before.hasDrift());
        ModelSpec level = (spec.isDifferenced() ? spec.withMean(true) : spec.withDefaultMean())
                .withFree("mean")
                .withDrift(hadSlope);
        return factor.isSeasonal() && spec.seasonalDifferences() == 0 ? level.plus(Regressor.seasonal()) : level;
    }

    private static Table table(List<Root> roots) {
        Table.Builder table = Table.builder("roots", "Roots")
                .guide("Every modulus should be clearly above 1. A complex root stands for its conjugate too.")
                .column("factor", "Factor")
                .column("real", "Real")
                .column("imaginary", "Imaginary")
                .column("modulus", "Modulus")
                .column("frequency", "Frequency");
        for (Root root : roots) {
            double square = root.modulus() * root.modulus();
            table.row(
                    root.factor(),
                    root.real() / square,
                    root.imaginary() / square,
                    1 / root.modulus(),
                    Math.atan2(Math.abs(root.imaginary()), root.real()) / (2 * Math.PI));
        }
        return table.build();
    }
}
