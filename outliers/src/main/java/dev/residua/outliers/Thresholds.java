package dev.residua.outliers;

/**
 * The |t| that outliers must reach.
 *
 * @param first for the strongest, which alone decides whether a clean series is flagged
 * @param further for the others
 * @param entry to be tried at all, while other outliers may still be inflating σ
 */
record Thresholds(double first, double further, double entry) {
    /** A series with one outlier is likely to have more, so the others are tested at about this multiple of α. */
    private static final double IN_COMPANY = 2;

    /** Entry allows for this many other outliers at the critical value. */
    private static final int HIDDEN_OUTLIERS = 3;

    private static final double MOST_LENIENT = 0.85;

    static Thresholds of(SearchOptions options, LargestT distribution, double alpha, int residuals) {
        if (options.criticalValue().isPresent()) {
            double stated = options.criticalValue().getAsDouble();
            return new Thresholds(stated, stated, stated);
        }
        double first = distribution.criticalValue(alpha);
        double further = distribution.criticalValue(-Math.expm1(IN_COMPANY * Math.log1p(-alpha)));
        double inflation = Math.sqrt(1 + HIDDEN_OUTLIERS * first * first / residuals);
        return new Thresholds(first, further, Math.min(further, first * Math.max(MOST_LENIENT, 1 / inflation)));
    }
}
