package dev.residua.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;

/** One run of the command inside the test's JVM. In a command line, @name is a file of examples/. */
record Run(int status, String out, String err) {
    static final String AIRLINE = "@air-passengers --transform log --order 0,1,1 --seasonal 0,1,1";
    static final String QUICK = " --checks ljung-box --replicates 0";
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");

    static Run of(String line) {
        return piping("", line);
    }

    static Run piping(String input, String line) {
        return run(input, line, new ByteArrayOutputStream(), false, Map.of());
    }

    static Run run(String input, String line, OutputStream out, boolean terminal, Map<String, String> environment) {
        var err = new ByteArrayOutputStream();
        var in = new ByteArrayInputStream(input.getBytes(UTF_8));
        String[] words = WORD.matcher(line)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group())
                .map(word -> word.startsWith("@") ? example(word.substring(1)).toString() : word)
                .toArray(String[]::new);
        int status = Main.run(new Console(in, out, err, terminal, terminal, environment), words);
        return new Run(
                status, out instanceof ByteArrayOutputStream bytes ? bytes.toString(UTF_8) : "", err.toString(UTF_8));
    }

    static Path example(String name) {
        return Path.of(System.getProperty("residua.examples"), name + ".csv");
    }

    /** Rows of key, t and Gaussian noise. */
    static String noise(String key, int length, long seed) {
        Random random = new Random(seed);
        StringBuilder rows = new StringBuilder();
        for (int t = 1; t <= length; t++) {
            rows.append(key + "," + t + "," + random.nextGaussian() + "\n");
        }
        return rows.toString();
    }

    JsonNode json() {
        assertThat(status).as(err).isZero();
        return parse(out);
    }

    List<JsonNode> jsonLines() {
        return out.lines().map(Run::parse).toList();
    }

    JsonNode check(String id) {
        for (JsonNode check : json().get("checks")) {
            if (check.get("id").asText().equals(id)) {
                return check;
            }
        }
        throw new AssertionError("no check " + id);
    }

    List<String> coefficientNames() {
        List<String> names = new ArrayList<>();
        json().at("/model/coefficients")
                .forEach(each -> names.add(each.get("name").asText()));
        return names;
    }

    void assertRefused(String cause) {
        assertThat(err).startsWith("residua: ").contains(cause).hasLineCount(1);
        assertThat(out).isEmpty();
        assertThat(status).isEqualTo(2);
    }

    private static JsonNode parse(String text) {
        try {
            return JSON.readTree(text);
        } catch (JsonProcessingException e) {
            throw new AssertionError(text, e);
        }
    }
}
