package dev.residua.outliers;

import com.google.common.base.Suppliers;
import com.google.common.collect.ObjectArrays;
import com.google.common.math.Quantiles;
import dev.residua.core.check.Outlier;
import dev.residua.core.math.LeastSquares;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The joint generalised least-squares fit of some outliers and the model's own regressors. */
final class Regression {
    /** A share of the response's squares below this is rounding error. */
    private static final double EXACT = 1e-25;

    /** So are residuals below this share of the values, which differencing can leave far above the response. */
    private static final double ROUNDING = 1e-14;

    /** A column with this share of its squares to itself is safely taken in one step. */
    private static final double CLEARLY_NEW = 1e-10;

    private static final double SIGMA_PER_MEDIAN = 1.4826;

    /** Bartlett's correction in observations for each ARMA coefficient, set by simulating clean series. */
    private static final int BARTLETT = 3;

    final Background background;
    final List<Event> events;
    final double[] residuals;
    final double squares;

    private final double[][] columns;
    private final double roundingError;

    // These cost columns² × length, or a pass for each column, so they wait until they are needed.
    private @Nullable LeastSquares leastSquares;
    private @Nullable Basis basis;
    private double @Nullable [][] covariance;
    private @Nullable Precision precision;
    private @Nullable Scan scan;

    /** Updates the precision of the fit that this one came from, in one pass. */
    private @Nullable Supplier<Precision> precisionSource;

    private Regression(Background background, List<Event> events, double[][] columns, double[] residuals) {
        this.background = background;
        this.events = List.copyOf(events);
        this.columns = columns;
        this.residuals = residuals;
        squares = LeastSquares.dot(residuals, residuals);
        roundingError = Math.max(
                EXACT * LeastSquares.dot(background.response, background.response),
                background.count * Math.pow(ROUNDING * background.magnitude, 2));
    }

    static Regression of(Background background) {
        return afresh(background, List.of(), background.whitenedColumns);
    }

    /** Returns the fit of these outliers. */
    static Regression of(Background background, List<Event> events) {
        double[][] whitened = background.filter.whitenAll(
                events.stream().map(background.shapes::column).toArray(double[][]::new));
        return afresh(background, events, ObjectArrays.concat(background.whitenedColumns, whitened, double[].class));
    }

    private static Regression afresh(Background background, List<Event> events, double[][] columns) {
        LeastSquares leastSquares = LeastSquares.of(columns);
        Regression fit = new Regression(background, events, columns, leastSquares.residuals(background.response));
        fit.leastSquares = leastSquares;
        return fit;
    }

    /** Returns the fit with one more outlier at the same ARMA coefficients, by one more step of Gram and Schmidt. */
    synchronized Regression plus(Event event) {
        double[] column = background.filter.whiten(background.shapes.column(event));
        double[] unit = basis().remainder(column);
        double own = LeastSquares.dot(unit, unit);
        List<Event> more = new ArrayList<>(events);
        more.add(event);
        double[][] all = ObjectArrays.concat(columns, column);
        if (!(own > CLEARLY_NEW * LeastSquares.dot(column, column))) {
            return afresh(background, more, all);
        }
        Arrays.setAll(unit, t -> unit[t] / Math.sqrt(own));
        Regression larger = moved(more, all, unit, -LeastSquares.dot(unit, residuals));
        larger.basis = basis().plus(unit);
        Precision known = precision;
        if (known != null) {
            larger.precisionSource = Suppliers.memoize(() -> known.changed(unit, true));
        }
        return larger;
    }

    /** Returns the fit with one outlier fewer, by putting back the direction that only its column has. */
    Regression minus(Event event) {
        int gone = background.whitenedColumns.length + events.indexOf(event);
        List<Event> fewer = new ArrayList<>(events);
        fewer.remove(event);
        double[][] kept = IntStream.range(0, columns.length)
                .filter(j -> j != gone)
                .mapToObj(j -> columns[j])
                .toArray(double[][]::new);
        if (isExact() || leastSquares().rank() < columns.length) {
            return afresh(background, fewer, kept);
        }
        double[] weights = covariance()[gone];
        double[] unit = new double[residuals.length];
        for (int j = 0; j < columns.length; j++) {
            add(unit, weights[j] / Math.sqrt(weights[gone]), columns[j]);
        }
        Regression smaller = moved(fewer, kept, unit, LeastSquares.dot(unit, background.response));
        Supplier<Precision> before = lazyPrecision();
        smaller.precisionSource = Suppliers.memoize(() -> before.get().changed(unit, false));
        return smaller;
    }

    /** Refers to this fit only if it must, or a run of deletions would keep every factorisation in memory. */
    private synchronized Supplier<Precision> lazyPrecision() {
        return precisionSource != null ? precisionSource : this::precision;
    }

