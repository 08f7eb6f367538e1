package dev.residua.io.x13;

import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.ModelSpec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The specs beside the model that a written spec takes from its source, less whatever X-13 would refuse with the new model. */
final class KeptSpecs {
    private static final Set<String> KEPT = Set.of("estimate", "check", "forecast", "history");
    private static final List<String> ADJUSTMENT = List.of("x11", "seats", "force", "slidingspans", "history");

    private final Map<String, Block> blocks = new LinkedHashMap<>();
    private final Consumer<String> notes;

    KeptSpecs(Map<String, Block> source, Consumer<String> notes) {
        this.notes = notes;
        source.forEach((name, block) -> {
            if (KEPT.contains(name) || Vocabulary.isForAdjustment(name)) {
                blocks.put(name, block);
            }
        });
        blocks.putIfAbsent("estimate", Block.empty("estimate"));
        for (Block block : List.copyOf(blocks.values())) {
            block.arguments().values().stream()
                    .filter(argument -> !SpecLines.fits(argument.raw()))
                    .forEach(argument -> drop(block.name(), argument.name(), "it is too long for a line"));
        }
    }

    /** X-11 takes regression effects out as factors with logs, and as differences without a transform. */
    void suitModel(ModelSpec spec, boolean hasEffects) {
        if (spec.order(ArmaFactor.AR) + spec.order(ArmaFactor.SAR) > 0
                && words("estimate", "exact").contains("ma")) {
            drop("estimate", "exact", "the AR terms were fitted by exact likelihood");
        }
        double power = spec.transform().power();
        List<String> mode = words("x11", "mode");
        if (hasEffects && !mode.isEmpty() && mode.contains("add") == (power == 0)) {
            drop("x11", "mode", "it does not go with the transform");
        }
        if (hasEffects && power != 0 && power != 1 && blocks.containsKey("x11")) {
            dropAdjustment("X-11 takes regression effects only with logs or without a transform");
        }
    }

    /** The dates of the source may lie outside another span. */
    void suitAnotherSpan() {
        for (String block : List.of("history", "slidingspans", "spectrum")) {
            drop(block, "start", "the span has changed");
            drop(block, "endtable", "the span has changed");
        }
    }

    /** X-13 needs the user variables wherever it forecasts, which it does by itself in order to adjust. */
    void suitUserVariables(int future, int period) {
        drop("forecast", "maxback", "the user variables are not known before the series");
        int forSeats = Math.max(12, 3 * period);
        if (blocks.containsKey("seats") && future < forSeats) {
            dropAdjustment("SEATS needs the user variables for " + forSeats + " steps ahead");
        }
        Block forecast = blocks.getOrDefault("forecast", Block.empty("forecast"));
        boolean forecasts =
                blocks.containsKey("forecast") || ADJUSTMENT.stream().anyMatch(blocks::containsKey);
        if (forecasts && forecast.get("maxlead").map(Argument::number).orElse((double) period) > future) {
            blocks.put("forecast", forecast.with("maxlead", Integer.toString(future)));
            notes.accept("The spec has maxlead = " + future + ", as the user variables are known no further ahead.");
            dropBlock("history", "it needs more forecasts");
        }
    }

    private List<String> words(String block, String argument) {
        return blocks.getOrDefault(block, Block.empty(block)).words(argument);
    }

    private void drop(String name, String argument, String reason) {
        Block block = blocks.get(name);
        if (block != null && block.get(argument).isPresent()) {
            blocks.put(name, block.without(argument));
            notes.accept("The spec is written without " + argument + " of " + name + ", as " + reason + ".");
        }
    }

    private void dropAdjustment(String reason) {
        ADJUSTMENT.forEach(name -> dropBlock(name, reason));
    }

    private void dropBlock(String name, String reason) {
        if (blocks.remove(name) != null) {
            notes.accept("The spec is written without " + name + ", as " + reason + ".");
        }
    }

    String write() {
        return blocks.values().stream().map(Block::toString).collect(Collectors.joining());
    }
}
