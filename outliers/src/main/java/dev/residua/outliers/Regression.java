package dev.residua.outliers;

import com.google.common.math.Quantiles;
import dev.residua.core.check.Outlier;
import dev.residua.core.math.LeastSquares;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The joint generalised least-squares fit of some outliers and the model's own regressors. */
final class Regression {
    /** A share of the response's squares below this is rounding error. */
    private static final double EXACT = 1e-25;

    /** So are residuals below this share of the values, which differencing can leave far above the response. */
    private static final double ROUNDING = 1e-14;

    private static final double SIGMA_PER_MEDIAN = 1.4826;

    /** Bartlett's correction in observations for each ARMA coefficient, set by simulating clean series. */
    private static final int BARTLETT = 3;

    final Background background;
    final List<Event> events;
    final LeastSquares leastSquares;
    final double[] residuals;
    final double squares;

    private final double[][] columns;
    private final double roundingError;
    private @Nullable Scan scan;

    private Regression(Background background, List<Event> events, double[][] columns) {
        this.background = background;
        this.events = events;
        this.columns = columns;
        leastSquares = LeastSquares.of(columns);
        residuals = leastSquares.residuals(background.response);
        squares = LeastSquares.dot(residuals, residuals);
        roundingError = Math.max(
                EXACT * LeastSquares.dot(background.response, background.response),
                background.count * Math.pow(ROUNDING * background.magnitude, 2));
    }

    static Regression of(Background background) {
        return new Regression(background, List.of(), background.whitenedColumns);
    }

    /** Returns the fit of other outliers at the same ARMA coefficients. */
    Regression with(List<Event> others) {
        int own = background.whitenedColumns.length;
        double[][] all = Arrays.copyOf(columns, own + others.size());
        Iterator<double[]> fresh = List.of(background.filter.whitenAll(others.stream()
                        .filter(event -> !events.contains(event))
                        .map(background.shapes::column)
                        .toArray(double[][]::new)))
                .iterator();
        for (int i = 0; i < others.size(); i++) {
            int known = events.indexOf(others.get(i));
            all[own + i] = known >= 0 ? columns[own + known] : fresh.next();
        }
        return new Regression(background, List.copyOf(others), all);
    }

    Regression plus(Event event) {
        List<Event> more = new ArrayList<>(events);
        more.add(event);
        return with(more);
    }

    Regression minus(Event event) {
        List<Event> fewer = new ArrayList<>(events);
        fewer.remove(event);
        return with(fewer);
    }

    /** Returns the t of one more outlier of every type at every date. */
    Scan scan() {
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

    int columnCount() {
        return columns.length;
    }

    int degreesOfFreedom() {
        return background.count - background.armaCount - columns.length;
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
        double[] coefficients = leastSquares.coefficients(background.response);
        Arrays.setAll(coefficients, j -> coefficients[j] * background.unit);
        return coefficients;
    }

    /**
     * Returns the outliers in the order of {@link #events}. An exact fit has no σ, so each t takes the σ that this one
     * outlier would leave, and all come to the root of the degrees of freedom.
     */
    List<Outlier> outliers() {
        double variance = squares / degreesOfFreedom();
        double[] sizes = leastSquares.coefficients(background.response);
        double[][] covariance = leastSquares.unscaledCovariance();
        List<Outlier> outliers = new ArrayList<>();
        int j = background.whitenedColumns.length;
        for (Event event : events) {
            double t = isExact()
                    ? Math.copySign(Math.sqrt(degreesOfFreedom()), sizes[j])
                    : restated(event, sizes[j] / Math.sqrt(variance * covariance[j][j]), variance);
            t = leastSquares.isIndependent(j) ? t : 0;
            outliers.add(Outlier.of(event.type(), event.index(), sizes[j++] * background.unit, t));
        }
        return outliers;
    }
}
