package dev.residua.arima;

import dev.residua.core.math.LeastSquares;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ArmaFactor;

/**
 * The inverse of the observed information for the free coefficients: ARMA, decays, then the regression's.
 *
 * <p>Only the concentrated likelihood is differentiated. With V the inverse of its Hessian and G the derivative of the
 * regression coefficients, theirs is the generalised least-squares covariance plus GVG′, and GV joins the two blocks.
 */
final class ObservedInformation {
    private static final double STEP = 1e-4;
    private static final double MIN_STEP = 1e-7;

    private final Likelihood likelihood;
    private final double[] arma;
    private final int[] free;
    private final double step;
    private final Likelihood.Regression centre;
    private final double[][] hessian;
    private final double[][] slopes;

    private ObservedInformation(Likelihood likelihood, double[] arma) {
        this.likelihood = likelihood;
        this.arma = arma;
        free = likelihood.space().free();
        step = stepWithinStationarity(
                likelihood.shape().withCoefficients(likelihood.space().arma(arma)));
        centre = likelihood.regression(arma, true);
        hessian = new double[free.length][free.length];
        slopes = new double[centre.coefficients().length][free.length];
    }

    /** Returns the covariance, with {@code NaN} for the ARMA coefficients if the likelihood is flat in them. */
    static double[][] covariance(Likelihood likelihood, double[] arma) {
        ObservedInformation information = new ObservedInformation(likelihood, arma);
        information.differentiate();
        return information.invert();
    }

    /** Near an AR unit root the likelihood bends within a short distance, and beyond it does not exist. */
    private static double stepWithinStationarity(ArimaProcess process) {
        double step = STEP;
        while (step > MIN_STEP
                && !(process.hasRootsOutside(ArmaFactor.AR, 1 + 30 * step)
                        && process.hasRootsOutside(ArmaFactor.SAR, 1 + 30 * step))) {
            step /= 2;
        }
        return step;
    }

    private void differentiate() {
        double[] bends = new double[free.length];
        for (int i = 0; i < free.length; i++) {
            Likelihood.Regression up = at(i, -1, step);
            Likelihood.Regression down = at(i, -1, -step);
            bends[i] = up.cost() + down.cost() - 2 * centre.cost();
            hessian[i][i] = bends[i] / (step * step);
            for (int m = 0; m < slopes.length; m++) {
                slopes[m][i] = (up.coefficients()[m] - down.coefficients()[m]) / (2 * step);
            }
            for (int j = 0; j < i; j++) {
                double joint = at(i, j, step).cost() + at(i, j, -step).cost() - 2 * centre.cost();
                hessian[i][j] = (joint - bends[i] - bends[j]) / (2 * step * step);
            }
        }
    }

    private Likelihood.Regression at(int first, int second, double shift) {
        double[] moved = arma.clone();
        moved[free[first]] += shift;
        if (second >= 0) {
            moved[free[second]] += shift;
        }
        return likelihood.regression(moved, false);
    }

    private double[][] invert() {
        int k = free.length;
        double[][] lower = new double[k][k];
        boolean curved = SmallMatrices.factor(hessian, 0, lower);
        double[][] covariance = new double[k + slopes.length][k + slopes.length];
        for (int i = 0; i < k; i++) {
            double[] unit = new double[k];
            unit[i] = curved ? 1 : Double.NaN;
            System.arraycopy(SmallMatrices.solve(lower, unit), 0, covariance[i], 0, k);
        }
        double[][] generalised = centre.fit().unscaledCovariance();
        for (int m = 0; m < slopes.length; m++) {
            double[] joint = SmallMatrices.solve(lower, slopes[m]);
            for (int i = 0; i < k; i++) {
                covariance[k + m][i] = curved ? joint[i] : Double.NaN;
                covariance[i][k + m] = covariance[k + m][i];
            }
            for (int other = 0; other < slopes.length; other++) {
                double throughArma = curved ? LeastSquares.dot(joint, slopes[other]) : 0;
                covariance[k + m][k + other] = centre.sigma2() * generalised[m][other] + throughArma;
            }
        }
        return covariance;
    }
}
