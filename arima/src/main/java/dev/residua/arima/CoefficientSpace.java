package dev.residua.arima;

import dev.residua.core.ResiduaException;
import dev.residua.core.math.Polynomials;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.EstimationMethod;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import java.util.Arrays;
import java.util.List;

/**
 * The ARMA coefficients of a model and its {@link Decays} as one vector, and the coordinates in which the optimiser moves its free ones.
 *
 * <p>A wholly free AR factor moves in the inverse hyperbolic tangents of its partial autocorrelations, where every
 * point is stationary. A wholly free MA factor may cross the unit circle under the exact likelihood, which is the same
 * for a root and its reciprocal; a maximum on the circle is then an ordinary one. Any other factor is walled in.
 */
final class CoefficientSpace {
    private static final ArmaFactor[] FACTORS = ArmaFactor.values();
    /** Keeps a partial autocorrelation 1e-6 short of ±1. */
    private static final double MAX_COORDINATE = 7.25;

    private static final double MAX_DECAY_COORDINATE = Decays.coordinate(Decays.LIMIT);
    private static final double WALL = 1 + 1e-6;
    private static final int MAX_HALVINGS = 30;

    private final int[] starts = new int[FACTORS.length + 1];
    private final Motion[] motions = new Motion[FACTORS.length];
    private final String[] names;
    /** {@code NaN} for a free coefficient. */
    private final double[] fixed;

    private final int[] free;

    CoefficientSpace(ModelSpec spec) {
        for (ArmaFactor factor : FACTORS) {
            starts[factor.ordinal() + 1] = start(factor) + spec.order(factor);
        }
        List<String> decays = Decays.freeIn(spec);
        names = new String[armaCount() + decays.size()];
        fixed = new double[names.length];
        int[] found = new int[names.length];
        int count = 0;
        for (ArmaFactor factor : FACTORS) {
            int before = count;
            for (int i = start(factor); i < end(factor); i++) {
                names[i] = factor.coefficientName(i - start(factor) + 1);
                fixed[i] = spec.fixed().getOrDefault(names[i], Double.NaN);
                if (Double.isNaN(fixed[i])) {
                    found[count++] = i;
                }
            }
            motions[factor.ordinal()] = Motion.of(factor, spec, count - before);
        }
        for (int i = armaCount(); i < names.length; i++) {
            names[i] = decays.get(i - armaCount());
            fixed[i] = Double.NaN;
            found[count++] = i;
        }
        free = Arrays.copyOf(found, count);
    }

    int size() {
        return names.length;
    }

    int armaCount() {
        return starts[FACTORS.length];
    }

    /** Returns the ARMA coefficients alone. The caller must not change them. */
    double[] arma(double[] all) {
        return all.length == armaCount() ? all : Arrays.copyOf(all, armaCount());
    }

    /** Returns ARMA coefficients of zero, and a first guess at each decay. */
    double[] origin() {
        double[] all = new double[size()];
        for (int i = armaCount(); i < size(); i++) {
            all[i] = Decays.firstGuess(i - armaCount());
        }
        return all;
    }

    /** Returns the indices of the free coefficients. The caller must not change them. */
    int[] free() {
        return free;
    }

    String name(int index) {
        return names[index];
    }

    int indexOf(String name) {
        return Arrays.asList(names).indexOf(name);
    }

    int order(ArmaFactor factor) {
        return end(factor) - start(factor);
    }

    double[] get(double[] all, ArmaFactor factor) {
        return Arrays.copyOfRange(all, start(factor), end(factor));
    }

    /** Sets a factor to the leading terms of a polynomial, padded with zeros. */
    void set(double[] all, ArmaFactor factor, double[] polynomial) {
        for (int lag = 1; lag <= order(factor); lag++) {
            double term = lag < polynomial.length ? polynomial[lag] : 0;
            all[start(factor) + lag - 1] = factor.isAutoregressive() ? -term : term;
        }
    }

    /** Returns the coefficients of another process, cut or padded to this model's orders. */
    double[] coefficientsOf(ArimaProcess process) {
        double[] all = origin();
        for (ArmaFactor factor : FACTORS) {
            set(all, factor, factor.polynomial(process.coefficients(factor)));
        }
        return all;
    }

    /**
     * Returns a guess with the fixed values put in, and drawn in until AR roots lie outside the unit circle and MA
     * roots outside {@code maRadius}.
     *
     * @throws ResiduaException if the fixed values allow no stationary, invertible model
     */
    double[] admit(double[] guess, double maRadius) {
        double[] all = new double[size()];
        Arrays.setAll(all, i -> Double.isNaN(fixed[i]) ? guess[i] : fixed[i]);
        for (ArmaFactor factor : FACTORS) {
            double radius = factor.isAutoregressive() ? 1 : maRadius;
            for (double shrink = 0.98; !hasRootsOutside(all, factor, radius) && shrink > 1e-9; shrink *= shrink) {
                for (int i = start(factor); i < end(factor); i++) {
                    all[i] *= Double.isNaN(fixed[i]) ? Math.pow(shrink, i - start(factor) + 1) : 1;
                }
            }
            if (!isAllowed(all, factor)) {
                set(all, factor, FeasibleFactor.find(factor, get(fixed, factor)));
            }
        }
        return all;
    }

