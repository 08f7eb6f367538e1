package dev.residua.arima;

import dev.residua.core.math.LeastSquares;
import java.util.Arrays;

/**
 * Whitens a moving average θ(B)Θ(Bˢ) of regular order up to 2 and seasonal order up to 1, at a cost that does not grow
 * with the period.
 *
 * <p>Write z = θ(B)u. Then u is one first-order moving average for each season, and they all have the same gains. The
 * q values of z before the sample, which u needs, are integrated out: they act as regressors, and add the log of their
 * own determinant. So a column begins with q zeros, and has as many more elements than there are residuals.
 */
final class ShortMaFilter {
    static final int MAX_REGULAR_ORDER = 2;

    private final int period;

    /** How much of a column is filtered. */
    private final int length;

    /** The whitened forms of a unit value at each time before the sample, made orthogonal. */
    private final double[][] basis;

    private final double[] basisSquares;

    /** The length of a head; 0 if none is needed. */
    private final int head;

    private final double[][] foldedBasis;

    /** For each element of a head, the squares that a unit there leaves in its whitened column. */
    private final double[] masses;

    private final double[] gainAt;

    // For each cycle, what a residual takes from that of the cycle before, and from u.
    private final double[] gains;
    private final double[] weights;

    private double first = Double.NaN;
    private double second;
    private double seasonal = Double.NaN;
    private boolean basisIsCurrent;
    private double seasonalLogDeterminant;
    private double logDeterminant;

    // Of the two columns that were last filtered together: the first one's squares, and their product.
    private double lastSquares;
    private double lastProduct;

    /** Takes q, the period, and the lengths of a column's head, of its filtered part and of the whole. */
    ShortMaFilter(int order, int period, int head, int length, int columnLength) {
        this.period = period;
        this.head = head;
        this.length = length;
        foldedBasis = new double[order][head];
        masses = new double[head == 0 ? 0 : length];
        gainAt = new double[masses.length];
        basis = new double[order][columnLength];
        basisSquares = new double[order];
        gains = new double[(length + period - 1) / period];
        weights = new double[gains.length];
    }

    /** Takes θ₁ and θ₂, which must be invertible, and Θ. What they leave unchanged is not worked out again. */
    void set(double newFirst, double newSecond, double newSeasonal) {
        basisIsCurrent &= newFirst == first && newSecond == second && newSeasonal == seasonal;
        first = newFirst;
        second = newSecond;
        if (newSeasonal != seasonal) {
            seasonal = newSeasonal;
            seasonalLogDeterminant = setGains();
            if (head > 0) {
                setMasses();
            }
        }
    }

    /** Whitens the first {@code count} columns in place, and returns the log-determinant of their covariance. */
    double whiten(double[][] columns, int count) {
        int done = 0;
        if (!basisIsCurrent) {
            done = Math.min(basis.length, 1);
            setBasis(columns[0]);
        }
        int c = done;
        for (; c + 1 < count; c += 2) {
            filterTwo(columns[c], columns[c + 1]);
        }
        if (c < count) {
            filter(columns[c]);
        }
        for (c = done; c < count; c++) {
            for (int j = 0; j < basis.length; j++) {
                removeComponent(columns[c], j);
            }
        }
        return logDeterminant;
    }

    /** Takes another column along, and whitens that too unless the basis is empty. */
    private void setBasis(double[] companion) {
        if (basis.length > 0) {
            Arrays.fill(basis[0], 0);
            basis[0][0] = 1;
            filterTwo(basis[0], companion);
            basisSquares[0] = lastSquares;
            Vectors.subtract(companion, lastProduct / lastSquares, basis[0]);
        }
        if (basis.length > 1) {
            delay(basis[0], basis[1]);
            removeComponent(basis[1], 0);
            basisSquares[1] = LeastSquares.dot(basis[1], basis[1]);
            removeComponent(companion, 1);
        }
        double determinant = 1;
        for (int j = 0; j < basis.length; j++) {
            determinant *= basisSquares[j];
            fold(basis[j], foldedBasis[j]);
        }
        logDeterminant = seasonalLogDeterminant + Math.log(determinant);
        basisIsCurrent = true;
    }

    private void removeComponent(double[] column, int j) {
        Vectors.subtract(column, LeastSquares.dot(column, basis[j]) / basisSquares[j], basis[j]);
    }

    /** Writes the filtered form of a column that comes one step later. Only the season that enters the next cycle changes. */
    private void delay(double[] filtered, double[] later) {
        later[0] = 0;
        System.arraycopy(filtered, 0, later, 1, length - 1);
        double before = 0;
        for (int cycle = 1; cycle < gains.length; cycle++) {
            int t = cycle * period;
            double u = (filtered[t - 1] + gains[cycle - 1] * before) / weights[cycle - 1];
            before = filtered[t - 1];
            later[t] = weights[cycle] * u - gains[cycle] * later[t - period];
        }
    }

