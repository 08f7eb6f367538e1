package dev.residua.overfitting.search;

import dev.residua.core.ResiduaException;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.overfitting.terms.CommonFactor;
import dev.residua.overfitting.terms.Root;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One model that a search tried: its fit or why there is none, and the score by which it is ranked. */
public final class Attempt {
    /** A doubtful fit must lead by this much AICC to be chosen. */
    public static final double HANDICAP = 10;

    private static final double NEAR_UNIT_CIRCLE = 0.99;
    private static final double CANCELLING = 0.1;

    private final ModelSpec spec;
    private final @Nullable FittedModel model;
    private final String problem;
    private final double aicc;

    private Attempt(ModelSpec spec, @Nullable FittedModel model, String problem) {
        this.spec = spec;
        this.model = model;
        this.problem = problem;
        this.aicc = model == null ? Double.POSITIVE_INFINITY : model.criteria().aicc();
    }

    public static Attempt of(ModelSpec spec, Supplier<FittedModel> fit) {
        try {
            FittedModel model = fit.get();
            return new Attempt(spec, model, doubt(model));
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            return new Attempt(
                    spec, null, e instanceof ResiduaException ? String.valueOf(e.getMessage()) : e.toString());
        }
    }

    /** A root at 1 casts no doubt on the orders: it says that the differencing is not quite right. */
    private static String doubt(FittedModel model) {
        if (!model.converged()) {
            return "did not converge";
        }
        ArimaProcess process = model.process();
        if (CommonFactor.of(process).stream().anyMatch(pair -> pair.distance() < CANCELLING)) {
            return "AR and MA roots nearly cancel";
        }
        return Stream.of(ArmaFactor.values())
                .flatMap(factor -> Root.of(process, factor).stream())
                .filter(root -> root.modulus() > NEAR_UNIT_CIRCLE && !root.isPositive())
                .findFirst()
                .map(root -> root.factor() + " root at the unit circle")
                .orElse("");
    }

    /** Returns what was to be fitted. */
    public ModelSpec spec() {
        return spec;
    }

    /** Returns the fit, unless it failed. */
    public Optional<FittedModel> model() {
        return Optional.ofNullable(model);
    }

    /** Returns why the fit failed or, if there is one, why it is doubtful. */
    public Optional<String> problem() {
        return problem.isEmpty() ? Optional.empty() : Optional.of(problem);
    }

    /** Returns the AICC; infinite for a failure. */
    public double aicc() {
        return aicc;
    }

    /** Returns what the search minimises. */
    public double score() {
        return problem.isEmpty() ? aicc : aicc + HANDICAP;
    }

    public double logLikelihood() {
        return model == null ? Double.NEGATIVE_INFINITY : model.logLikelihood();
    }

    @Override
    public String toString() {
        return spec + ": " + (model == null ? problem : "AICC " + Numbers.fixed(aicc, 2));
    }
}
