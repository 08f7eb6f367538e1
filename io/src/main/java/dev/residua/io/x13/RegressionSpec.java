package dev.residua.io.x13;

import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Transform;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What the {@code regression} spec says. The word {@code user} stands for all the user's variables. */
final class RegressionSpec {
    static final String USER = "user";

    private static final String MEAN = "mean";

    private final Block block;
    private final SeriesSpec series;
    private final TransformSpec transform;
    private final double decay;
    private final Term users;
    /** For each variable, the fixed values among its coefficients, by their place. */
    private final Map<String, Map<Integer, Double>> fixed = new HashMap<>();

    RegressionSpec(Block block, TransformSpec transform, double decay, Path file, ModelSpec stated) {
        this.block = block;
        this.transform = transform;
        this.decay = decay;
        series = transform.series();
        users = users(file);
        block.get("b").filter(values -> !values.items().isEmpty()).ifPresent(values -> readFixed(values, stated));
    }

    List<String> variables() {
        List<String> words = new ArrayList<>();
        for (String word : block.words("variables")) {
            // Space may stand around the brackets and slashes of a variable.
            int last = words.size() - 1;
            if (last >= 0 && (word.matches("[\\[/].*") || (words.get(last).endsWith("/") && word.matches("\\d.*")))) {
                words.set(last, words.get(last) + word);
            } else {
                words.add(word);
            }
        }
        if (!users.regressors().isEmpty()) {
            words.add(USER);
        }
        return words;
    }

    /** Adds variables to a model that has its orders and transform. */
    Draft build(ModelSpec orders, List<String> words, Consumer<String> notes) {
        ModelSpec base = orders.withMean(words.contains("const"));
        List<Term> terms = terms(base, words, notes);
        Draft draft = new Draft(
                        series.values(), base.hasMean() || !base.isDifferenced() ? base : base.withDefaultMean())
                .plus(Term.join(terms));
        ModelSpec spec = draft.spec();
        List<String> names = spec.coefficientNames(draft.series());
        for (int i = 0; i < words.size(); i++) {
            for (Map.Entry<Integer, Double> held :
                    fixed.getOrDefault(words.get(i), Map.of()).entrySet()) {
                String name = terms.get(i).coefficients().get(held.getKey());
                spec = names.contains(name) ? spec.withFixed(name, held.getValue()) : spec;
            }
        }
        return transform.adjusted(new Draft(draft.series(), withoutOffset(spec)), impliedAdjustments(base, words));
    }

    /** A level that is not estimated is stated on X-13's scale: as the fixed constant, or else as 0. */
    private static ModelSpec withoutOffset(ModelSpec spec) {
        double offset = TransformSpec.offset(spec.transform());
        if (offset == 0
                || spec.isDifferenced()
                || (spec.hasMean() && !spec.fixed().containsKey(MEAN))) {
            return spec;
        }
        return spec.withMean(true).withFixed(MEAN, spec.fixed().getOrDefault(MEAN, 0.0) - offset);
    }

    /** {@code adjust = none} stops the adjustment of a stated {@code td}, but not of one that {@code aictest} brings. */
    private List<IntPredicate> impliedAdjustments(ModelSpec base, List<String> words) {
        return words.stream()
                .filter(word -> CalendarVariables.impliesLength(word)
                        && base.transform().equals(Transform.log()))
                .filter(word -> !(transform.forbidsAdjustment() && variables().contains(word)))
                .map(word -> calendar(base).dates(word, source()))
                .toList();
    }

    private CalendarVariables calendar(ModelSpec base) {
        return new CalendarVariables(
                series, base.transform().equals(Transform.log()), transform.tradingDayTakesLength());
    }

    private Argument source() {
        return block.get("variables")
                .or(() -> block.get("aictest"))
                .orElse(new Argument(block.place(), block.name(), "variables", "", List.of()));
    }

