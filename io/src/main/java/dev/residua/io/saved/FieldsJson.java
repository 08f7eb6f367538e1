package dev.residua.io.saved;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Limits;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Reads and writes JSON objects that follow one another. Every number reads back as the same double. */
public final class FieldsJson {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION, StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(20)
                    .maxNumberLength(Limits.NUMBER_CHARACTERS)
                    .build())
            .build();

    private FieldsJson() {}

    /** The objects may also be the elements of one array, as tools that reformat JSON Lines leave them. */
    public static List<Fields> read(Reader text) throws IOException {
        try (JsonParser parser = FACTORY.createParser(text)) {
            List<Fields> objects = new ArrayList<>();
            while (parser.nextToken() != null) {
                Object value = value(parser);
                for (Object item : value instanceof List<?> items ? items : List.of(value)) {
                    if (!(item instanceof Fields fields)) {
                        throw new ResiduaException("it is not a file of saved models");
                    }
                    objects.add(fields);
                }
            }
            return objects;
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw new ResiduaException(
                    "it is not a file of saved models, or is damaged or cut short"
                            + (at == null ? "" : " at line " + at.getLineNr()),
                    e);
        }
    }

    private static Object value(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(parser);
            case START_ARRAY -> array(parser);
            case VALUE_NULL -> Double.NaN;
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
            default -> parser.getText();
        };
    }

    private static Fields object(JsonParser parser) throws IOException {
        Fields fields = new Fields();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            parser.nextToken();
            fields.put(key, value(parser));
        }
        return fields;
    }

    private static Object array(JsonParser parser) throws IOException {
        List<Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(parser));
        }
        return items.stream().allMatch(Double.class::isInstance)
                ? items.stream().mapToDouble(Double.class::cast).toArray()
                : items;
    }

    /** One object is indented, and several get a line each. */
    public static void write(Collection<Fields> objects, Writer out) throws IOException {
        for (Fields fields : objects) {
            try (JsonGenerator json = FACTORY.createGenerator(out)) {
                if (objects.size() == 1) {
                    json.setPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                            .withObjectIndenter(new DefaultIndenter("  ", "\n")));
                }
                write(fields, json);
                json.writeRaw('\n');
            }
        }
    }

    private static void write(Object value, JsonGenerator json) throws IOException {
        if (value instanceof Fields fields) {
            json.writeStartObject();
            for (Map.Entry<String, Object> field : fields.all().entrySet()) {
                json.writeFieldName(field.getKey());
                write(field.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof double[] numbers) {
            json.writeStartArray();
            for (double number : numbers) {
                writeNumber(number, json);
            }
            json.writeEndArray();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(item, json);
            }
            json.writeEndArray();
        } else if (value instanceof Number number) {
            writeNumber(number.doubleValue(), json);
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else {
            json.writeString(value.toString());
        }
    }

    private static void writeNumber(double number, JsonGenerator json) throws IOException {
        if (!Double.isFinite(number)) {
            json.writeNull();
        } else if (number == (int) number) {
            json.writeNumber((int) number);
        } else {
            json.writeNumber(number);
        }
    }
}
