package dev.residua.cli;

import dev.residua.core.ResiduaException;
import dev.residua.io.X13Spec;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** The series of one X-13 spec, or of those in a folder or a metafile. */
record SpecInputs(List<Path> specs, boolean isBatch) implements Inputs {
    private static final int TYPICAL_ROWS = 300;

    /** Returns no specs for a table, and then loads none of the code that reads them. */
    static SpecInputs at(String file) throws IOException {
        Path path = Path.of(file);
        boolean mayBeSpecs = !file.equals("-") && (file.matches("(?is).*\\.(spc|mta)") || Files.isDirectory(path));
        List<Path> specs = mayBeSpecs ? X13Spec.find(path) : List.of();
        return new SpecInputs(specs, !specs.equals(List.of(path)));
    }

    /** Returns the specs and their data files, which no output may replace. */
    List<Path> files() {
        List<Path> files = new ArrayList<>(specs);
        for (Path spec : specs) {
            try {
                files.addAll(X13Spec.read(spec).files());
            } catch (IOException | ResiduaException reportedWhenItsTurnComes) {
                Log.failure(reportedWhenItsTurnComes);
            }
        }
        return files;
    }

    @Override
    public long count() {
        return specs.size();
    }

    @Override
    public OptionalInt columnNumber(String title) {
        return OptionalInt.empty();
    }

    @Override
    public void forEach(Consumer<Input> action) {
        for (Path path : specs) {
            String name = String.valueOf(path.getFileName()).replaceFirst("(?i)\\.spc$", "");
            action.accept(new Input(name, TYPICAL_ROWS, notes -> read(name, path, notes)));
        }
    }

    private static Input.Loaded read(String name, Path path, Consumer<String> notes) {
        try {
            X13Spec spec = X13Spec.read(path);
            spec.notes().forEach(notes);
            return new Input.Loaded(name, spec.series(), spec);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {}
}
