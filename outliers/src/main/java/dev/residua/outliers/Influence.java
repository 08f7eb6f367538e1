package dev.residua.outliers;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.OptionValue;
import dev.residua.core.check.Outlier;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.Coefficient;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Measures how far the outliers that {@link OutlierSearch} finds move the model's estimates. Immutable.
 *
 * <p>The model with every outlier is compared with the models that ignore one of them, and all of them. A shift is the
 * change in a coefficient over its standard error in the model with every outlier. The statistic is the largest shift,
 * and the check warns above 1. It shares its search with an {@code OutlierSearch} that has the same options.
 *
 * @since 1.0
 */
public final class Influence implements DiagnosticCheck {
    private static final double NOTABLE_SHIFT = 1;
    private static final int MAX_REFITS = 12;
    /** For all refits together, in the units of {@link ModelSpec#fitCost}: about a second. */
    private static final double MAX_WORK = 2e8;

    private static final CheckInfo INFO = SearchOptions.declare(
                    CheckInfo.builder("influence", "outliers", "Influence of outliers"))
            .nullHypothesis("No outlier moves an estimate by more than its standard error.")
            .explanation("Fits the model with and without each outlier, and measures the change in every coefficient in"
                    + " standard errors. An outlier that moves nothing only widens the forecast intervals. One that"
                    + " moves an estimate by more than 1 changes the forecasts too, and may have steered the choice of"
                    + " model: add it as a regressor, then look at the orders again.")
            .citation("Tsay (1988)")
            .needs(InputLevel.REFITTABLE)
            .minimumResiduals(10)
            .role(Role.ADVISORY)
            .build();

    private final SearchOptions options;

    /** Creates the check with its defaults, as {@link #withDefaults()} does. */
    public Influence() {
        this(SearchOptions.DEFAULTS);
    }

    private Influence(SearchOptions options) {
        this.options = options;
    }

    /** Returns the check for the outliers of {@link OutlierSearch#withDefaults()}. */
    public static Influence withDefaults() {
        return new Influence();
    }

    /** Returns this check for the outliers of another search. */
    public Influence withSearch(OutlierSearch search) {
        return new Influence(search.options);
    }

    @Override
    public Influence withOption(OptionValue option) {
        return new Influence(options.with(option));
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        FittedModel original = context.model().orElseThrow();
        Optional<String> obstacle = original.freeCoefficientNames().isEmpty()
                ? Optional.of("The model has no estimated coefficient that an outlier could affect.")
                : Search.obstacle(context, options);
        if (obstacle.isPresent()) {
            return CheckResult.skipped(obstacle.orElseThrow());
        }
        OutlierFindings findings = OutlierFindings.of(context, options);
        if (findings.outliers().isEmpty()) {
            return CheckResult.builder("No outlier was found, so none affects the estimates.")
                    .warnIf(false)
                    .build();
        }
        List<Shift> shifts = findings.model()
                .map(joint -> shifts(context, findings, withStandardErrors(context, joint)))
                .orElse(List.of());
        return shifts.isEmpty()
                ? CheckResult.skipped("The influence cannot be measured, because no standard errors were estimated"
                        + " with the outliers in the model.")
                : report(shifts, findings.outliers().size());
    }

    /** The search fits a model without ARMA terms by itself, and gives standard errors only for the outliers. */
    private static FittedModel withStandardErrors(CheckContext context, FittedModel joint) {
        boolean hasThem = joint.coefficients().stream()
                .anyMatch(each ->
                        context.model().orElseThrow().freeCoefficientNames().contains(each.name())
                                && each.standardError().isPresent());
        try {
            return hasThem ? joint : context.estimator().orElseThrow().refit(joint.series(), joint.spec(), joint);
        } catch (ResiduaException cannotBeFitted) {
            return joint;
        }
    }

    private static List<Shift> shifts(CheckContext context, OutlierFindings findings, FittedModel joint) {
        FittedModel original = context.model().orElseThrow();
        List<String> names = original.freeCoefficientNames();
        List<Outlier> outliers = findings.outliers();
        List<Shift> shifts = new ArrayList<>();
        String all = outliers.size() == 1
                ? Wording.label(Event.of(outliers.get(0)), joint.series())
                : outliers.size() == 2 ? "both outliers" : "all " + outliers.size() + " outliers";
        largestShift(all, names, original, joint).ifPresent(shifts::add);
        long affordable = (long) (MAX_WORK / joint.spec().fitCost(joint.series()));
        Refitter refitter = new Refitter(context, findings.clean);
        outliers.stream()
                .sorted(Comparator.comparingDouble(outlier -> -Math.abs(outlier.tValue())))
                .limit(outliers.size() == 1 ? 0 : Math.min(MAX_REFITS, affordable))
                .map(Event::of)
                .forEach(event -> refitter.model(refitter.refitJointly(findings.fit.minus(event)))
                        .flatMap(ignoring -> largestShift(Wording.label(event, joint.series()), names, ignoring, joint))
                        .ifPresent(shifts::add));
        return shifts;
    }

    private static Optional<Shift> largestShift(
            String ignored, List<String> names, FittedModel ignoring, FittedModel joint) {
        List<Shift> shifts = new ArrayList<>();
        for (String name : names) {
            Coefficient coefficient = joint.coefficient(name).orElseThrow();
            double moved = ignoring.estimate(name).orElseThrow();
            coefficient
                    .standardError()
                    .ifPresent(error -> shifts.add(new Shift(
                            ignored,
                            coefficient,
                            moved,
                            Math.abs(moved - coefficient.estimate()) / error,
                            Math.sqrt(ignoring.sigma2() / joint.sigma2()))));
        }
        return shifts.stream().max(Comparator.comparingDouble(Shift::size));
    }

    private static CheckResult report(List<Shift> shifts, int outliers) {
        int singly = shifts.size() - 1;
        String cutShort = outliers == 1 || singly == outliers
                ? ""
                : singly == 0
                        ? " The outliers were not also left out one at a time, which would take too long."
                        : " To save time, only the " + singly + " strongest of the " + outliers
                                + " outliers were also left out one at a time.";
        Table.Builder table = Table.builder("influence", "What ignoring an outlier does to the estimates")
                .guide("Each row gives the coefficient that moves most; a shift below 1 matters little." + cutShort)
                .column("ignored", "Ignored")
                .column("coefficient", "Coefficient")
                .column("estimate", "With all outliers")
                .column("movedTo", "Moves to")
                .column("shift", "Shift in s.e.")
                .column("sigmaRatio", "σ grows by a factor");
        for (Shift shift : shifts) {
            Coefficient coefficient = shift.coefficient;
            table.row(
                    shift.ignored,
                    coefficient.name(),
                    coefficient.estimate(),
                    shift.moved,
                    shift.size,
                    shift.sigmaRatio);
        }
        Shift largest =
                shifts.stream().max(Comparator.comparingDouble(Shift::size)).orElseThrow();
        return CheckResult.builder("Ignoring " + largest.ignored + " moves the estimate of "
                        + largest.coefficient.name() + " from "
                        + Numbers.format(largest.coefficient.estimate(), 3) + " to " + Numbers.format(largest.moved, 3)
                        + ", by " + Numbers.fixed(largest.size, 1) + " standard errors.")
                .statistic(largest.size)
                .warnIf(largest.size > NOTABLE_SHIFT)
                .table(table.build())
                .build();
    }

    /** Where a coefficient goes, and by how many standard errors, if an outlier is ignored. */
    private record Shift(String ignored, Coefficient coefficient, double moved, double size, double sigmaRatio) {}
}
