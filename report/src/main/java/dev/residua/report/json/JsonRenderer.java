package dev.residua.report.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.google.common.io.CharStreams;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Writes a {@link JsonObject} in ASCII, which is safe in any encoding and on any terminal. */
public final class JsonRenderer {
    private static final double LARGEST_EXACT_INTEGER = 0x1p53;
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .build();

    private JsonRenderer() {}

    public static void writeIndented(JsonObject object, Appendable out) throws IOException {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("")
                .withObjectEmptySeparator("");
        try (JsonGenerator json = FACTORY.createGenerator(CharStreams.asWriter(out))) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(indenter)
                    .withArrayIndenter(indenter));
            write(object, json);
        }
        out.append('\n');
    }

    public static void writeLine(JsonObject object, Appendable out) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(CharStreams.asWriter(out))) {
            write(object, json);
        }
        out.append('\n');
    }

    /** Returns the shortest text that reads back as the number, the same on every JDK; a whole one has no point. */
    public static String exact(double number) {
        boolean whole = number == Math.rint(number) && Math.abs(number) < LARGEST_EXACT_INTEGER;
        return whole ? Long.toString((long) number) : NumberOutput.toString(number, true);
    }

    private static void write(Object value, JsonGenerator json) throws IOException {
        if (value instanceof JsonObject object) {
            json.writeStartObject();
            for (Map.Entry<String, Object> field : object.fields().entrySet()) {
                json.writeFieldName(field.getKey());
                write(field.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(item, json);
            }
            json.writeEndArray();
        } else if (value instanceof double[] numbers) {
            json.writeRawValue(onOneLine(numbers));
        } else if (value instanceof Number number) {
            json.writeNumber(number instanceof Double ? exact(number.doubleValue()) : number.toString());
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else {
            json.writeString(value.toString());
        }
    }

    private static String onOneLine(double[] numbers) {
        StringBuilder text = new StringBuilder("[");
        for (double number : numbers) {
            text.append(text.length() == 1 ? "" : ",").append(Double.isFinite(number) ? exact(number) : "null");
        }
        return text.append(']').toString();
    }
}
