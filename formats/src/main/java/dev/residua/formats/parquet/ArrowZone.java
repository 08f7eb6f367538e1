package dev.residua.formats.parquet;

import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;

/**
 * Finds the time zone of a file's instants. Parquet has no place for one, but pandas, Polars and R store their Arrow
 * schema beside it. Without the zone, local midnights would move by an hour twice a year.
 */
final class ArrowZone {
    /** A text in that schema stands between the zero bytes of its length and a closing zero. */
    private static final Pattern NAME =
            Pattern.compile("(?<=\\x00)(?!UTC\\x00)([A-Z][\\w/+-]{1,50}|[+-]\\d\\d:\\d\\d)(?=\\x00)");

    private ArrowZone() {}

    /** Returns the one zone that is named, or else UTC. */
    static ZoneId of(FileMetaData footer) {
        Set<ZoneId> zones = new HashSet<>();
        for (KeyValue entry : footer.isSetKey_value_metadata() ? footer.getKey_value_metadata() : List.<KeyValue>of()) {
            if (entry.getKey().equals("ARROW:schema") && entry.isSetValue()) {
                byte[] schema = Base64.getMimeDecoder().decode(entry.getValue());
                Matcher names = NAME.matcher(new String(schema, StandardCharsets.ISO_8859_1));
                names.results()
                        .map(name -> name.group(1))
                        .filter(name -> footer.getSchema().stream()
                                .noneMatch(column -> column.getName().equals(name)))
                        .forEach(name -> addIfZone(name, zones));
            }
        }
        return zones.size() == 1 ? zones.iterator().next() : ZoneOffset.UTC;
    }

    private static void addIfZone(String name, Set<ZoneId> zones) {
        try {
            zones.add(ZoneId.of(name).normalized());
        } catch (DateTimeException otherText) {
            // The schema holds its writer's own notes too.
        }
    }
}
