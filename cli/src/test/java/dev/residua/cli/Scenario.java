package dev.residua.cli;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A generated table with options for it.
 *
 * @param table the text of the file, whose last rows may hold only the future of the regressors
 * @param input the options that say how to read it
 * @param terms the options of the model, one to an item, but for its regressors
 * @param isRandom whether the series has shocks; otherwise it is a constant or a line, with at most a blip
 */
record Scenario(String table, String input, List<String> terms, List<String> regressors, boolean isRandom) {
    String modelOptions() {
        return terms.stream().map(term -> " " + term).collect(Collectors.joining())
                + (regressors.isEmpty() ? "" : " --regressors " + String.join(",", regressors));
    }

    /** Runs a command, which may have options of its own, with this scenario's model and JSON as the format. */
    Run run(String command) {
        return runWith(command, modelOptions());
    }

    /** As {@link #run}, with other options for the model. */
    Run runWith(String command, String modelOptions) {
        return Run.piping(table, command + " - --format json --threads 1 " + input + " " + modelOptions);
    }

    /** Returns what a failure needs to be repeated by hand. */
    @Override
    public String toString() {
        return input + modelOptions() + "\n" + table;
    }
}