    private List<Term> terms(ModelSpec base, List<String> words, Consumer<String> notes) {
        boolean levelIsFree = base.isDifferenced() || (base.hasMean() && !fixed.containsKey("const"));
        OutlierVariables outliers = new OutlierVariables(series, decay, levelIsFree, notes);
        Argument source = source();
        return words.stream()
                .map(word -> switch (word) {
                    case "const" -> new Term(List.of(), List.of(MEAN), Map.of());
                    case USER -> users;
                    default ->
                        outliers.read(word, source)
                                .or(() -> calendar(base).read(word, source))
                                .orElseThrow(() -> source.unsupported(word));
                })
                .toList();
    }

    private void readFixed(Argument values, ModelSpec stated) {
        List<String> words = variables();
        List<Place> places = places(stated, words);
        boolean isPlain = stated.transform().equals(Transform.none()) && !transform.isAutomatic();
        if (!isPlain && places.size() != values.items().size()) {
            // With any power, b has no value for the leap year of td, just as with logs.
            places = places.stream().filter(place -> !place.isImpliedLength()).toList();
        }
        if (places.size() != values.items().size()) {
            throw values.fault("has " + values.items().size() + " values, but the variables have " + places.size()
                    + " coefficients");
        }
        for (int i = 0; i < places.size(); i++) {
            String item = values.items().get(i);
            double value = item.isEmpty() ? 0 : values.coefficient(item);
            if (Argument.isFixed(item)) {
                fixed.computeIfAbsent(places.get(i).word(), word -> new HashMap<>())
                        .put(places.get(i).index(), value);
            }
        }
        if (!fixed.isEmpty() && transform.isAutomatic()) {
            throw values.fault("cannot fix a coefficient while the transform is left open");
        }
    }

    /** One coefficient of a variable. Its name may yet change with the orders. */
    private record Place(String word, int index, String name) {
        boolean isImpliedLength() {
            return CalendarVariables.impliesLength(word) && name.matches("(leap-year|lom|loq).*");
        }
    }

    private List<Place> places(ModelSpec stated, List<String> words) {
        List<Term> terms = terms(stated.withMean(words.contains("const")), words, ignored -> {});
        List<Place> places = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            List<String> names = terms.get(i).coefficients();
            for (int j = 0; j < names.size(); j++) {
                places.add(new Place(words.get(i), j, names.get(j)));
            }
        }
        return places;
    }

    private Term users(Path file) {
        List<String> names = block.get(USER).map(Argument::items).orElse(List.of());
        if (names.isEmpty()) {
            if (block.get("data").isPresent() || block.get("file").isPresent()) {
                throw block.fault("has data, but no user argument to name them");
            }
            return Term.join(List.of());
        }
        if (names.contains("") || names.stream().distinct().count() < names.size()) {
            throw block.get(USER).orElseThrow().fault("needs a different name for each variable");
        }
        DataTable table = DataTable.of(block, file, series.dates(), series.dataStart(), names.size());
        return Term.join(IntStream.range(0, names.size())
                .mapToObj(j -> Term.column(names.get(j), centred(table, j)))
                .toList());
    }

    /** The means are those of all the user's data, within the span or not. */
    private double[] centred(DataTable table, int index) {
        double[] column = table.column(index, series.all(), series.dates());
        Argument centre = block.get("centeruser").orElse(null);
        if (centre != null) {
            if (!centre.word().matches("mean|seasonal")) {
                throw centre.unsupported();
            }
            double[] whole = table.column(index, table.range(), series.dates());
            int cycle = centre.word().equals("mean") ? 1 : series.dates().period();
            double[] means = new double[cycle];
            Arrays.setAll(
                    means,
                    season -> IntStream.iterate(season, t -> t < whole.length, t -> t + cycle)
                            .mapToDouble(t -> whole[t])
                            .average()
                            .orElse(0));
            Arrays.setAll(column, t -> column[t] - means[(t + whole.length - column.length) % cycle]);
        }
        return column;
    }
}
