package dev.residua.core.choice;

import dev.residua.core.ModelRequest;
import dev.residua.core.ModelRequest.Part;
import dev.residua.core.check.CheckContext;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Transform;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Chooses the model of a series of weeks, days or less, which differs from a monthly one in two ways.
 *
 * <p>It is forecast many seasons ahead. Two differences would carry the slope of the last few seasons that far, so it
 * gets one at most.
 *
 * <p>It may need dozens of regression columns, which make each fit costly, while one outlier among so many observations
 * moves little. So the differences and orders are chosen on the series less its effects, and outliers are searched for
 * once, at the end.
 */
final class FrequentChooser {
    /** A longer season is smooth, so a few harmonics follow it at a small share of the cost of a seasonal difference. */
    private static final int LONGEST_DIFFERENCED_SEASON = 100;

    /** In standard errors of the autocorrelation at the seasonal lag. */
    private static final double CLEAR_SEASONS = 3;

    /** A shorter series has no room for dozens of columns, nor for the ARMA terms that the choice starts from. */
    private static final int FEWEST_OBSERVATIONS = 50;

    private final ModelRequest request;
    private final Fits fits;
    private final Shapes shapes;
    private final Proposer proposer;
    private final List<String> notes;

    FrequentChooser(ModelRequest request, Fits fits, Proposer proposer, List<String> notes) {
        this.request = request;
        this.fits = fits;
        this.shapes = new Shapes(fits.series(), request);
        this.proposer = proposer;
        this.notes = notes;
    }

    static boolean suits(TimeSeries series) {
        return series.observedCount() >= FEWEST_OBSERVATIONS
                && series.timeline()
                        .filter(dates -> dates.frequency().compareTo(Frequency.MONTHLY) > 0)
                        .isPresent();
    }

    /** Returns nothing if the series is too short for the model that the choice starts from. */
    Optional<Draft> choose(ModelSpec stated) {
        Optional<FittedModel> regular = fits.of(generous(stated, 1, 0));
        boolean seasonal = shapes.allowsSeasons()
                && (fits.series().period() <= LONGEST_DIFFERENCED_SEASON || !request.isOpen(Part.REGRESSORS))
                && regular.map(FrequentChooser::leavesSeasons).orElse(true);
        return (seasonal ? fits.of(generous(stated, 0, 1)) : regular).map(start -> {
            Draft first = effects(transformed(new Draft(start, List.of())));
            // A wild value would decide the orders and drown the cycles, so it cannot wait until the end.
            boolean isWild = Arrays.stream(CheckContext.of(first.model()).standardized())
                    .anyMatch(size -> Math.abs(size) >= RegressorSearch.GROSS);
            Draft tame = isWild ? effects(withOutliers(first, type -> true)) : first;
            return withOutliers(effects(withBestErrors(tame)));
        });
    }

    /** A needless seasonal difference puts an MA root on the unit circle, where every fit is slow. */
    private static boolean leavesSeasons(FittedModel regular) {
        CheckContext residuals = CheckContext.of(regular);
        int period = regular.series().period();
        return residuals.autocorrelations(period)[period] * Math.sqrt(residuals.n()) > CLEAR_SEASONS;
    }

    /** Keeps the outliers that a draft has. */
    private Draft effects(Draft draft) {
        List<Regressor> kept = draft.spec().regressors().stream()
                .filter(each -> each.kind() == Regressor.Kind.OUTLIER
                        || request.spec().regressors().contains(each))
                .toList();
        return new RegressorSearch(fits, proposer, kept).effects(draft);
    }

    /** Has enough terms for most series, so that too few do not decide the transform or pass for a cycle. */
    private ModelSpec generous(ModelSpec base, int regular, int seasonal) {
        ModelSpec spec = shapes.withOrders(shapes.byDefault(base, regular, seasonal), false, 2 - regular, 1);
        return request.isOpen(Part.DRIFT) ? spec.withDrift(false) : spec;
    }

    private Draft transformed(Draft draft) {
        if (!request.isOpen(Part.TRANSFORM)) {
            return draft;
        }
        RegressorSearch none =
                new RegressorSearch(fits, Proposer.NONE, draft.spec().regressors());
        Decision decision = new Transforms(fits, none).logsRootOrNone(draft);
        notes.add(decision.reason());
        return decision.draft();
    }

    /** Chooses the differences and orders of the errors, and puts the effects back. */
    private Draft withBestErrors(Draft draft) {
        Fits errors = fits.on(withoutEffects(draft.model()));
        ModelSpec plain = ofErrors(draft.spec());
        Optional<Draft> best = bestDifferences(errors, plain, draft.spec());
        if (best.isEmpty()) {
            return draft;
        }
        ModelSpec whole = best.get()
                .spec()
                .withRegressors(draft.spec().regressors())
                .withTransform(draft.spec().transform());
        for (Map.Entry<String, Double> held : draft.spec().fixed().entrySet()) {
            whole = plain.fixed().containsKey(held.getKey()) ? whole : whole.withFixed(held.getKey(), held.getValue());
        }
        return fits.near(best.get().model(), whole).map(draft::with).orElse(draft);
    }

