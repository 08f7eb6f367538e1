package dev.residua.calendar.regressors;

import dev.residua.calendar.dates.Cycle;
import dev.residua.calendar.dates.Waves;
import dev.residua.core.ResiduaException;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.Meaning;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** {@code fourier[year:3]}: a cosine and a sine for each of the first harmonics of a cycle. */
public final class Fourier extends Regressor {
    static final String KEYWORD = "fourier";

    private final Cycle cycle;
    private final int highest;

    public Fourier(Cycle cycle, int highest) {
        super(KEYWORD, cycle + ":" + highest);
        this.cycle = cycle;
        this.highest = highest;
    }

    /** Returns the Fourier terms of a model. */
    public static Stream<Fourier> in(ModelSpec spec) {
        return spec.regressors().stream().filter(Fourier.class::isInstance).map(Fourier.class::cast);
    }

    public Cycle cycle() {
        return cycle;
    }

    public int highest() {
        return highest;
    }

    @Override
    public List<String> coefficientNames(TimeSeries series) {
        List<String> names = new ArrayList<>();
        for (int harmonic : harmonics(series)) {
            names.add(name() + ".cos" + harmonic);
            if (!cycle.lacksSine(series, harmonic)) {
                names.add(name() + ".sin" + harmonic);
            }
        }
        return names;
    }

    @Override
    public double[][] columns(TimeSeries series, int length, ArimaProcess process) {
        return columnsByHarmonic(series, length).values().stream()
                .flatMap(List::stream)
                .toArray(double[][]::new);
    }

    @Override
    protected void addEffect(double[] sum, double[] coefficients, TimeSeries series, ArimaProcess process) {
        int[] own = harmonics(series);
        Waves waves = Waves.of(cycle, series, sum.length);
        double[] turn = new double[waves.turn()];
        DoubleBuffer weights = DoubleBuffer.wrap(coefficients);
        waves.forEach(highest, (harmonic, cosine, sine) -> {
            if (Arrays.binarySearch(own, harmonic) >= 0) {
                double ofCosine = weights.get();
                double ofSine = cycle.lacksSine(series, harmonic) ? 0 : weights.get();
                for (int t = 0; t < turn.length; t++) {
                    turn[t] += ofCosine * cosine[t] + ofSine * sine[t];
                }
            }
        });
        double[] effect = waves.repeated(turn);
        for (int t = 0; t < sum.length; t++) {
            sum[t] += effect[t];
        }
    }

    @Override
    public List<Meaning> meanings(TimeSeries series) {
        return Phases.of(cycle, series);
    }

    /** Returns each harmonic's columns, in order. */
    public Map<Integer, List<double[]>> columnsByHarmonic(TimeSeries series, int length) {
        int[] own = harmonics(series);
        Map<Integer, List<double[]>> columns = new LinkedHashMap<>();
        Waves waves = Waves.of(cycle, series, length);
        waves.forEach(highest, (harmonic, cosine, sine) -> {
            if (Arrays.binarySearch(own, harmonic) >= 0) {
                columns.put(
                        harmonic,
                        cycle.lacksSine(series, harmonic)
                                ? List.of(waves.repeated(cosine))
                                : List.of(waves.repeated(cosine), waves.repeated(sine)));
            }
        });
        return columns;
    }

    private int[] harmonics(TimeSeries series) {
        if (cycle.needsDates() && series.timeline().isEmpty()) {
            throw new ResiduaException("the regressor " + this
                    + " needs dates; without them, give the cycle's length in observations, as in fourier[365.25:3]");
        }
        double length = cycle.length(series);
        if (2 * highest > length && !cycle.lacksSine(series, highest)) {
            throw new ResiduaException("the regressor " + this + " cannot be estimated: its cycle lasts "
                    + Numbers.format(length) + " observations, "
                    + (length < 2
                            ? "which is too few to show it"
                            : "so the highest harmonic is " + (int) (length / 2)));
        }
        return cycle.harmonics(series, highest);
    }
}