    private Regression moved(List<Event> others, double[][] theirColumns, double[] unit, double by) {
        double[] left = residuals.clone();
        add(left, by, unit);
        return new Regression(background, others, theirColumns, left);
    }

    static void add(double[] to, double factor, double[] column) {
        for (int t = 0; t < to.length; t++) {
            to[t] += factor * column[t];
        }
    }

    private synchronized LeastSquares leastSquares() {
        if (leastSquares == null) {
            leastSquares = LeastSquares.of(columns);
        }
        return leastSquares;
    }

    private synchronized double[][] covariance() {
        if (covariance == null) {
            covariance = leastSquares().unscaledCovariance();
        }
        return covariance;
    }

    /** Returns orthonormal columns that span the whitened regressors. */
    synchronized Basis basis() {
        if (basis == null) {
            basis = new Basis(leastSquares(), columns.length);
        }
        return basis;
    }

    synchronized Precision precision() {
        if (precision == null) {
            precision = precisionSource != null && background.precision.get().isExact
                    ? precisionSource.get()
                    : new Precision(this);
            precisionSource = null;
        }
        return precision;
    }

    /** Returns the t of one more outlier of every type at every date. */
    synchronized Scan scan() {
        if (scan == null) {
            scan = new Scan(this);
        }
        return scan;
    }

    /** Allows for the model's shocks in a t that was measured against a variance, in the units of the response. */
    double restated(Event event, double t, double variance) {
        return background.noise.isPresent()
                ? background.noise.get().restated(event, t, background.unit * Math.sqrt(variance))
                : t;
    }

    int degreesOfFreedom() {
        return background.count - background.countWithoutColumn - columns.length;
    }

    /** Returns whether the outliers are all the variation there is. */
    boolean isExact() {
        return squares <= roundingError;
    }

    /** Returns the root mean square of the residuals, in the units of the transformed series. */
    double sigma() {
        return background.unit * Math.sqrt(Math.max(squares, roundingError) / background.count);
    }

    /** Returns σ from the median absolute residual, in the units of the response; zero if most residuals are. */
    double robustSigma() {
        double[] sizes = new double[background.count];
        int next = 0;
        for (int t = 0; t < residuals.length; t++) {
            if (background.filter.hasResidual(t)) {
                sizes[next++] = Math.abs(residuals[t]);
            }
        }
        // Each fitted column can pull one residual to zero, which says nothing about σ.
        int middle = (sizes.length + columns.length) / 2;
        return SIGMA_PER_MEDIAN * Quantiles.scale(sizes.length).index(middle).computeInPlace(sizes);
    }

    /** Returns how much higher the exact log-likelihood is than that of another fit to the series. */
    double gainOver(Regression other) {
        double determinants = background == other.background
                ? 0
                : other.background.filter.logDeterminant() - background.filter.logDeterminant();
        return background.count * Math.log(other.sigma() / sigma()) + determinants / 2;
    }

    /** Returns the likelihood ratio against a fit with one outlier fewer, on the scale of |t|. */
    double likelihoodRatioT(Regression smaller) {
        double ratio = Math.expm1(2 * gainOver(smaller) / (background.count + BARTLETT * background.armaCount));
        return Math.sqrt(degreesOfFreedom() * Math.max(0, ratio));
    }

    /** Returns what to add to the model's own coefficients, then the outliers' sizes. */
    double[] coefficients() {
        double[] coefficients = leastSquares().coefficients(background.response);
        Arrays.setAll(coefficients, j -> coefficients[j] * background.unit);
        return coefficients;
    }

    /** Returns the series less every effect, not whitened. */
    double[] remainder() {
        double[] coefficients = coefficients();
        double[] remainder = background.errors.clone();
        int j = 0;
        for (double[] own : background.columns.values()) {
            add(remainder, -coefficients[j++], own);
        }
        for (Event event : events) {
            add(remainder, -coefficients[j++], background.shapes.column(event));
        }
        return remainder;
    }

    /**
     * Returns the outliers in the order of {@link #events}. An exact fit has no σ, so each t takes the σ that this one
     * outlier would leave, and all come to the root of the degrees of freedom.
     */
    List<Outlier> outliers() {
        double variance = squares / degreesOfFreedom();
        double[] sizes = leastSquares().coefficients(background.response);

        List<Outlier> outliers = new ArrayList<>();
        int j = background.whitenedColumns.length;
        for (Event event : events) {
            double t = isExact()
                    ? Math.copySign(Math.sqrt(degreesOfFreedom()), sizes[j])
                    : restated(event, sizes[j] / Math.sqrt(variance * covariance()[j][j]), variance);
            t = leastSquares().isIndependent(j) ? t : 0;
            outliers.add(Outlier.of(event.type(), event.index(), sizes[j++] * background.unit, t));
        }
        return outliers;
    }
}
