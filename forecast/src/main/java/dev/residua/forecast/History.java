package dev.residua.forecast;

import dev.residua.core.ResiduaException;
import dev.residua.core.math.Tails;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Forecast;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Shocks;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/** The errors of forecasts from a rolling origin, with the model fitted anew at each. */
final class History {
    static final double COVERAGE = 0.95;
    static final int FEWEST_ORIGINS = 6;

    private final List<Lead> leads;
    private int failures;

    /** Origins run from the index {@code firstOrigin} to that before the last observation. */
    History(FittedModel model, ModelEstimator estimator, int firstOrigin) {
        this(model.series(), firstOrigin, (origin, horizon) -> Origins.forecast(model, estimator, origin + 1, horizon));
    }

    /** Judges any forecasts against a series. */
    History(TimeSeries series, int firstOrigin, Forecaster forecaster) {
        int end = Origins.observedLength(series);
        leads = IntStream.of(1, series.period())
                .distinct()
                .filter(steps -> firstOrigin + steps < end)
                .mapToObj(steps -> new Lead(steps, firstOrigin + steps, end))
                .toList();
        for (int origin = firstOrigin; origin < end - 1; origin++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the forecast history was interrupted");
            }
            int horizon = origin + series.period() < end ? series.period() : 1;
            Optional<Forecast> forecast = forecaster.from(origin, horizon);
            failures += forecast.isPresent() ? 0 : 1;
            for (Lead lead : leads) {
                if (forecast.isPresent() && lead.steps <= horizon) {
                    lead.add(forecast.get(), origin + lead.steps, series);
                }
            }
        }
    }

    @FunctionalInterface
    interface Forecaster {
        /** Returns the forecasts made with the values up to an index, unless the model cannot be fitted to them. */
        Optional<Forecast> from(int origin, int horizon);
    }

    /** Returns how many origins are used by default: {@code cycles} cycles or years of months, but at most half. */
    static int defaultOrigins(FittedModel model, int cycles) {
        return Math.min(originsIn(model.series(), cycles), model.effectiveObservations() / 2);
    }

    static int originsIn(TimeSeries series, int cycles) {
        return cycles * Math.max(12, series.period());
    }

    /**
     * Returns the index of a date or 1-based position.
     *
     * @throws ResiduaException unless an observation follows it
     */
    static int locate(String dateOrPosition, TimeSeries series) {
        int index = series.locate(dateOrPosition).orElse(-1);
        int last = Origins.observedLength(series) - 2;
        if (index < 0 || index > last) {
            throw new ResiduaException("the first origin must be a date or position from " + series.label(0) + " to "
                    + series.label(last) + ", not '" + dateOrPosition + "'");
        }
        return index;
    }

    /** Returns the number of origins at which the model could not be fitted. */
    int failures() {
        return failures;
    }

    /** Returns one step and, if the series has seasons and the history is long enough, one cycle. */
    List<Lead> leads() {
        return leads;
    }

    /** The errors at one lead on the original scale, from the index {@code first} on; {@code NaN} where none. */
    static final class Lead {
        final int steps;
        final int first;
        final double[] errors;
        int count;
        int misses;

        private Lead(int steps, int first, int end) {
            this.steps = steps;
            this.first = first;
            errors = new double[end - first];
            Arrays.fill(errors, Double.NaN);
        }

        private void add(Forecast forecast, int index, TimeSeries series) {
            double error = Double.isNaN(series.value(index))
                    ? Double.NaN
                    : series.asRecorded().value(index) - forecast.point(steps);
            if (Double.isFinite(error)) {
                errors[index - first] = error;
                count++;
                misses += isMissed(forecast, series, index) ? 1 : 0;
            }
        }

        private boolean isMissed(Forecast forecast, TimeSeries series, int index) {
            ModelSpec spec = forecast.model().spec();
            if (spec.shocks() == Shocks.COUNTS) {
                double actual = series.asRecorded().value(index);
                return actual < forecast.lower(steps, COVERAGE) || actual > forecast.upper(steps, COVERAGE);
            }
            double surprise = spec.transform().apply(series.value(index)) - forecast.transformedMean(steps);
            return Math.abs(surprise)
                    > Tails.normalQuantile((1 + COVERAGE) / 2) * forecast.transformedStandardError(steps);
        }

        double[] squares() {
            return Arrays.stream(errors).map(error -> error * error).toArray();
        }
    }

    static String leadName(int steps) {
        return steps == 1 ? "1 step ahead" : steps + " steps ahead";
    }

    /** Returns the running sums, to which a gap adds nothing. */
    static double[] cumulative(double[] terms) {
        double[] sums = new double[terms.length];
        double sum = 0;
        for (int i = 0; i < terms.length; i++) {
            sum += Double.isNaN(terms[i]) ? 0 : terms[i];
            sums[i] = sum;
        }
        return sums;
    }
}
