package dev.residua.io.workbook;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Limits;
import dev.residua.io.formats.TextDecoder;
import java.io.Closeable;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One XML file of a workbook, streamed. Namespaces are ignored, so Strict Open XML reads as the usual kind does. */
final class XmlPart implements Closeable {
    private static final int DEEPEST = 100;

    private final String name;
    private final Metered text;
    private final XMLStreamReader xml;
    private int depth;

    XmlPart(ZipFile zip, ZipEntry entry) throws IOException {
        name = entry.getName();
        // Decoded here, since the parser reports bad bytes on standard error.
        text = new Metered(TextDecoder.of(zip.getInputStream(entry)));
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            xml = factory.createXMLStreamReader(text);
        } catch (XMLStreamException e) {
            throw malformed();
        }
    }

    static ResiduaException damaged(String cause) {
        return new ResiduaException("the file is not a readable .xlsx workbook: " + cause);
    }

    private ResiduaException malformed() {
        return damaged(Cells.quote(name) + " is not well-formed XML");
    }

    /** Moves to the next element that lies within the one at this depth; 0 stands for the whole part. */
    boolean nextWithin(int outer) {
        while (depth >= outer) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_DOCUMENT) {
                return event == XMLStreamConstants.START_ELEMENT;
            }
        }
        return false;
    }

    private int next() {
        int event;
        try {
            text.sinceEvent = 0;
            event = xml.next();
        } catch (ResiduaException tooLong) {
            throw tooLong;
        } catch (XMLStreamException | RuntimeException e) {
            throw malformed();
        }
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (depth > DEEPEST) {
            throw damaged(Cells.quote(name) + " is nested too deeply");
        }
        return event;
    }

    int depth() {
        return depth;
    }

    boolean isAt(String element) {
        return xml.getLocalName().equals(element);
    }

    /** The value of an attribute of the current element, or empty. */
    String attribute(String attribute) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(attribute)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    boolean isSet(String attribute) {
        return attribute(attribute).equals("1") || attribute(attribute).equals("true");
    }

    /** The text of the current element, which is thereby passed. */
    String text() {
        StringBuilder content = new StringBuilder();
        int own = depth;
        while (depth >= own) {
            int event = next();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                content.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                requireShort(content.length());
            }
        }
        return content.toString();
    }

    /** The runs of a string joined, without the guides to its pronunciation. */
    String richText() {
        StringBuilder content = new StringBuilder();
        int own = depth;
        while (nextWithin(own)) {
            if (isAt("t")) {
                requireShort(content.append(text()).length());
            } else if (isAt("rPh")) {
                text();
            }
        }
        return content.toString();
    }

    private static void requireShort(long characters) {
        if (characters > Limits.LINE_CHARACTERS) {
            throw Limits.exceeded("a cell or a tag of the workbook", Limits.LINE_CHARACTERS, "characters");
        }
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    /** Stops the parser from gathering an endless tag or comment in memory. */
    private static final class Metered extends FilterReader {
        private long sinceEvent;

        Metered(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            int count = in.read(target, offset, length);
            sinceEvent += count;
            requireShort(sinceEvent);
            return count;
        }
    }
}
