package dev.residua.normality;

/** Evaluates the polynomials of published approximations. */
final class Horner {
    private Horner() {}

    /** Returns c₀ + c₁x + c₂x² + …. */
    static double at(double x, double... coefficients) {
        double sum = 0;
        for (int k = coefficients.length - 1; k >= 0; k--) {
            sum = sum * x + coefficients[k];
        }
        return sum;
    }
}
