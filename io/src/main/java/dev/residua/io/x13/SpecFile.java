package dev.residua.io.x13;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.OutlierType;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** A spec file with all that it states read and checked. Nothing is fitted yet. */
public final class SpecFile {
    private static final double MONTHLY_DECAY = 0.7;

    final Path path;
    final Map<String, Block> blocks;
    final SeriesSpec series;
    final TransformSpec transform;
    final RegressionSpec regression;
    /** The orders and the transform. With {@code automdl}, the airline model that X-13 starts from. */
    final ModelSpec orders;

    final AutomdlSpec automdl;
    final double decay;
    private final List<String> notes = new ArrayList<>();
    private final Draft stated;

    public SpecFile(Path path, String name) throws IOException {
        this.path = path;
        blocks = SpecParser.parse(SpecText.read(path), path.toString());
        Vocabulary.check(blocks, notes::add);
        if (!has("series")) {
            throw new ResiduaException(path + " has no series spec");
        }
        if (has("automdl") && has("arima")) {
            throw block("automdl").fault("cannot go with arima");
        }
        series = SeriesSpec.of(block("series"), path, name);
        automdl = new AutomdlSpec(block("automdl"));
        int period = series.dates().period();
        transform = new TransformSpec(block("transform"), block("x11"), has("x11"), series, path);
        ModelSpec airline =
                period > 1 && !block("regression").words("variables").contains("seasonal")
                        ? ModelSpec.arima(0, 1, 1).withSeasonal(0, 1, 1)
                        : ModelSpec.arima(0, 1, 1);
        boolean needsDefault = has("automdl") || (transform.isAutomatic() && !has("arima"));
        orders = (needsDefault ? airline : ArimaSpec.read(block("arima"), period)).withTransform(transform.stated());
        decay = block("regression")
                .get("tcrate")
                .or(() -> block("outlier").get("tcrate"))
                .map(SpecFile::decay)
                .orElse(period == 4 ? OutlierType.defaultDecay(period) : Math.pow(MONTHLY_DECAY, 12.0 / period));
        regression = new RegressionSpec(block("regression"), transform, decay, path, orders);
        stated = regression.build(orders, regression.variables(), notes::add);
        block("estimate").get("maxiter").filter(most -> most.number() == 0).ifPresent(most -> {
            // X-13 then keeps the starting values.
            throw most.unsupported();
        });
        block("estimate").get("exact").ifPresent(this::requireExact);
        if (series.values().observedCount() < series.values().length()) {
            notes.add(
                    "missing values are gaps here, where X-13 gives each a regressor, so the AICC differs from X-13's");
        }
    }

    private static double decay(Argument rate) {
        if (!(rate.number() >= 0.01 && rate.number() <= 0.99)) {
            throw rate.fault("must be from 0.01 to 0.99");
        }
        return rate.number();
    }

    /** A likelihood that is exact only in the MA terms is the exact one if there are no others. */
    private void requireExact(Argument exact) {
        boolean hasAr = has("automdl") || orders.order(ArmaFactor.AR) + orders.order(ArmaFactor.SAR) > 0;
        if (!exact.word().equals("arma") && (hasAr || !exact.word().equals("ma"))) {
            throw exact.unsupported();
        }
    }

    boolean has(String block) {
        return blocks.containsKey(block);
    }

    /** Returns a spec, without arguments if the file lacks it. */
    Block block(String name) {
        return blocks.getOrDefault(name, new Block(path.toString(), name, Map.of()));
    }

    public Draft stated() {
        return stated;
    }

    public int fittedLength() {
        return series.fitted().length();
    }

    public List<String> notes() {
        return Collections.unmodifiableList(notes);
    }

    /** Returns the spec file and the data files that it names. */
    public List<Path> files() {
        return Stream.concat(
                        Stream.of(path),
                        Stream.of("series", "transform", "regression")
                                .flatMap(name -> block(name).get("file").stream())
                                .map(file -> SpecText.resolve(file.text(), path)))
                .toList();
    }

    public OptionalInt whole(String block, String argument, int most) {
        return block(block).get(argument).stream()
                .mapToInt(given -> given.whole(0, most))
                .filter(value -> value > 0)
                .findFirst();
    }

    public OptionalDouble coverage() {
        return block("forecast").get("probability").stream()
                .mapToDouble(given -> {
                    if (!(given.number() > 0 && given.number() < 1)) {
                        throw given.fault("must be between 0 and 1");
                    }
                    return given.number();
                })
                .findFirst();
    }

    public boolean forecastsMeans() {
        return block("forecast").get("lognormal").map(Argument::isYes).orElse(false);
    }

    public Optional<String> historyStart() {
        return block("history")
                .get("start")
                .map(given -> series.dates().label(series.dates().parse(given.text(), given)));
    }
}
