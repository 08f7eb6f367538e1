package dev.residua.core.choice;

import dev.residua.core.ModelRequest;
import dev.residua.core.ModelRequest.Part;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Decides what a request leaves open. The transform, the differences, the orders and the regressors each depend on the
 * others, so every rival gets a search for regressors of its own, and the transform, the regressors and the orders are
 * looked at again once the differences are known.
 */
public final class Chooser {
    private static final int MOST_NAMED = 8;

    private final ModelRequest request;
    private final Fits fits;
    private final Shapes shapes;
    private final Optional<FrequentChooser> frequent;
    private final RegressorSearch search;
    private final Transforms transforms;
    private final Orders orders;
    private final List<String> notes = new ArrayList<>();

    public Chooser(TimeSeries series, ModelRequest request, ModelEstimator estimator, Proposer proposer) {
        this.request = request;
        fits = new Fits(series, estimator);
        shapes = new Shapes(series, request);
        Proposer asked = request.isOpen(Part.REGRESSORS) ? proposer : Proposer.NONE;
        search = new RegressorSearch(fits, asked, request.spec().regressors());
        frequent = FrequentChooser.suits(series)
                ? Optional.of(new FrequentChooser(request, fits, asked, notes))
                : Optional.empty();
        transforms = new Transforms(fits, search);
        orders = new Orders(fits, shapes);
    }

    /** Returns the model as a fit of its specification alone gives it, so that the printed options reproduce it. */
    public FittedModel choose() {
        ModelSpec stated =
                request.isOpen(Part.TRANSFORM) ? request.spec().withTransform(Transform.none()) : request.spec();
        Draft draft = request.isOpen(Part.ORDERS) ? whole(stated) : shocks(besideOrders(stated));
        if (request.isOpen(Part.REGRESSORS)) {
            notes.add(regressorsFound(draft));
        }
        if (request.isOpen(Part.ORDERS) || request.isOpen(Part.REGRESSORS)) {
            notes.add("The same data chose the model, so the p-values of its coefficients and checks are optimistic.");
        }
        return fits.of(draft.spec()).orElse(draft.model());
    }

    /** Returns the reasons for what {@link #choose} decided. */
    public List<String> notes() {
        return notes;
    }

    private Draft besideOrders(ModelSpec stated) {
        Draft draft = search.beside(stated).orElseGet(() -> new Draft(fits.required(stated), List.of()));
        if (request.isOpen(Part.TRANSFORM)) {
            Decision transform = transforms.logsOrNone(draft);
            notes.add(transform.reason());
            draft = transform.draft();
        }
        return orders.chooseDrift(draft);
    }

    private Draft whole(ModelSpec stated) {
        return frequent.flatMap(chooser -> chooser.choose(stated))
                .map(this::shocks)
                .orElseGet(() -> byRivals(stated));
    }

    private Draft outliersBeside(FittedModel model) {
        return frequent.map(chooser -> chooser.withOutliers(new Draft(model, List.of())))
                .orElseGet(() -> search.outliersBeside(model));
    }

    private Draft byRivals(ModelSpec stated) {
        Differences differences = new Differences(fits, shapes, search, orders);
        Optional<Draft> start = differences.start(stated);
        if (start.isEmpty()) {
            FittedModel simplest = fits.required(shapes.withOrders(shapes.byDefault(stated, 0, 0), false, 0, 0));
            notes.add("The series is too short for differences, or for AR and MA terms.");
            return new Draft(simplest, List.of());
        }
        Decision seasonal = differences.seasonal(transform(start.get()).draft());
        Decision regular = differences.regular(seasonal.draft());
        Decision transform = transform(search.beside(regular.draft().spec()).orElse(regular.draft()));
        Draft chosen = shocks(orders.choose(transform.draft()));
        if (chosen.spec().modelsShocks() && !stated.modelsShocks()) {
            // A few wild stretches may have decided the differences and the orders.
            regular = chosen.spec().differences() == 1
                    ? differences.regular(chosen)
                    : new Decision(orders.choose(chosen), regular.reason());
            chosen = regular.draft();
        }
        ModelSpec spec = chosen.spec();
        boolean tooFewCycles = fits.series().period() > 1 && !shapes.allowsSeasons();
        notes.addAll(
                0,
                Stream.of(
                                transform.reason(),
                                (seasonal.reason() + " " + regular.reason()).strip(),
                                Orders.reason(
                                                spec,
                                                shapes.byDefault(spec, spec.differences(), spec.seasonalDifferences()))
                                        + (tooFewCycles
                                                ? " Seasonal terms were not tried: they need more than two cycles."
                                                : ""))
                        .filter(reason -> !reason.isEmpty())
                        .toList());
        return chosen;
    }

    private Draft shocks(Draft draft) {
        if (!request.isOpen(Part.SHOCKS) || draft.spec().modelsShocks()) {
            return draft;
        }
        Decision shocks = new ShockChoice(search, this::outliersBeside).choose(draft);
        if (!shocks.reason().isEmpty()) {
            notes.add(shocks.reason());
        }
        return shocks.draft();
    }

    private Decision transform(Draft draft) {
        return request.isOpen(Part.TRANSFORM) ? transforms.logsRootOrNone(draft) : new Decision(draft, "");
    }

    private String regressorsFound(Draft draft) {
        List<Regressor> found = new ArrayList<>(draft.spec().regressors());
        found.removeAll(request.spec().regressors());
        if (found.isEmpty()) {
            return "The checks propose no regressor.";
        }
        String names = found.stream().limit(MOST_NAMED).map(Regressor::name).collect(Collectors.joining(", "));
        String sources = draft.adopted().stream()
                .map(each -> each.source().info().id())
                .distinct()
                .collect(Collectors.joining(", "))
                .replaceFirst(", ([^,]*)$", " and $1");
        int last = fits.series().length() - 1;
        boolean endsOnOutlier = found.stream()
                .anyMatch(each -> each.outlierType().isPresent()
                        && each.onset(fits.series()).orElse(-1) == last);
        return "Added on the evidence of " + sources + ": " + names
                + (found.size() > MOST_NAMED ? " and " + (found.size() - MOST_NAMED) + " more." : ".")
                + (endsOnOutlier
                        ? " Only later values can show whether the last one was a blip or the start of a new level."
                        : "");
    }
}
