package dev.residua.report.effects;

import com.google.common.base.Suppliers;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Meaning;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One of a model's regressors, with its columns and with what it says about itself. */
final class Term {
    private final Regressor regressor;
    private final TimeSeries series;
    private final List<String> coefficients;
    private final Supplier<double[][]> columns;
    private final List<Meaning> meanings = new ArrayList<>();
    private Optional<String> failure = Optional.empty();

    Term(Regressor regressor, FittedModel model) {
        this.regressor = regressor;
        series = model.series();
        coefficients = regressor.coefficientNames(series);
        columns = Suppliers.memoize(() -> regressor.columns(series, series.length(), model.process()));
        try {
            regressor.meanings(series).forEach(meaning -> meanings.add(settled(meaning)));
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
            meanings.clear();
            failure = Optional.of("The regressor " + regressor + " failed to describe itself: " + fault + ".");
        }
    }

    /** Runs all of the plugin's code now, so that a fault in it costs only this regressor its words. */
    private Meaning settled(Meaning meaning) {
        String name = Objects.requireNonNull(meaning.name(), "a meaning has no name");
        if (meaning.shape() == Meaning.Shape.OCCASION) {
            BitSet marked = new BitSet();
            IntStream.range(0, series.length()).filter(meaning::includes).forEach(marked::set);
            return Meaning.occasion(name, marked::get);
        }
        if (meaning.shape() == Meaning.Shape.CYCLE) {
            List<String> phases = List.copyOf(
                    IntStream.range(0, series.length()).mapToObj(meaning::phase).toList());
            return Meaning.cycle(name, phases::get);
        }
        return meaning;
    }

    Regressor regressor() {
        return regressor;
    }

    Regressor.Kind kind() {
        return regressor.kind();
    }

    List<String> coefficients() {
        return coefficients;
    }

    double[] column(int position) {
        return columns.get()[position];
    }

    OptionalInt onset() {
        return regressor.onset(series);
    }

    List<Meaning> meanings() {
        return meanings;
    }

    List<Meaning> meanings(Meaning.Shape shape) {
        return meanings.stream().filter(meaning -> meaning.shape() == shape).toList();
    }

    boolean is(Meaning.Shape shape) {
        return !meanings(shape).isEmpty();
    }

    Optional<String> failure() {
        return failure;
    }
}
