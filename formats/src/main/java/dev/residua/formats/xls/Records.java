package dev.residua.formats.xls;

import dev.residua.core.ResiduaException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.WriteProtectRecord;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** Walks the records of one part of a workbook. Only those that a visitor asks for are parsed. */
final class Records {
    static final long FILE_BYTES = 128L << 20;

    private static final int HEADER_BYTES = 4;
    private static final int EXCEL_97 = 0x600;

    interface Visitor {
        /** Reads as much of the current record as it likes. */
        void visit(RecordInputStream record);
    }

    private final InputStream bytes;
    private RecordInputStream records;
    /** Where the next record begins. It is kept only up to the start of the part that is wanted. */
    private long position;

    private Records(InputStream bytes) {
        this.bytes = bytes;
        records = new RecordInputStream(bytes);
    }

    /** Visits the part that begins at this byte: 0 for what all sheets share, or else a sheet. */
    static void walk(Path file, long start, Visitor visitor) throws IOException {
        if (Files.size(file) > FILE_BYTES) {
            throw overLimit("the .xls workbook", (FILE_BYTES >> 20) + " MB");
        }
        try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), true);
                InputStream bytes = workbook(container.getRoot())) {
            new Records(bytes).walk(start, visitor);
        } catch (ResiduaException refusal) {
            throw refusal;
        } catch (IOException | GeneralSecurityException | RuntimeException | StackOverflowError failure) {
            throw new ResiduaException("the file is not a readable .xls workbook: it is damaged or cut short", failure);
        }
    }

    static ResiduaException overLimit(String what, String limit) {
        return new ResiduaException(what + " is over the limit of " + limit + "; save it as .xlsx or CSV");
    }

    private static InputStream workbook(DirectoryNode root) throws IOException {
        if (root.hasEntryCaseInsensitive("Workbook")) {
            return root.createDocumentInputStream(root.getEntryCaseInsensitive("Workbook"));
        }
        if (root.hasEntryCaseInsensitive("Book")) {
            return root.createDocumentInputStream(root.getEntryCaseInsensitive("Book"));
        }
        if (root.hasEntryCaseInsensitive(Decryptor.DEFAULT_POIFS_ENTRY)) {
            throw passwordNeeded();
        }
        throw new ResiduaException(
                "the file is an Office document, but not a workbook; save its table as .xlsx or CSV");
    }

    private static ResiduaException passwordNeeded() {
        return new ResiduaException("the workbook is protected by a password; save it without one, or as CSV");
    }

    private void walk(long start, Visitor visitor) throws IOException, GeneralSecurityException {
        next();
        if (records.getSid() != BOFRecord.sid || records.readUShort() != EXCEL_97) {
            throw new ResiduaException("the file is a workbook of Excel 95 or earlier; save it as .xlsx or CSV");
        }
        next();
        if (records.getSid() == WriteProtectRecord.sid) {
            next();
        }
        boolean isEncrypted = records.getSid() == FilePassRecord.sid;
        if (isEncrypted) {
            decrypt(new FilePassRecord(records).getEncryptionInfo());
            next();
        }
        if (start > 0) {
            moveTo(start, isEncrypted);
            // A sheet that is a chart keeps a copy of the numbers that it plots.
            if (new BOFRecord(records).getType() != BOFRecord.TYPE_WORKSHEET) {
                return;
            }
            next();
        }
        // A chart on a sheet is a part within the part, with cells of its own.
        for (int depth = 0; depth > 0 || records.getSid() != EOFRecord.sid; next()) {
            depth += records.getSid() == BOFRecord.sid ? 1 : records.getSid() == EOFRecord.sid ? -1 : 0;
            if (depth == 0) {
                visitor.visit(records);
            }
        }
    }

    private void next() {
        if (position > 0) {
            records.readRemainder();
        }
        if (!records.hasNextRecord()) {
            throw new IllegalStateException("a part has no end");
        }
        records.nextRecord();
        position += HEADER_BYTES + records.remaining();
    }

    /** Excel encrypts a workbook that is merely locked against changes, with a password that every reader knows. */
    private void decrypt(EncryptionInfo encryption) throws GeneralSecurityException {
        if (!encryption.getDecryptor().verifyPassword(Decryptor.DEFAULT_PASSWORD)) {
            throw passwordNeeded();
        }
        records = new RecordInputStream(bytes, encryption, (int) position);
    }

    /** Moves to the record that opens a sheet at this byte. A cipher has to pass all that comes before. */
    private void moveTo(long start, boolean isEncrypted) throws IOException {
        while (isEncrypted && position < start) {
            next();
        }
        records.readRemainder();
        bytes.skipNBytes(start - position);
        next();
        if (records.getSid() != BOFRecord.sid) {
            throw new IllegalStateException("no sheet begins where one should");
        }
    }
}
