package dev.residua.core.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;

/** Joins a model's values and their covariance into named coefficients, the derived ones included. */
final class CoefficientTable {
    final List<Coefficient> coefficients;

    private final FittedModel model;
    private final List<String> free;
    private final double[][] covariance;

    /** The covariance is that of the free coefficients in their order, or empty. */
    CoefficientTable(FittedModel model, List<String> free, double[][] covariance) {
        checkArgument(
                covariance.length == 0 || covariance.length == free.size(), "the covariance must be that of %s", free);
        this.model = model;
        this.free = free;
        this.covariance = covariance;
        List<Coefficient> all = new ArrayList<>();
        for (ArmaFactor factor : ArmaFactor.values()) {
            for (int order = 1; order <= model.spec().order(factor); order++) {
                all.add(own(factor.coefficientName(order)));
            }
        }
        for (Regressor term : model.spec().regressionTerms()) {
            List<String> names = term.coefficientNames(model.series());
            names.forEach(name -> all.add(own(name)));
            term.implied(model.series()).ifPresent(implied -> all.add(derived(implied, names)));
            if (term instanceof TransferFunction function) {
                all.add(new Response(function, model, this::covariance).longRun());
            }
        }
        coefficients = List.copyOf(all);
    }

    /** Returns zero for a fixed coefficient, and {@code NaN} where it is unknown. */
    double covariance(String first, String second) {
        int row = free.indexOf(first);
        int column = free.indexOf(second);
        if (row < 0 || column < 0) {
            return 0;
        }
        return covariance.length == 0 ? Double.NaN : covariance[row][column];
    }

    private Coefficient own(String name) {
        return new Coefficient(
                name,
                model.estimate(name).orElseThrow(),
                Math.sqrt(covariance(name, name)),
                free.contains(name) ? Coefficient.Origin.ESTIMATED : Coefficient.Origin.FIXED);
    }

    private Coefficient derived(Regressor.Implied implied, List<String> names) {
        double sum = 0;
        double variance = 0;
        for (String name : names) {
            sum += model.estimate(name).orElseThrow();
            for (String other : names) {
                variance += covariance(name, other);
            }
        }
        double error = Math.abs(implied.weight()) * Math.sqrt(variance);
        return new Coefficient(implied.name(), implied.weight() * sum, error, Coefficient.Origin.DERIVED);
    }
}