    /**
     * Whitens by season, in place, the head of a column that is zero after it. The whitened column goes on, as each
     * season fades from its last value in the head, so products with it take a {@link #fold}.
     */
    void whitenHead(double[] x) {
        for (int cycle = 0, t = 0; t < head; cycle++) {
            for (int end = Math.min(head, t + period); t < end; t++) {
                x[t] = weights[cycle] * x[t] - (cycle == 0 ? 0 : gains[cycle] * x[t - period]);
            }
        }
    }

    /** Returns the product of the whitened columns that two heads stand for. */
    double productOfHeads(double[] x, double[] y) {
        double product = 0;
        for (int t = 0; t < head; t++) {
            product += masses[t] * x[t] * y[t];
        }
        return product;
    }

    /** Writes the components along the basis of the column that a head stands for. */
    void components(double[] x, double[] components) {
        for (int j = 0; j < basis.length; j++) {
            components[j] = LeastSquares.dot(x, foldedBasis[j]) / Math.sqrt(basisSquares[j]);
        }
    }

    /** Fills {@code folded} so that its product with a head is that of the column with all that the head stands for. */
    void fold(double[] column, double[] folded) {
        System.arraycopy(column, 0, folded, 0, head);
        if (head == 0 || period >= length) {
            return;
        }
        for (int last = Math.max(head, length - period); last < length; last++) {
            double tail = 0;
            int t = last;
            for (; t >= head; t -= period) {
                tail = gainAt[t] * (column[t] - tail);
            }
            folded[t] -= tail;
        }
    }

    private void setMasses() {
        for (int cycle = 0; cycle < gains.length; cycle++) {
            Arrays.fill(gainAt, cycle * period, Math.min(length, (cycle + 1) * period), gains[cycle]);
        }
        Arrays.fill(masses, 1);
        for (int t = length - 1; t >= Math.max(head, period); t--) {
            masses[t - period] += gainAt[t] * gainAt[t] * masses[t];
        }
    }

    /** Returns the log-determinant of the covariance of u. One season's determinant after c cycles is 1 + Θ² + … + Θ²ᶜ. */
    private double setGains() {
        // A root and its reciprocal give the same gains, and variances in the ratio Θ².
        boolean mirrored = Math.abs(seasonal) > 1;
        double theta = mirrored ? 1 / seasonal : seasonal;
        double unit = mirrored ? Math.abs(theta) : 1;
        double before = 1;
        double determinant = 1;
        double previous = 0;
        for (int cycle = 0; cycle < gains.length; cycle++) {
            before = determinant;
            determinant = 1 + theta * theta * before;
            double weight = Math.sqrt(before / determinant);
            weights[cycle] = unit * weight;
            gains[cycle] = theta * previous * weight;
            previous = weight;
        }
        int longer = length - (gains.length - 1) * period;
        return longer * Math.log(determinant)
                + (longer == period ? 0 : (period - longer) * Math.log(before))
                - (mirrored ? 2 * length * Math.log(unit) : 0);
    }

    /** Divides by θ(B) and whitens each season. */
    private void filter(double[] x) {
        double ofLast = first;
        double ofEarlier = second;
        double u = 0;
        double earlierU = 0;
        for (int cycle = 0; cycle < gains.length; cycle++) {
            double weight = weights[cycle];
            double gain = gains[cycle];
            // The first cycle has no gain, and any element will do in place of the one before it.
            int back = cycle == 0 ? 0 : period;
            int end = Math.min(length, (cycle + 1) * period);
            for (int t = cycle * period; t < end; t++) {
                double next = x[t] + Vectors.FLOOR - ofEarlier * earlierU - ofLast * u;
                earlierU = u;
                u = next;
                x[t] = weight * u - gain * x[t - back];
            }
        }
    }

    /** Each step waits for the last, so two columns cost little more than one. */
    private void filterTwo(double[] x, double[] y) {
        double ofLast = first;
        double ofEarlier = second;
        double u = 0;
        double earlierU = 0;
        double v = 0;
        double earlierV = 0;
        double squares = 0;
        double product = 0;
        for (int cycle = 0; cycle < gains.length; cycle++) {
            double weight = weights[cycle];
            double gain = gains[cycle];
            int back = cycle == 0 ? 0 : period;
            int end = Math.min(length, (cycle + 1) * period);
            for (int t = cycle * period; t < end; t++) {
                double nextU = x[t] + Vectors.FLOOR - ofEarlier * earlierU - ofLast * u;
                double nextV = y[t] + Vectors.FLOOR - ofEarlier * earlierV - ofLast * v;
                earlierU = u;
                earlierV = v;
                u = nextU;
                v = nextV;
                double ofX = weight * u - gain * x[t - back];
                double ofY = weight * v - gain * y[t - back];
                x[t] = ofX;
                y[t] = ofY;
                squares += ofX * ofX;
                product += ofX * ofY;
            }
        }
        lastSquares = squares;
        lastProduct = product;
    }
}
