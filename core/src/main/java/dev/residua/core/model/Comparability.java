package dev.residua.core.model;

import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * When the AICC of two models can be compared, by the conditions of the U.S. Census Bureau (2019), RegARIMA Model
 * Diagnostics. Everything that chooses between models goes by these rules.
 *
 * @since 1.1
 */
public final class Comparability {
    /** A smaller difference in AICC is no clear preference. */
    public static final double CLEAR_DIFFERENCE = 2;

    private Comparability() {}

    /**
     * Returns why AICC cannot compare two models, if it cannot: they differ in their observations, differences or
     * outliers, or in their transforms where the series has zeros. An outlier's date is the best of many, so it lowers
     * AICC by far more than a chosen term would by chance.
     */
    public static Optional<String> obstacle(FittedModel first, FittedModel second) {
        return obstacleBesideOutliers(first, second)
                .or(() -> outliersOnlyIn(first, second).isEmpty()
                                && outliersOnlyIn(second, first).isEmpty()
                        ? Optional.empty()
                        : Optional.of("they have different outliers"));
    }

    /** Returns why AICC could not compare two models even if they had the same outliers. */
    public static Optional<String> obstacleBesideOutliers(FittedModel first, FittedModel second) {
        if (!Arrays.equals(first.series().values(), second.series().values())) {
            return Optional.of("they are fitted to different series or spans");
        }
        if (!Arrays.equals(
                first.process().differencingPolynomial(), second.process().differencingPolynomial())) {
            return Optional.of("they are differenced differently");
        }
        if ((first.spec().shocks() == Shocks.EMPIRICAL) != (second.spec().shocks() == Shocks.EMPIRICAL)) {
            return Optional.of("one takes its error distribution from the residuals, which gives no likelihood");
        }
        if ((first.spec().shocks() == Shocks.COUNTS) != (second.spec().shocks() == Shocks.COUNTS)) {
            return Optional.of("one is a model of counts and the other is not");
        }
        boolean onOneScale = first.spec().transform().equals(second.spec().transform())
                || (first.isComparableAcrossTransforms() && second.isComparableAcrossTransforms());
        return onOneScale ? Optional.empty() : Optional.of("their transforms differ, and the series has zeros");
    }

    /** Returns the outliers of one model that another lacks. One named by its date equals one named by its position. */
    public static List<Regressor> outliersOnlyIn(FittedModel model, FittedModel other) {
        Set<String> others = outliers(other)
                .map(outlier -> identity(outlier, other.series()))
                .collect(Collectors.toSet());
        return outliers(model)
                .filter(outlier -> !others.contains(identity(outlier, model.series())))
                .toList();
    }

    private static Stream<Regressor> outliers(FittedModel model) {
        return model.spec().regressors().stream().filter(regressor -> regressor.kind() == Regressor.Kind.OUTLIER);
    }

    private static String identity(Regressor outlier, TimeSeries series) {
        int decay = outlier.name().indexOf('[');
        return outlier.outlierType().orElseThrow().name()
                + outlier.onset(series).orElseThrow()
                + (decay < 0 ? "" : outlier.name().substring(decay));
    }
}
