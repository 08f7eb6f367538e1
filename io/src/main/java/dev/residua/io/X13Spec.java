package dev.residua.io;

import dev.residua.core.Diagnostics;
import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.model.FittedModel;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.x13.Draft;
import dev.residua.io.x13.SpecFile;
import dev.residua.io.x13.SpecFit;
import dev.residua.io.x13.SpecText;
import dev.residua.io.x13.SpecWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A spec file of X-13ARIMA-SEATS: its series and its regARIMA model. Immutable.
 *
 * <pre>{@code
 * X13Spec spec = X13Spec.read(Path.of("airline.spc"));
 * Diagnosis diagnosis = spec.configure(diagnostics).run(spec.fit(diagnostics, System.err::println));
 * }</pre>
 *
 * @since 1.1
 */
public final class X13Spec {
    private static final int MOST_STEPS = 10_000;

    private final SpecFile file;

    private X13Spec(SpecFile file) {
        this.file = file;
    }

    /**
     * Reads a spec and its data. The series is named after the file.
     *
     * @throws IOException if the file cannot be read
     * @throws ResiduaException naming the line of whatever is wrong, or would change the model and is not supported
     */
    public static X13Spec read(Path path) throws IOException {
        return new X13Spec(
                new SpecFile(path, String.valueOf(path.getFileName()).replaceFirst("(?i)(?<=.)\\.spc$", "")));
    }

    /**
     * Returns the spec files that a path stands for: itself if it is one, those in a folder by name, or those that a
     * metafile ({@code .mta}) lists. For any other file it is empty.
     *
     * @throws IOException if the folder or file cannot be read
     * @throws ResiduaException if a folder or metafile has none
     */
    public static List<Path> find(Path path) throws IOException {
        List<Path> specs = new ArrayList<>();
        if (Files.isDirectory(path)) {
            try (Stream<Path> files = Files.list(path)) {
                files.filter(each -> endsWith(each, ".spc")).sorted().forEach(specs::add);
            }
        } else if (endsWith(path, ".mta")) {
            for (String line : SpecText.read(path)
                    .lines()
                    .map(String::strip)
                    .filter(each -> !each.isEmpty())
                    .toList()) {
                // A second word names X-13's output.
                String name = line.startsWith("\"") ? line.split("\"", -1)[1] : line.split("\\s", -1)[0];
                specs.add(SpecText.resolve(name.matches("(?i).*\\.spc") ? name : name + ".spc", path));
            }
        } else {
            // A table that happens to have this ending is still read as one.
            return endsWith(path, ".spc") && SpecText.read(path).contains("{") ? List.of(path) : List.of();
        }
        if (specs.isEmpty()) {
            throw new ResiduaException(path
                    + (Files.isDirectory(path)
                            ? " is a folder without X-13 specs (.spc); to read a table, name one file"
                            : " lists no spec"));
        }
        return List.copyOf(specs);
    }

    private static boolean endsWith(Path path, String ending) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }

    /**
     * Returns a model and its data as the text of a spec.
     *
     * @param notes is told what X-13 cannot express
     * @throws ResiduaException unless the dates are months, quarters or years, and the model is within X-13's limits
     */
    public static String format(FittedModel model, Consumer<String> notes) {
        return new SpecWriter(model, notes).write(null, Path.of(""));
    }

    /**
     * As {@link #format}, but keeps this spec's series, and its specs for adjustment, checks and forecasts.
     *
     * @param target where the text will be stored, from which the data file is then named
     */
    public String rewrite(FittedModel model, Path target, Consumer<String> notes) {
        return new SpecWriter(model, notes).write(file, target);
    }

    /** Returns the series from the start of {@code modelspan} to the end of {@code span}, with the stated variables' columns. */
    public TimeSeries series() {
        return file.stated().series();
    }

    /** Returns what was passed over or left out in reading. */
    public List<String> notes() {
        return file.notes();
    }

    /** Returns the spec file and the data files that it names. */
    public List<Path> files() {
        return file.files();
    }

    /**
     * Decides what {@code function = auto}, {@code aictest}, {@code automdl} and {@code outlier} leave open, and fits the
     * model to the dates of {@code modelspan}.
     *
     * @param notes is told what was decided
     * @throws ResiduaException if the model cannot be fitted
     */
    public FittedModel fit(Diagnostics diagnostics, Consumer<String> notes) {
        Draft draft = new SpecFit(file, diagnostics, notes).decide();
        return diagnostics.estimator().fit(draft.series().slice(0, file.fittedLength()), draft.spec());
    }

    /** Returns the diagnostics with {@code maxlag} of {@code check} and {@code start} of {@code history}, where they have checks for them. */
    public Diagnostics configure(Diagnostics diagnostics) {
        List<String> ids =
                diagnostics.catalog().checks().stream().map(CheckInfo::id).toList();
        OptionalInt lags = file.whole("check", "maxlag", MOST_STEPS);
        Diagnostics lagged = lags.isPresent() && ids.contains("ljung-box")
                ? diagnostics.withOption("lags", Integer.toString(lags.getAsInt()))
                : diagnostics;
        return file.historyStart()
                .filter(start -> ids.contains("forecast-history"))
                .map(start -> lagged.withOption("forecast-history.start", start))
                .orElse(lagged);
    }

    /** Returns {@code maxlead} of {@code forecast}, if it is above 0. */
    public OptionalInt horizon() {
        return file.whole("forecast", "maxlead", MOST_STEPS);
    }

    /** Returns {@code probability} of {@code forecast}. */
    public OptionalDouble coverage() {
        return file.coverage();
    }

    /** Returns whether {@code forecast} has {@code lognormal = yes}. */
    public boolean forecastsMeans() {
        return file.forecastsMeans();
    }
}
