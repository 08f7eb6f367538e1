package dev.residua.core.model;

import java.util.ArrayList;
import java.util.List;

/** What a reader of a model's estimates should know, in plain words. */
final class ModelWarnings {
    private ModelWarnings() {}

    static List<String> of(FittedModel model) {
        List<String> warnings = new ArrayList<>();
        if (!model.converged()) {
            warnings.add("The fit did not converge, so the estimates may not be the best.");
        }
        if (model.isOnBoundary()) {
            warnings.add(
                    "An AR or MA estimate is at the edge of its allowed range (a unit root), so the standard errors"
                            + " are only rough.");
        }
        if (model.freeCoefficientNames().stream()
                .anyMatch(name -> model.covariance(name, name).isEmpty())) {
            warnings.add("Some standard errors could not be computed. This usually means that the data cannot pin"
                    + " those coefficients down.");
        }
        if (!model.isComparableAcrossTransforms()) {
            warnings.add("The series has zeros, so AICC cannot be compared with that of another transform.");
        }
        ValueRules.warning(model.spec(), model.series()).ifPresent(warnings::add);
        model.spec().regressors().stream()
                .flatMap(regressor -> regressor.warnings(model.series()).stream())
                .distinct()
                .forEach(warnings::add);
        warnings.addAll(Response.warnings(model));
        model.shockLaw().ifPresent(fitted -> warnings.addAll(fitted.warnings()));
        return List.copyOf(warnings);
    }
}