    double[] toCoordinates(double[] coefficients) {
        double[] point = coefficients.clone();
        for (ArmaFactor factor : FACTORS) {
            if (motions[factor.ordinal()] == Motion.PARTIALS) {
                double[] partials = Polynomials.toPartialAutocorrelations(polynomial(coefficients, factor));
                for (int i = 0; i < partials.length; i++) {
                    point[start(factor) + i] = clamp(0.5 * Math.log((1 + partials[i]) / (1 - partials[i])));
                }
            }
        }
        for (int i = armaCount(); i < size(); i++) {
            point[i] = Decays.coordinate(coefficients[i]);
        }
        return point;
    }

    double[] toCoefficients(double[] point) {
        double[] coefficients = point.clone();
        for (ArmaFactor factor : FACTORS) {
            if (motions[factor.ordinal()] == Motion.PARTIALS) {
                fromPartials(coefficients, factor);
            }
        }
        for (int i = armaCount(); i < size(); i++) {
            coefficients[i] = Math.tanh(point[i]);
        }
        return coefficients;
    }

    /** Returns the coefficients once one coordinate has moved, given those before it did. */
    double[] beside(double[] point, double[] coefficients, int index, double step) {
        double[] moved = coefficients.clone();
        if (index >= armaCount()) {
            moved[index] = Math.tanh(point[index] + step);
        }
        for (ArmaFactor factor : FACTORS) {
            if (index >= start(factor) && index < end(factor)) {
                System.arraycopy(point, start(factor), moved, start(factor), order(factor));
                moved[index] += step;
                if (motions[factor.ordinal()] == Motion.PARTIALS) {
                    fromPartials(moved, factor);
                }
            }
        }
        return moved;
    }

    private void fromPartials(double[] all, ArmaFactor factor) {
        double[] partials = get(all, factor);
        for (int i = 0; i < partials.length; i++) {
            partials[i] = 1 - 2 / (Math.exp(2 * partials[i]) + 1);
        }
        set(all, factor, Polynomials.fromPartialAutocorrelations(partials));
    }

    /** Returns a point moved by a step in the free coordinates. A factor that would leave its region stops short. */
    double[] move(double[] point, double[] step) {
        double[] moved = point.clone();
        for (int j = 0; j < free.length; j++) {
            moved[free[j]] += step[j];
        }
        for (ArmaFactor factor : FACTORS) {
            if (motions[factor.ordinal()] == Motion.PARTIALS) {
                for (int i = start(factor); i < end(factor); i++) {
                    moved[i] = clamp(moved[i]);
                }
            } else if (motions[factor.ordinal()] == Motion.WALLED) {
                stopAtWall(point, moved, factor);
            }
        }
        for (int i = armaCount(); i < size(); i++) {
            moved[i] = Math.max(-MAX_DECAY_COORDINATE, Math.min(MAX_DECAY_COORDINATE, moved[i]));
        }
        return moved;
    }

    /** Replaces MA roots inside {@code radius} by their reciprocals, in place. Returns whether there were any. */
    boolean reflect(double[] point, double radius) {
        boolean reflected = false;
        for (ArmaFactor factor : FACTORS) {
            if (motions[factor.ordinal()] == Motion.MIRRORED && !hasRootsOutside(point, factor, radius)) {
                set(point, factor, MirrorRoots.outward(polynomial(point, factor)));
                reflected = true;
            }
        }
        return reflected;
    }

    private void stopAtWall(double[] from, double[] to, ArmaFactor factor) {
        for (int halvings = 0; halvings <= MAX_HALVINGS && !hasRootsOutside(to, factor, WALL); halvings++) {
            for (int i = start(factor); i < end(factor); i++) {
                to[i] = halvings == MAX_HALVINGS ? from[i] : (from[i] + to[i]) / 2;
            }
        }
    }

    private boolean isAllowed(double[] all, ArmaFactor factor) {
        return hasRootsOutside(all, factor, factor.isAutoregressive() ? 1 : 2 - WALL);
    }

    private boolean hasRootsOutside(double[] all, ArmaFactor factor, double radius) {
        return switch (order(factor)) {
            case 0 -> true;
            case 1 -> Math.abs(all[start(factor)]) * radius < 1;
            default -> Polynomials.hasRootsOutside(polynomial(all, factor), radius);
        };
    }

    private double[] polynomial(double[] all, ArmaFactor factor) {
        return factor.polynomial(get(all, factor));
    }

    private int start(ArmaFactor factor) {
        return starts[factor.ordinal()];
    }

    private int end(ArmaFactor factor) {
        return starts[factor.ordinal() + 1];
    }

    private static double clamp(double coordinate) {
        return Math.max(-MAX_COORDINATE, Math.min(MAX_COORDINATE, coordinate));
    }

    private enum Motion {
        STILL,
        PARTIALS,
        MIRRORED,
        WALLED;

        static Motion of(ArmaFactor factor, ModelSpec spec, int freeCount) {
            if (freeCount == 0) {
                return STILL;
            }
            if (freeCount < spec.order(factor)) {
                return WALLED;
            }
            if (factor.isAutoregressive()) {
                return PARTIALS;
            }
            // An innovational outlier's column tells a root from its reciprocal.
            for (Regressor regressor : spec.regressors()) {
                if (regressor.outlierType().filter(OutlierType.IO::equals).isPresent()) {
                    return WALLED;
                }
            }
            return spec.method() == EstimationMethod.ML ? MIRRORED : WALLED;
        }
    }
}
