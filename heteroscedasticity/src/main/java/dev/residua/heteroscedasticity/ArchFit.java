package dev.residua.heteroscedasticity;

/** The Gaussian likelihood of ARCH(1) residuals, whose variance is σ²(1 + b·e²) after a residual e of mean square 1. */
final class ArchFit {
    private static final int MAX_STEPS = 30;
    /** The search stops when a step promises less than this rise in log-likelihood. */
    private static final double TOLERANCE = 1e-4;
    /** This is ARCH(1) with a coefficient of 0.99 or more; exact zeros could drive b to infinity. */
    private static final double MAX_B = 100;

    private static final double RESCALE_ABOVE = 1e200;

    private final double[] squares;
    private final double[] previous;

    ArchFit(Squares residuals) {
        squares = residuals.values;
        previous = new double[squares.length];
        for (int i = 0; i < squares.length; i++) {
            // At the start and after a gap, the mean square stands in.
            previous[i] = i > 0 && residuals.indices[i - 1] == residuals.indices[i] - 1 ? squares[i - 1] : 1;
        }
    }

    /** Returns the rise in log-likelihood from b = 0 to the best b of 0 or more, by Fisher scoring with σ² profiled out. */
    double gain() {
        double b = 0;
        Point point = at(0);
        double step = point.step;
        for (int i = 0; i < MAX_STEPS; i++) {
            double target = Math.max(0, Math.min(MAX_B, b + step));
            if (!(point.gradient * (target - b) > 2 * TOLERANCE)) {
                break;
            }
            Point next = at(target);
            if (next.gain > point.gain) {
                // The secant has the true curvature, which the expected information can miss by far.
                double secant = (point.gradient - next.gradient) / (target - b);
                step = secant > 0 ? next.gradient / secant : next.step;
                b = target;
                point = next;
            } else {
                step = (target - b) / 2;
            }
        }
        return Math.max(0, point.gain);
    }

    private Point at(double b) {
        double scaledSquares = 0;
        double slopes = 0;
        double squaredSlopes = 0;
        double cross = 0;
        // One logarithm of a product is far cheaper than a sum of logarithms.
        double product = 1;
        double logDeterminant = 0;
        for (int i = 0; i < squares.length; i++) {
            double variance = 1 + b * previous[i];
            double inverse = 1 / variance;
            double slope = previous[i] * inverse;
            double scaled = squares[i] * inverse;
            scaledSquares += scaled;
            slopes += slope;
            squaredSlopes += slope * slope;
            cross += slope * scaled;
            product *= variance;
            if (product > RESCALE_ABOVE) {
                logDeterminant += Math.log(product);
                product = 1;
            }
        }
        int n = squares.length;
        double gain = -0.5 * (n * Math.log(scaledSquares / n) + logDeterminant + Math.log(product));
        double gradient = 0.5 * (n * cross / scaledSquares - slopes);
        return new Point(gain, gradient, gradient / (0.5 * (squaredSlopes - slopes * slopes / n)));
    }

    private record Point(double gain, double gradient, double step) {}
}
