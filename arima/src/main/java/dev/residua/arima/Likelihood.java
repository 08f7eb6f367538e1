package dev.residua.arima;

import dev.residua.core.ResiduaException;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Polynomials;
import dev.residua.core.model.ArimaFilter;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.EstimationMethod;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The likelihood as a function of the ARMA coefficients and the decays alone. It is −(n/2) ln ‖r‖² plus a constant, where r is the
 * vector of whitened regression residuals times the 2n-th root of the covariance's determinant. One thread only.
 */
final class Likelihood {
    /** The recursion starts from this variance and ends at 1, so a larger one would leave too few digits. */
    private static final double MAX_AR_VARIANCE = 1e11;

    /** Nothing in a conditional sum of squares keeps clear of unit roots, yet the exact likelihood is reported too. */
    private static final double MAX_CONDITIONAL_AR_VARIANCE = 1e7;

    private static final double SAFE_AR_VARIANCE = 1e5;

    /** A filter that loses its digits does so in its first steps. */
    private static final int FILTER_START = 400;

    private static final int FEWEST_COLUMNS_TO_HOLD = 6;
    private static final int OBSERVATIONS_PER_HELD_COLUMN = 50;

    private static final int MOST_NUMBERS_KEPT = 2000;

    private static final LeastSquares NO_FIT = LeastSquares.of();

    private final ArimaProcess shape;
    private final CoefficientSpace space;
    private final Whitener whitener;
    private final Design design;
    private final boolean conditional;
    private final int count;
    private final TimeSeries series;
    private final ModelSpec spec;
    private final double[][] whitened;
    private final double[][] jacobian;
    private final NormalEquations equations = new NormalEquations();
    private final double[][] remainder = new double[1][];
    private final double[][] singleOut = new double[1][];

    /** The regression coefficients whose effects the remainder lacks. */
    private double @Nullable [] subtracted;

    Likelihood(TimeSeries series, ModelSpec spec) {
        double[] transformed = spec.transform().apply(series);
        shape = ArimaProcess.of(spec, series.period());
        conditional = spec.method() == EstimationMethod.CSS;
        space = new CoefficientSpace(spec);
        whitener = Whitener.of(spec, shape, transformed);
        if (conditional) {
            int parameters = spec.coefficientNames(series).size() - spec.fixed().size();
            if (countResiduals(transformed.length) < parameters + 3) {
                throw new ResiduaException("too few consecutive observations for " + spec + ": use maximum likelihood");
            }
        }
        design = new Design(series, spec, space, whitener, transformed);
        double[][] columns = design.at(space.origin());
        whitened = new double[columns.length][columns[0].length];
        remainder[0] = new double[length()];
        jacobian = new double[space.free().length][];
        Arrays.setAll(jacobian, j -> new double[length()]);
        count = countResiduals(length());
        this.series = series;
        this.spec = spec;
    }

    /** A fitted model may never ask for its standard errors, so a large likelihood is built again if it does, and not kept. */
    Supplier<Likelihood> forLater() {
        TimeSeries ownSeries = series;
        ModelSpec ownSpec = spec;
        return (long) whitened.length * length() <= MOST_NUMBERS_KEPT
                ? () -> this
                : () -> new Likelihood(ownSeries, ownSpec);
    }

    CoefficientSpace space() {
        return space;
    }

    double fitCost() {
        return spec.fitCost(series);
    }

    /** Returns the process with every coefficient zero. */
    ArimaProcess shape() {
        return shape;
    }

    /** Returns the length of r. */
    int length() {
        return whitened[0].length;
    }

    /** Returns n, the number of residuals. */
    int count() {
        return count;
    }

    /** Returns the names of all the model's coefficients, in its own order. */
    List<String> coefficientNames() {
        return spec.coefficientNames(series);
    }

    List<String> regressionNames() {
        return design.names();
    }

    /** Returns the differenced series less its ordinary least-squares fit, for starting values. */
    double[] differencedResponse() {
        double[][] columns = design.at(space.origin());
        double[] response = whitener.difference(columns[0]);
        if (space.size() == space.armaCount()) {
            return response;
        }
        return LeastSquares.of(
                        Arrays.stream(columns).skip(1).map(whitener::difference).toArray(double[][]::new))
                .residuals(response);
    }

    /** Fills r, and {@code beta} with the scaled regression coefficients. Returns ‖r‖², or {@code NaN}. */
    double evaluate(double[] arma, double[] beta, double[] r) {
        if (!isComputable(arma)) {
            return Double.NaN;
        }
        if (beta.length == 0) {
            singleOut[0] = r;
            return scale(r, whiten(arma, singleOut));
        }
        double logDeterminant = whiten(arma, whitened);
        double[] best = equations.solve(whitened).orElseGet(() -> generalised().coefficients(whitened[0]));
        System.arraycopy(best, 0, beta, 0, beta.length);
        subtractEffects(whitened, beta, r);
        return scale(r, logDeterminant);
    }

    boolean isWorthHoldingRegression() {
        int columns = design.names().size();
        return !design.isDynamic()
                && columns >= FEWEST_COLUMNS_TO_HOLD
                && count >= OBSERVATIONS_PER_HELD_COLUMN * columns;
    }

    /** Does as {@link #evaluate} at given regression coefficients. */
    double evaluateHolding(double[] arma, double[] beta, double[] r) {
        return isComputable(arma) ? scale(r, whitenRemainder(arma, beta, r)) : Double.NaN;
    }

