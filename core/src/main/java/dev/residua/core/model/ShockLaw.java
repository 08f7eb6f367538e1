package dev.residua.core.model;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** What a model estimates about its shocks, from its residuals. */
interface ShockLaw {
    OptionalDouble estimate(String name);

    /** Takes the standard errors of given coefficients, where they are known. */
    List<Coefficient> coefficients(Map<String, Double> givenErrors);

    int parameterCount();

    /** Returns the variance of the shock at each index, over the residuals' mean square. */
    double[] variances(int length);

    /** Returns the residuals as the checks see them, with a constant variance that is their mean square. */
    double[] standardised();

    List<String> warnings();
}
