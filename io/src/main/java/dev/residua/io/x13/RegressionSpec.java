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
import java.util.stream.IntStream;

/** What the {@code regression} spec says. The word {@code user} stands for all the user's variables. */
final class RegressionSpec {
    static final String USER = "user";

    private final Block block;
    private final SeriesSpec series;
    private final TransformSpec transform;
    private final double decay;
    private final Term users;
    private final Map<String, Double> fixed = new HashMap<>();

    RegressionSpec(Block block, TransformSpec transform, double decay, Path file, ModelSpec stated) {
        this.block = block;
        this.transform = transform;
        this.decay = decay;
        series = transform.series();
        users = users(file);
        block.get("b").filter(values -> !values.items().isEmpty()).ifPresent(values -> readFixed(values, stated));
    }

    List<String> variables() {
        List<String> words = new ArrayList<>(block.words("variables"));
        if (!users.regressors().isEmpty()) {
            words.add(USER);
        }
        return words;
    }

    /** Adds variables to a model that has its orders and transform. */
    Draft build(ModelSpec orders, List<String> words, Consumer<String> notes) {
        ModelSpec base = orders.withMean(words.contains("const"));
        Term all = terms(base, words, notes);
        Draft draft = new Draft(
                        series.values(), base.hasMean() || !base.isDifferenced() ? base : base.withDefaultMean())
                .plus(all);
        ModelSpec spec = draft.spec();
        for (String name : spec.coefficientNames(draft.series())) {
            Double value = fixed.get(name);
            spec = value == null ? spec : spec.withFixed(name, value);
        }
        if (!base.hasMean()
                && !base.isDifferenced()
                && !List.of(0.0, 1.0).contains(base.transform().power())) {
            throw transform.block().fault("with this power is supported only in a model with const or differences");
        }
        boolean hasTradingDay = words.stream().anyMatch(word -> word.matches("(td|td1coef)(/.*)?"));
        return transform.adjusted(
                new Draft(draft.series(), spec),
                hasTradingDay && base.transform().equals(Transform.log()));
    }

    private Term terms(ModelSpec base, List<String> words, Consumer<String> notes) {
        OutlierVariables outliers = new OutlierVariables(series, decay, base.hasMean() || base.isDifferenced(), notes);
        CalendarVariables calendar =
                new CalendarVariables(series, base.transform().equals(Transform.log()));
        Argument source = block.get("variables")
                .or(() -> block.get("aictest"))
                .orElse(new Argument(block.place(), block.name(), "variables", "", List.of()));
        return Term.join(words.stream()
                .map(word -> switch (word) {
                    case "const" -> new Term(List.of(), List.of("mean"), Map.of());
                    case USER -> users;
                    default ->
                        outliers.read(word, source)
                                .or(() -> calendar.read(word, source))
                                .orElseThrow(() -> source.unsupported(word));
                })
                .toList());
    }

    private void readFixed(Argument values, ModelSpec stated) {
        List<String> words = variables();
        List<String> names = terms(stated.withMean(words.contains("const")), words, ignored -> {})
                .coefficients();
        if (names.size() != values.items().size()) {
            throw values.fault("has " + values.items().size() + " values, but the variables have " + names.size()
                    + " coefficients");
        }
        for (int i = 0; i < names.size(); i++) {
            String item = values.items().get(i);
            double value = item.isEmpty() ? 0 : values.coefficient(item);
            if (Argument.isFixed(item)) {
                fixed.put(names.get(i), value);
            }
        }
        if (!fixed.isEmpty() && transform.isAutomatic()) {
            throw values.fault("cannot fix a coefficient while the transform is left open");
        }
    }

    private Term users(Path file) {
        List<String> names = block.get(USER).map(Argument::items).orElse(List.of());
        if (names.isEmpty()) {
            if (block.get("data").isPresent() || block.get("file").isPresent()) {
                throw block.fault("has data, but no user to name them");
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
