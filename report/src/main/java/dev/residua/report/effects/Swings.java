package dev.residua.report.effects;

import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.Root;
import dev.residua.report.effects.Effect.Topic;
import java.util.Arrays;
import java.util.List;

/** The sentence for a cycle of no fixed length, such as that of sunspots, which complex autoregressive roots carry. */
record Swings(Reading reading) {
    /** A root nearer to zero dies away before one swing is over. */
    private static final double LEAST_MODULUS = 0.7;

    /** A moving-average factor can cancel the root, so the spectrum must show the cycle too. */
    private static final double LEAST_PEAK = 2;

    /** Fitted to noise, roots that nearly cancel leave a sharp peak, but one that explains little of the variance. */
    private static final double LEAST_EXPLAINED = 1.0 / 3;

    private static final int FEWEST_SWINGS = 3;

    /** Values that turn more often than this zigzag, and nobody would call that a cycle. */
    private static final double SHORTEST = 4;

    List<Effect> effects() {
        if (reading.spec().isDifferenced() || explained() < LEAST_EXPLAINED) {
            return List.of();
        }
        return Root.of(reading.model().process(), ArmaFactor.AR).stream()
                .filter(root -> root.isComplex() && root.modulus() >= LEAST_MODULUS)
                .limit(1)
                .filter(root -> standsOut(angle(root)))
                .map(this::effect)
                .toList();
    }

    /** Returns the share of the errors' variance that their own past explains. */
    private double explained() {
        double[] weights = reading.model().process().psiWeights(reading.series().length());
        return 1 - 1 / Arrays.stream(weights).map(weight -> weight * weight).sum();
    }

    private static double angle(Root root) {
        return Math.atan2(root.imaginary(), root.real());
    }

    private boolean standsOut(double angle) {
        double length = 2 * Math.PI / angle;
        return length >= SHORTEST
                && FEWEST_SWINGS * length <= reading.series().length()
                && spectrum(angle) > LEAST_PEAK * Math.max(spectrum(angle / 2), spectrum(2 * angle));
    }

    private double spectrum(double angle) {
        ArimaProcess process = reading.model().process();
        return squaredGain(process.maPolynomial(), angle) / squaredGain(process.arPolynomial(), angle);
    }

    private static double squaredGain(double[] polynomial, double angle) {
        double real = 0;
        double imaginary = 0;
        for (int k = 0; k < polynomial.length; k++) {
            real += polynomial[k] * Math.cos(k * angle);
            imaginary += polynomial[k] * Math.sin(k * angle);
        }
        return real * real + imaginary * imaginary;
    }

    private Effect effect(Root root) {
        double angle = angle(root);
        Estimate slopes = slopesOfAngle(root).estimate();
        double reach = slopes.upper() - slopes.value();
        double longest = angle > reach ? 2 * Math.PI / (angle - reach) : Double.NaN;
        Size size =
                new Size(2 * Math.PI / angle, 2 * Math.PI / (angle + reach), longest, Size.Unit.STEPS, slopes.fixed());
        String sentence = "Values swing in uneven cycles of about "
                + size.plain(" " + reading.dates().step() + "s") + ".";
        double variance = Arrays.stream(reading.model().regressionErrors())
                .filter(Double::isFinite)
                .map(error -> error * error)
                .average()
                .orElse(0);
        return Effect.stated(Topic.CYCLE, sentence, size, Math.sqrt(variance));
    }

    /** An inverse root λ solves Σφₖλ⁻ᵏ = 1, so d ln λ / dφⱼ is λ⁻ʲ / Σkφₖλ⁻ᵏ. The angle is the imaginary part of ln λ. */
    private Contrast slopesOfAngle(Root root) {
        double[] ar = reading.model().process().coefficients(ArmaFactor.AR);
        double angle = angle(root);
        double real = 0;
        double imaginary = 0;
        for (int k = 1; k <= ar.length; k++) {
            double length = k * ar[k - 1] * Math.pow(root.modulus(), -k);
            real += length * Math.cos(k * angle);
            imaginary -= length * Math.sin(k * angle);
        }
        Contrast slopes = reading.contrast();
        for (int j = 1; j <= ar.length; j++) {
            double length = Math.pow(root.modulus(), -j) / Math.hypot(real, imaginary);
            slopes.plus(ArmaFactor.AR.coefficientName(j), length * Math.sin(-j * angle - Math.atan2(imaginary, real)));
        }
        return slopes;
    }
}
