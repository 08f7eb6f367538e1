package dev.residua.normality;

import dev.residua.core.math.Tails;

/**
 * ln P(Z &gt; z) to about 1e-12, however far out z is. A replicate needs it twice for each residual, where erfc is too
 * slow, so it is expanded about the nearest point of a grid.
 */
final class LogNormalTail {
    private static final int REACH = 9;
    private static final int STEPS_PER_UNIT = 16;
    private static final int TERMS = 6;
    private static final int FRACTION_DEPTH = 12;
    private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;
    private static final double[] TAYLOR = expansions();

    private LogNormalTail() {}

    static double at(double z) {
        if (z >= REACH) {
            return farOut(z);
        }
        if (z <= -REACH) {
            return 0;
        }
        int node = (int) ((z + REACH) * STEPS_PER_UNIT + 0.5);
        double d = z - point(node);
        int k = TERMS * node;
        double high = TAYLOR[k + 3] + d * (TAYLOR[k + 4] + d * TAYLOR[k + 5]);
        return TAYLOR[k] + d * (TAYLOR[k + 1] + d * (TAYLOR[k + 2] + d * high));
    }

    /** The derivative is minus the hazard h, and h′ = h² − zh gives each coefficient of h from those before. */
    private static double[] expansions() {
        int nodes = 2 * REACH * STEPS_PER_UNIT + 1;
        double[] taylor = new double[TERMS * nodes];
        double[] hazard = new double[TERMS];
        for (int node = 0; node < nodes; node++) {
            double z = point(node);
            double logTail = Math.log(Tails.normal(z));
            taylor[TERMS * node] = logTail;
            hazard[0] = Math.exp(logDensity(z) - logTail);
            for (int k = 0; k + 1 < TERMS; k++) {
                taylor[TERMS * node + k + 1] = -hazard[k] / (k + 1);
                double derivative = -z * hazard[k] - (k == 0 ? 0 : hazard[k - 1]);
                for (int j = 0; j <= k; j++) {
                    derivative += hazard[j] * hazard[k - j];
                }
                hazard[k + 1] = derivative / (k + 1);
            }
        }
        return taylor;
    }

    /** Laplace's continued fraction for the hazard. */
    private static double farOut(double z) {
        double hazard = z;
        for (int k = FRACTION_DEPTH; k > 0; k--) {
            hazard = z + k / hazard;
        }
        return logDensity(z) - Math.log(hazard);
    }

    private static double logDensity(double z) {
        return -z * z / 2 - LOG_ROOT_TWO_PI;
    }

    private static double point(int node) {
        return (double) node / STEPS_PER_UNIT - REACH;
    }
}
