package dev.residua.cli;

import com.google.common.base.Suppliers;
import dev.residua.core.ResiduaException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps a run's outputs off its inputs and off one another. */
final class FilesInUse {
    private final Supplier<List<Path>> inputs;
    private final Map<Path, String> outputs = new HashMap<>();

    FilesInUse(String file, SpecInputs specs) {
        // Finding a spec's data means reading it, which only an output that exists already makes necessary.
        inputs = Suppliers.memoize(() -> {
            List<Path> all = new ArrayList<>(specs.files());
            all.add(Path.of(file.equals("-") ? "/dev/stdin" : file));
            return all;
        });
    }

    /** Takes a path for the output of an option, or throws if it is in use. */
    synchronized void claim(String option, Path path) throws IOException {
        if (Files.isRegularFile(path)) {
            for (Path input : inputs.get()) {
                if (Files.exists(input) && Files.isSameFile(path, input)) {
                    throw new ResiduaException(option + " " + path + " would overwrite the input; choose another name");
                }
            }
        } else if (Files.exists(path)) {
            return;
        }
        reserve(option, path);
    }

    /** Keeps every later output off a path. */
    synchronized void reserve(String option, Path path) throws IOException {
        String earlier = outputs.putIfAbsent(
                Files.isRegularFile(path)
                        ? path.toRealPath()
                        : path.toAbsolutePath().normalize(),
                option);
        if (earlier != null) {
            throw new ResiduaException(
                    option + " " + path + " would overwrite the file of " + earlier + "; choose another name");
        }
    }
}
