package dev.residua.io.x13;

import dev.residua.core.ResiduaException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** One spec of a file, such as {@code series{…}}. Names are in lower case. */
record Block(String place, String name, Map<String, Argument> arguments) {
    static Block empty(String name) {
        return new Block("", name, Map.of());
    }

    Block with(String argument, String raw) {
        Map<String, Argument> changed = new LinkedHashMap<>(arguments);
        changed.put(argument, new Argument(place, name, argument, raw, List.of(raw)));
        return new Block(place, name, changed);
    }

    Block without(String argument) {
        Map<String, Argument> changed = new LinkedHashMap<>(arguments);
        changed.remove(argument);
        return new Block(place, name, changed);
    }

    Optional<Argument> get(String argument) {
        return Optional.ofNullable(arguments.get(argument));
    }

    List<String> words(String argument) {
        return get(argument).map(Argument::words).orElse(List.of());
    }

    ResiduaException fault(String problem) {
        return new ResiduaException(place + ": " + name + " " + problem);
    }

    @Override
    public String toString() {
        return arguments.values().stream()
                .map(argument -> SpecLines.argument(argument.name(), argument.raw()))
                .collect(Collectors.joining("", name + " {\n", "}\n"));
    }
}
