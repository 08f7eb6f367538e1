package dev.residua.formats;

import dev.residua.core.ResiduaException;
import dev.residua.io.SeriesReader;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The files that make-samples.py wrote, and the series in them. */
final class Samples {
    static final double[] VALUES = IntStream.range(0, 24)
            .mapToDouble(i -> i == 5 ? Double.NaN : 100.125 + i * i)
            .toArray();

    private Samples() {}

    static Path file(String name) {
        try {
            return Path.of(Samples.class.getResource(name).toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Reads each file in another JVM with a heap of 256 MB, and returns a line on each. */
    static List<String> readInSmallHeap(Path... files) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-Dlog4j.provider=org.apache.logging.log4j.simple.internal.SimpleProvider",
                "-cp",
                System.getProperty("java.class.path"),
                Samples.class.getName()));
        for (Path file : files) {
            command.add(file.toString());
        }
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        return process.inputReader().lines().toList();
    }

    public static void main(String[] files) throws IOException {
        for (String file : files) {
            try {
                System.out.println(
                        SeriesReader.withDefaults().read(Path.of(file)).length());
            } catch (ResiduaException refusal) {
                System.out.println(refusal.getMessage());
            }
        }
    }
}
