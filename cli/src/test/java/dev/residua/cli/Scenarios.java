package dev.residua.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Generates ordinary and awkward series, with options that an analyst might give for them. */
final class Scenarios {
    /** The rows after the last value, which hold the future of the regressors. */
    static final int FUTURE = 3;

    private enum Shape {
        NOISE,
        PERSISTENT,
        WALK,
        SEASONAL,
        GROWTH,
        SKEWED,
        COUNTS,
        SHIFT,
        CONSTANT,
        LINE
    }

    private enum Dates {
        MONTHS(12),
        QUARTERS(4),
        YEARS(1),
        DAYS(7),
        NONE(1);

        final int period;

        Dates(int period) {
            this.period = period;
        }

        String label(int t) {
            return switch (this) {
                case MONTHS -> LocalDate.of(2010, 1, 1).plusMonths(t).toString();
                case QUARTERS -> LocalDate.of(2000, 1, 1).plusMonths(3L * t).toString();
                case YEARS -> Integer.toString(1900 + t);
                case DAYS -> LocalDate.of(2023, 1, 2).plusDays(t).toString();
                case NONE -> Integer.toString(t + 1);
            };
        }
    }

    private final SplittableRandom random;
    private final Dates dates;
    private final int length;

    private Scenarios(long seed) {
        random = new SplittableRandom(seed);
        dates = oneOf(Dates.MONTHS, Dates.MONTHS, Dates.QUARTERS, Dates.YEARS, Dates.DAYS, Dates.NONE);
        length = sometimes(5) ? random.nextInt(3, 16) : random.nextInt(16, 90);
    }

    /** A scenario follows from one number. A nearby number gives an unrelated one, so shrinking would not help. */
    static Arbitrary<Scenario> any() {
        return Arbitraries.randomValue(random -> new Scenarios(random.nextLong()).scenario());
    }

    private Scenario scenario() {
        double[] promo = new double[length + FUTURE];
        double[] price = new double[length + FUTURE];
        int every = random.nextInt(3, 32);
        Arrays.setAll(promo, t -> t % every == 1 || t == length ? 1 : 0);
        Arrays.setAll(price, t -> random.nextInt(20, 60) / 10.0);
        List<String> regressors = regressors();
        Shape shape = oneOf(Shape.values());
        double[] values = values(shape, regressors.contains("promo") ? promo : new double[length]);
        StringBuilder table = new StringBuilder(dates == Dates.NONE ? "t" : "date").append(",y,promo,price\n");
        for (int t = 0; t < length + FUTURE; t++) {
            String value = t < length && !Double.isNaN(values[t]) ? text(values[t]) : "";
            table.append(dates.label(t) + "," + value + "," + promo[t] + "," + price[t] + "\n");
        }
        return new Scenario(
                table.toString(), "--column y", terms(), regressors, shape != Shape.CONSTANT && shape != Shape.LINE);
    }

    private static String text(double value) {
        return new BigDecimal(value, new MathContext(7)).stripTrailingZeros().toPlainString();
    }

    private double[] values(Shape shape, double[] promo) {
        double unit = oneOf(1.0, 1.0, 1.0, 1e-4, 1e7);
        double offset = sometimes(8) ? -100 : 0;
        double[] values = new double[length];
        double walk = 0;
        double memory = 0;
        for (int t = 0; t < length; t++) {
            double shock = random.nextGaussian();
            walk += shock;
            memory = 0.8 * memory + shock;
            double season = Math.cos(2 * Math.PI * t / dates.period);
            double value = switch (shape) {
                case NOISE -> 100 + 5 * shock;
                case PERSISTENT -> 100 + 5 * memory;
                case WALK -> 100 + 3 * walk;
                case SEASONAL -> 100 + t + 20 * season + 2 * memory;
                case GROWTH -> 100 * Math.exp(0.03 * t + 0.2 * season + 0.05 * walk);
                case SKEWED -> 100 * Math.exp(memory);
                case COUNTS -> Math.max(0, Math.rint(2 * shock));
                case SHIFT -> 100 + 2 * shock + (t > length / 2 ? 30 : 0);
                case CONSTANT -> 100;
                case LINE -> 100 + 2 * t;
            };
            values[t] = unit * (value + offset + 40 * promo[t]);
        }
        if (sometimes(4)) {
            values[random.nextInt(length)] *= 5;
        }
        for (int gaps = sometimes(5) ? 1 + length / 20 : 0; gaps > 0; gaps--) {
            values[random.nextInt(length - 1)] = Double.NaN;
        }
        return values;
    }

    private List<String> regressors() {
        List<String> regressors = new ArrayList<>();
        addSometimes(regressors, 4, "promo");
        addSometimes(regressors, 8, "price", "price_lag1");
        addSometimes(regressors, 8, oneOf("AO", "LS", "TC") + position(random.nextInt(1, length)));
        if (dates == Dates.MONTHS || dates == Dates.QUARTERS) {
            addSometimes(regressors, 6, "td1", "easter[8]", "seasonal");
        }
        return regressors;
    }

    private String position(int t) {
        return switch (dates) {
            case MONTHS -> dates.label(t).substring(0, "2010-01".length());
            case QUARTERS -> (2000 + t / 4) + "-Q" + (1 + t % 4);
            default -> dates.label(t);
        };
    }

    private List<String> terms() {
        List<String> terms = new ArrayList<>();
        if (sometimes(2)) {
            int ar = random.nextInt(3);
            terms.add("--order " + ar + "," + oneOf(0, 0, 1, 1, 2) + "," + random.nextInt(2));
            if (dates.period > 1) {
                addSometimes(terms, 2, "--seasonal 0,1,1", "--seasonal 1,0,0", "--seasonal 0,1,0");
            }
            if (ar > 0) {
                addSometimes(terms, 6, "--fix ar1=0.3");
            }
        }
        addSometimes(terms, 3, "--transform " + oneOf("log", "log", "sqrt", "none", "auto", "0.25"));
        addSometimes(terms, 6, "--drift", "--no-drift", "--mean", "--no-mean");
        addSometimes(terms, 10, "--method css");
        addSometimes(terms, 8, "--variance " + oneOf("garch", "trend", "constant"));
        addSometimes(terms, 8, "--shocks " + oneOf("t", "empirical", "normal"));
        return terms;
    }

    private void addSometimes(List<String> list, int onceIn, String... choices) {
        if (sometimes(onceIn)) {
            list.add(oneOf(choices));
        }
    }

    private boolean sometimes(int onceIn) {
        return random.nextInt(onceIn) == 0;
    }

    @SafeVarargs
    private <T> T oneOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