    private Optional<Draft> bestDifferences(Fits errors, ModelSpec plain, ModelSpec start) {
        RegressorSearch search = new RegressorSearch(errors, proposer, List.of());
        Orders orders = new Orders(errors, shapes);
        // Without the seasonal difference, the checks may propose fixed seasons in its place.
        Optional<Draft> regular = errors.of(generous(plain, 1, 0))
                .map(model -> new Draft(model, List.of()))
                .map(draft -> start.seasonalDifferences() > 0 ? search.effects(draft) : draft);
        List<Draft> rivals = new ArrayList<>();
        regular.ifPresent(rivals::add);
        if (start.seasonalDifferences() > 0) {
            Stream.of(plain, shapes.withOrders(plain, false, 1, 1), shapes.withOrders(plain, false, 2, 0))
                    .map(errors::of)
                    .flatMap(Optional::stream)
                    .filter(model -> !RootFaults.carriesSlope(model))
                    .findFirst()
                    .ifPresent(model -> rivals.add(new Draft(model, List.of())));
        }
        // This one has the most parameters, so where the difference looks needless it may shed some first.
        regular.flatMap(once -> errors.of(generous(once.spec(), 0, 0))
                        .map(model -> new Draft(model, List.of()))
                        .map(level -> RootFaults.undoesDifference(once.model().process())
                                        && rivals.stream().allMatch(other -> lead(once, other) >= 0)
                                ? orders.chooseRegular(level)
                                : level))
                .ifPresent(rivals::add);
        Optional<Draft> best = rivals.stream().reduce((first, second) -> lead(second, first) > 0 ? second : first);
        best.ifPresent(winner -> notes.add(reason(winner, rivals)));
        return best.map(orders::choose);
    }

    private static double lead(Draft rival, Draft other) {
        return Rivalry.lead(rival.model(), other.model())
                - (rival.spec().isDifferenced() ? 0 : Differences.STATIONARY_MARGIN);
    }

    private static String reason(Draft winner, List<Draft> rivals) {
        ModelSpec spec = winner.spec();
        String taken = spec.seasonalDifferences() > 0
                ? "A seasonal difference alone"
                : spec.differences() > 0 ? "One regular difference" : "No difference";
        OptionalDouble lead = rivals.stream()
                .filter(other -> !other.equals(winner))
                .mapToDouble(other -> Rivalry.lead(winner.model(), other.model()))
                .min();
        return taken
                + (lead.orElse(0) > 0
                        ? ": its BIC is the lowest by " + Numbers.fixed(lead.orElseThrow(), 1) + "."
                        : ": no other model is clearly better.")
                + " Two are not tried on weeks, days or hours, where they would carry a passing slope far ahead.";
    }

    /**
     * A level that wanders for weeks gives many marginal level shifts, each of which would move every forecast for good.
     * So a shift enters only if it is gross.
     */
    Draft withOutliers(Draft draft) {
        return withOutliers(draft, OutlierType.LS::equals);
    }

    private Draft withOutliers(Draft draft, Predicate<OutlierType> mustBeGross) {
        Fits errors = fits.on(withoutEffects(draft.model()));
        return errors.near(draft.model(), ofErrors(draft.spec()))
                .flatMap(model -> new RegressorSearch(errors, proposer, List.of()).outliers(model))
                .flatMap(found -> {
                    List<Regressor> kept = found.spec().regressors().stream()
                            .filter(outlier ->
                                    outlier.outlierType().filter(mustBeGross).isEmpty() || isGross(outlier, found))
                            .toList();
                    return kept.isEmpty()
                            ? Optional.empty()
                            : fits.near(draft.model(), draft.spec().plus(kept.toArray(Regressor[]::new)))
                                    .map(larger -> draft.adopting(found, larger));
                })
                .orElse(draft);
    }

    private boolean isGross(Regressor regressor, Suggestion found) {
        return found.source().result().outliers().stream()
                .anyMatch(outlier -> Math.abs(outlier.tValue()) >= RegressorSearch.GROSS
                        && RegressorSearch.standsFor(regressor, outlier, fits.series()));
    }

    private static ModelSpec ofErrors(ModelSpec spec) {
        ModelSpec plain = spec.withTransform(Transform.none());
        for (Regressor effect : spec.regressors()) {
            plain = plain.minus(effect);
        }
        return plain;
    }

    private static TimeSeries withoutEffects(FittedModel model) {
        TimeSeries series = model.series();
        double[] values = model.spec().transform().apply(series);
        for (Regressor effect : model.spec().regressors()) {
            double[] own = model.effectOf(effect);
            Arrays.setAll(values, t -> values[t] - own[t]);
        }
        return series.withValues(values);
    }
}
