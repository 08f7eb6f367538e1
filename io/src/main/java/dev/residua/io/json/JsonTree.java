package dev.residua.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Limits;
import dev.residua.io.cells.NumberText;
import dev.residua.io.formats.InputFile;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a document into memory, within limits. Several values in a row, as in JSON Lines, are read as an array. */
final class JsonTree {
    private static final int DEEPEST = 50;
    private static final int MOST_SHARED_NAMES = 20_000;

    private final JsonParser parser;
    private final Map<String, String> names = new HashMap<>();
    private long values;
    private long characters;
    private List<String> lastKeys = List.of();

    private JsonTree(JsonParser parser) {
        this.parser = parser;
    }

    static Node read(InputFile file) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(
                        JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                        JsonReadFeature.ALLOW_JAVA_COMMENTS,
                        JsonReadFeature.ALLOW_TRAILING_COMMA)
                .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(DEEPEST)
                        .maxNumberLength(Limits.NUMBER_CHARACTERS)
                        .maxStringLength(Limits.LINE_CHARACTERS)
                        .build())
                .build();
        try (Reader text = file.text();
                JsonParser parser = factory.createParser(text)) {
            Node all = new JsonTree(parser).container();
            return all.size() == 1 && all.children().get(0) instanceof Node only ? only : all;
        } catch (StreamConstraintsException e) {
            throw new ResiduaException(
                    "the JSON is over a limit: " + e.getOriginalMessage().replaceAll(", from `.*`", ""), e);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw new ResiduaException(
                    "the file begins as JSON but is malformed or cut short"
                            + (at == null ? "" : " at line " + at.getLineNr() + ", character " + at.getColumnNr()),
                    e);
        }
    }

    private Node container() throws IOException {
        List<String> keys = new ArrayList<>();
        List<Object> children = new ArrayList<>();
        for (JsonToken token = parser.nextToken(); token != null && !token.isStructEnd(); token = parser.nextToken()) {
            if (token == JsonToken.FIELD_NAME) {
                keys.add(name(parser.currentName()));
            } else {
                count();
                children.add(token.isStructStart() ? container() : scalar(token));
            }
        }
        if (!keys.isEmpty() && !keys.equals(lastKeys)) {
            lastKeys = List.copyOf(keys);
        }
        return new Node(keys.isEmpty() ? List.of() : lastKeys, List.copyOf(children));
    }

    /** Records share their names, which would otherwise take as much memory as their values. */
    private String name(String written) {
        String name = names.get(written);
        if (name == null) {
            count();
            hold(written);
            name = Cells.clean(written);
            if (names.size() < MOST_SHARED_NAMES) {
                names.put(written, name);
            }
        }
        return name;
    }

    private void count() {
        if (++values > Limits.JSON_VALUES) {
            throw Limits.exceeded("the JSON", Limits.JSON_VALUES, "values and distinct names; save it as CSV");
        }
    }

    private String scalar(JsonToken token) throws IOException {
        String text = token == JsonToken.VALUE_NULL ? "NA" : parser.getText();
        hold(text);
        return token.isNumeric() ? NumberText.withClearPoint(text) : Cells.clean(text);
    }

    private void hold(String text) {
        characters += text.length();
        if (characters > Limits.HELD_TEXT_BYTES) {
            throw Limits.exceeded("the text in the JSON", Limits.HELD_TEXT_BYTES >> 20, "MB; save it as CSV");
        }
    }
}
