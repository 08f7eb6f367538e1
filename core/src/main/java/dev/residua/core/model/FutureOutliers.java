package dev.residua.core.model;

/**
 * The variance that outliers yet to come add to a forecast. Regressors take past outliers out of σ, but nothing
 * suggests that they have stopped: each is taken to recur once in as many periods as were observed.
 */
final class FutureOutliers {
    /** Beyond this many σ an outlier misses any usual interval anyway, and its square would only inflate the width. */
    private static final double LARGEST_SIZE = 6;

    private FutureOutliers() {}

    /** Returns the variance at each step, from the outliers whose size was estimated. */
    static double[] variances(FittedModel model, int horizon) {
        double[] variances = new double[horizon];
        double largest = LARGEST_SIZE * Math.sqrt(model.sigma2());
        for (Regressor regressor : model.spec().regressors()) {
            if (regressor instanceof Intervention outlier
                    && !model.spec().fixed().containsKey(outlier.name())) {
                double size = Math.min(
                        largest, Math.abs(model.estimate(outlier.name()).orElseThrow()));
                double[] shape = outlier.effect(0, horizon, model.process());
                double sum = 0;
                for (int i = 0; i < horizon; i++) {
                    sum += shape[i] * shape[i];
                    variances[i] += size * size * sum / model.effectiveObservations();
                }
            }
        }
        return variances;
    }
}
