package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import java.nio.charset.StandardCharsets;

/** A Jazzer target: any text is a model or is refused, and a model reads back from what it prints. */
public final class NotationFuzzer {
    private NotationFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        ModelSpec spec;
        try {
            spec = ModelSpec.parse(new String(input, StandardCharsets.UTF_8));
        } catch (ResiduaException refused) {
            return;
        }
        ModelSpec again = ModelSpec.parse(spec.toString());
        if (!again.equals(spec) || !again.toOptions().equals(spec.toOptions())) {
            throw new AssertionError(spec + " reads back as " + again);
        }
    }
}
