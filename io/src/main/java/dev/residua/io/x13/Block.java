package dev.residua.io.x13;

import dev.residua.core.ResiduaException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** One spec of a file, such as {@code series{…}}. Names are in lower case. */
record Block(String place, String name, Map<String, Argument> arguments) {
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
                .map(argument -> "  " + argument.name() + " = " + argument.raw() + "\n")
                .collect(Collectors.joining("", name + " {\n", "}\n"));
    }
}