    private double whitenRemainder(double[] coefficients, double[] beta, double[] out) {
        if (design.isDynamic() || !Arrays.equals(beta, subtracted)) {
            subtractEffects(design.at(coefficients), beta, remainder[0]);
            subtracted = beta.clone();
        }
        singleOut[0] = out;
        return whitener.whiten(space.arma(coefficients), remainder, singleOut);
    }

    /**
     * Returns the Jacobian, until the next call. Each row is r at one of some points close by, less r itself, over a step. The regression
     * coefficients are held, which takes one pass however many there are, and at their best values gives the same
     * gradient (Kaufman's form of variable projection). A row is zero where the likelihood cannot be computed.
     */
    double[][] differentiate(double[][] points, double[] steps, double[] beta, double[] r) {
        for (int j = 0; j < points.length; j++) {
            double[] row = jacobian[j];
            double factor = factor(whitenRemainder(points[j], beta, row));
            double perStep = 1 / steps[j];
            for (int t = 0; t < row.length; t++) {
                row[t] = (factor * row[t] - r[t]) * perStep;
            }
            if (!Double.isFinite(factor + row[row.length - 1])) {
                Arrays.fill(row, 0);
            }
        }
        projectDecays(points, beta);
        return jacobian;
    }

    /**
     * The regression coefficients can undo most of a change in a decay. With them held, the likelihood would seem to bend far
     * more than it does, and the steps would be tiny.
     */
    private void projectDecays(double[][] points, double[] beta) {
        int first = points.length - (space.size() - space.armaCount());
        if (first < points.length && beta.length > 0 && Double.isFinite(whiten(points[first], whitened))) {
            LeastSquares regression = generalised();
            for (int j = first; j < points.length; j++) {
                jacobian[j] = regression.residuals(jacobian[j]);
            }
        }
    }

    private double whiten(double[] coefficients, double[][] out) {
        return whitener.whiten(space.arma(coefficients), design.at(coefficients), out);
    }

    private static void subtractEffects(double[][] columns, double[] beta, double[] rest) {
        System.arraycopy(columns[0], 0, rest, 0, rest.length);
        for (int j = 0; j < beta.length; j++) {
            Vectors.subtract(rest, beta[j], columns[j + 1]);
        }
    }

    double[] inDataUnits(double[] beta) {
        return design.restore(beta);
    }

    /** Returns the best regression at these ARMA coefficients, in the data's units. Its fit is empty unless asked for. */
    Regression regression(double[] arma, boolean withCovariance) {
        double logDeterminant = whiten(arma, whitened);
        Optional<double[]> quick = withCovariance ? Optional.empty() : equations.solve(whitened);
        LeastSquares fit = quick.isPresent() ? NO_FIT : generalised();
        double[] beta = quick.orElseGet(() -> fit.coefficients(whitened[0]));
        double[] residuals = beta.length == 0 ? whitened[0] : new double[length()];
        subtractEffects(whitened, beta, residuals);
        double squares = LeastSquares.dot(residuals, residuals);
        return new Regression(
                design.restore(beta),
                fit,
                squares / count * design.scale() * design.scale(),
                0.5 * (count * Math.log(squares) + logDeterminant));
    }

    /** Returns the residuals of conditional least squares in line with the series, if that is the method. */
    Optional<double[]> conditionalResiduals(double[] arma) {
        if (!conditional) {
            return Optional.empty();
        }
        double[] r = new double[length()];
        evaluate(arma, new double[design.names().size()], r);
        Arrays.setAll(r, t -> whitener.hasResidual(t) ? r[t] * design.scale() : Double.NaN);
        return Optional.of(r);
    }

    private boolean isComputable(double[] arma) {
        if (space.order(ArmaFactor.AR) + space.order(ArmaFactor.SAR) < 2) {
            return true;
        }
        double[] ar = space.order(ArmaFactor.SAR) == 0
                ? ArmaFactor.AR.polynomial(space.get(arma, ArmaFactor.AR))
                : shape.withCoefficients(space.arma(arma)).arPolynomial();
        double variance = 1;
        for (double partial : Polynomials.toPartialAutocorrelations(ar)) {
            variance /= (1 - partial) * (1 + partial);
        }
        return variance > 0
                && variance < (conditional ? MAX_CONDITIONAL_AR_VARIANCE : MAX_AR_VARIANCE)
                && (variance < SAFE_AR_VARIANCE || canBeFiltered(arma));
    }

    /** A whitener may cope nearer a unit root than the filter that the fitted model will use. */
    private boolean canBeFiltered(double[] arma) {
        double[] invertible = space.arma(arma).clone();
        space.reflect(invertible, 1);
        try {
            ArimaFilter.of(shape.withCoefficients(invertible), new double[Math.min(series.length(), FILTER_START)]);
            return true;
        } catch (ResiduaException atAUnitRoot) {
            return false;
        }
    }

    private LeastSquares generalised() {
        return LeastSquares.of(Arrays.copyOfRange(whitened, 1, whitened.length));
    }

    private double scale(double[] r, double logDeterminant) {
        Vectors.scale(r, factor(logDeterminant));
        return LeastSquares.dot(r, r);
    }

    private double factor(double logDeterminant) {
        return Math.exp(logDeterminant / (2 * count));
    }

    private int countResiduals(int length) {
        int residuals = 0;
        for (int t = 0; t < length; t++) {
            residuals += whitener.hasResidual(t) ? 1 : 0;
        }
        return residuals;
    }

    /** @param cost the negative log-likelihood, up to a constant */
    @SuppressWarnings("ArrayRecordComponent") // Internal and never compared.
    record Regression(double[] coefficients, LeastSquares fit, double sigma2, double cost) {}
}
