package dev.residua.cli;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.FittedModel;
import dev.residua.io.X13Spec;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the models of --write-spec: to one file, or to a folder with a spec for each series. */
final class SpecOutput {
    private final Path place;
    private final boolean isFolder;
    private final String input;
    private final FilesInUse files;
    private final Console console;

    SpecOutput(Path place, boolean isBatch, String input, FilesInUse files, Console console) throws IOException {
        this.place = place;
        this.input = input;
        this.files = files;
        this.console = console;
        isFolder = Files.isDirectory(place);
        if (isBatch && !isFolder) {
            throw new ResiduaException(
                    "in a batch, --write-spec takes a folder that exists, and " + place + " is not one");
        }
        if (!isFolder) {
            files.claim("--write-spec", place);
            // Opening it now makes a wrong path known before the work.
            Destination.file(place, input, console).close();
        }
    }

    void write(FittedModel model, @Nullable X13Spec source, Consumer<String> notes) {
        Path target =
                isFolder ? place.resolve(model.series().name().replaceAll("[^\\p{L}\\p{N}_.-]", "_") + ".spc") : place;
        String text = source == null ? X13Spec.format(model, notes) : source.rewrite(model, target, notes);
        try {
            if (isFolder) {
                files.claim("--write-spec", target);
            }
            try (Destination destination = Destination.file(target, input, console)) {
                destination.writer().write(text);
                destination.commit();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
