package dev.residua.io.x13;

import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * X-13's outliers, ramps and their sequences.
 *
 * @param levelIsFree whether a constant added to a regressor makes no difference. X-13's level shifts and ramps end at
 *     zero, where ours begin there.
 */
record OutlierVariables(SeriesSpec series, double decay, boolean levelIsFree, Consumer<String> notes) {
    private static final Pattern SINGLE = Pattern.compile("(ao|ls|tc|so)(\\d[\\w.]*)");
    private static final Pattern STRETCH = Pattern.compile("(aos|lss|rp|qd|qi|tl)(\\d[\\w.]*)-(\\d[\\w.]*)");

    Optional<Term> read(String word, Argument source) {
        Dates dates = series.dates();
        Matcher single = SINGLE.matcher(word);
        if (single.matches()) {
            return Optional.of(single(single.group(1), dates.parse(single.group(2), source)));
        }
        Matcher stretch = STRETCH.matcher(word);
        if (!stretch.matches()) {
            return Optional.empty();
        }
        String type = stretch.group(1);
        int from = dates.parse(stretch.group(2), source);
        boolean isSequence = type.length() == 3;
        int to = isSequence && stretch.group(3).equals("0.0")
                ? Math.max(from, series.fitted().last())
                : dates.parse(stretch.group(3), source);
        if (to < from || (to == from && !isSequence && !type.equals("tl"))) {
            throw source.fault("has " + word + ", which must end after it starts");
        }
        if (isSequence) {
            return Optional.of(Term.join(IntStream.rangeClosed(from, to)
                    .mapToObj(date -> single(type.substring(0, 2), date))
                    .toList()));
        }
        Range span = series.fitted();
        // A temporary shift may outlast the span. A ramp must lie within it, and not be all of it.
        boolean inside = type.equals("tl") ? from > span.first() && from < span.last() : span.holdsRamp(from, to);
        return Optional.of(kept(stretch(type, from, to), inside, word));
    }

    Term single(String type, int date) {
        String name = type + series.dates().format(date);
        String label = series.dates().label(date);
        int period = series.dates().period();
        Term term = switch (type) {
            case "ao" -> Term.of(Regressor.outlier(OutlierType.AO, label), series);
            case "ls" ->
                levelIsFree
                        ? Term.of(Regressor.outlier(OutlierType.LS, label), series)
                        : Term.column(name, series, t -> t < date ? -1 : 0);
            case "tc" ->
                Term.of(
                        decay == OutlierType.defaultDecay(period)
                                ? Regressor.outlier(OutlierType.TC, label)
                                : Regressor.temporaryChange(label, decay),
                        series);
            default -> {
                IntToDoubleFunction shape = t -> t >= date ? 0 : (date - t) % period == 0 ? -1 : 1.0 / (period - 1);
                yield Term.column("SO" + series.dates().format(date), series, shape)
                        .beside(Term.column(name, series, t -> -shape.applyAsDouble(t)));
            }
        };
        boolean needsPast = type.equals("ls") || type.equals("so");
        return kept(
                term,
                series.fitted().contains(date)
                        && !(needsPast && date == series.fitted().first()),
                name);
    }

    private Term stretch(String type, int from, int to) {
        Dates dates = series.dates();
        if (type.equals("rp") && levelIsFree) {
            return Term.of(Regressor.ramp(dates.label(from), dates.label(to)), series);
        }
        double length = to - from;
        IntToDoubleFunction shape = switch (type) {
            case "tl" -> t -> t >= from && t <= to ? 1 : 0;
            case "rp" -> t -> Math.max(from, Math.min(to, t)) - to;
            case "qi" -> t -> Math.pow(Math.max(from, Math.min(to, t)) - from, 2) - length * length;
            default -> t -> -Math.pow(to - Math.max(from, Math.min(to, t)), 2);
        };
        return Term.column(type + dates.format(from) + "-" + dates.format(to), series, shape);
    }

    private Term kept(Term term, boolean inside, String name) {
        if (!inside) {
            notes.accept(name + " does not lie within the span of the model, and is left out");
        }
        return inside ? term : term.dropped();
    }

    static List<String> types(Block outlier) {
        List<String> types = outlier.get("types").map(Argument::words).orElse(List.of("ao", "ls"));
        if (!List.of("ao", "ls", "tc", "all", "none").containsAll(types)) {
            throw outlier.get("types").orElseThrow().unsupported();
        }
        return types.contains("all")
                ? List.of("ao", "ls", "tc")
                : types.stream().filter(type -> !type.equals("none")).toList();
    }
}
