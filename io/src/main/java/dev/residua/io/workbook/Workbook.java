package dev.residua.io.workbook;

import com.google.common.base.Splitter;
import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Limits;
import dev.residua.io.formats.Archives;
import dev.residua.io.formats.InputFile;
import dev.residua.io.table.Sheet;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The sheets of an .xlsx workbook, and what their cells refer to. */
public final class Workbook implements Closeable {
    private static final int MOST_PARTS = 10_000;

    record Tab(String name, String part, boolean isVisible) {}

    private record Relation(String type, String part) {}

    private final ZipFile zip;
    private final Map<String, ZipEntry> parts = new HashMap<>();
    private final List<Tab> tabs = new ArrayList<>();
    private final SharedStrings strings = new SharedStrings();
    private CellFormats formats = new CellFormats(false);

    public Workbook(InputFile file) throws IOException {
        try {
            zip = Archives.open(file);
        } catch (ZipException | EOFException e) {
            throw XmlPart.damaged("it is damaged or cut short");
        }
    }

    /** Call it once. */
    public List<Sheet> sheets() throws IOException {
        requireWithinLimit();
        readParts();
        if (tabs.isEmpty()) {
            throw XmlPart.damaged("it has no sheet");
        }
        return tabs.stream()
                .<Sheet>map(tab -> new XmlSheet(tab, () -> part(tab.part()), strings, formats))
                .toList();
    }

    /** The names of parts are the same in any letter case, and some writers part folders with backslashes. */
    private static String key(String part) {
        return part.replace('\\', '/').toLowerCase(Locale.ROOT);
    }

    private XmlPart part(String name) throws IOException {
        ZipEntry entry = parts.get(key(name));
        if (entry == null) {
            throw XmlPart.damaged("it has no part " + Cells.quote(name));
        }
        return new XmlPart(zip, entry);
    }

    /** Unpacks the archive and counts the bytes, since the sizes that an archive declares may be false. */
    private void requireWithinLimit() throws IOException {
        long room = Limits.UNPACKED_BYTES;
        for (ZipEntry entry : Collections.list(zip.entries())) {
            parts.putIfAbsent(key(entry.getName()), entry);
            try (InputStream in = zip.getInputStream(entry)) {
                room -= entry.getSize() > room ? room + 1 : in.skip(room + 1);
            } catch (ZipException | EOFException e) {
                throw XmlPart.damaged(Cells.quote(entry.getName()) + " cannot be unpacked");
            }
            if (room < 0) {
                throw Limits.exceeded("the unpacked workbook", Limits.UNPACKED_BYTES >> 20, "MB; save it as CSV");
            }
        }
    }

    private void readParts() throws IOException {
        String main = Objects.requireNonNullElse(find(relations(""), "officeDocument"), "xl/workbook.xml");
        if (main.endsWith(".bin")) {
            throw new ResiduaException("the file is a binary .xlsb workbook; save it as .xlsx or CSV");
        }
        Map<String, Relation> relations = relations(main);
        try (XmlPart part = part(main)) {
            while (part.nextWithin(0) && tabs.size() < MOST_PARTS) {
                Relation relation = part.isAt("sheet") ? relations.get(part.attribute("id")) : null;
                if (relation != null) {
                    boolean isHidden =
                            part.attribute("state").toLowerCase(Locale.ROOT).endsWith("hidden");
                    tabs.add(new Tab(part.attribute("name"), relation.part(), !isHidden));
                } else if (part.isAt("workbookPr") && part.isSet("date1904")) {
                    formats = new CellFormats(true);
                }
            }
        }
        readIfPresent(find(relations, "styles"), formats::read);
        readIfPresent(find(relations, "sharedStrings"), strings::read);
    }

    private void readIfPresent(@Nullable String name, Consumer<XmlPart> reading) throws IOException {
        if (name != null && parts.containsKey(key(name))) {
            try (XmlPart part = part(name)) {
                reading.accept(part);
            }
        }
    }

    /** The parts to which a part refers, by their ids. */
    private Map<String, Relation> relations(String source) throws IOException {
        String folder = source.substring(0, source.lastIndexOf('/') + 1);
        Map<String, Relation> relations = new LinkedHashMap<>();
        readIfPresent(folder + "_rels/" + source.substring(folder.length()) + ".rels", part -> {
            while (part.nextWithin(0) && relations.size() < MOST_PARTS) {
                relations.put(
                        part.attribute("Id"),
                        new Relation(part.attribute("Type"), resolve(folder, part.attribute("Target"))));
            }
        });
        return relations;
    }

    private static String resolve(String folder, String target) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step :
                Splitter.on('/').omitEmptyStrings().split(target.startsWith("/") ? target : folder + target)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    private static @Nullable String find(Map<String, Relation> relations, String type) {
        return relations.values().stream()
                .filter(relation -> relation.type().endsWith("/" + type))
                .map(Relation::part)
                .findFirst()
                .orElse(null);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
