package dev.residua.io.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/** Reads text without its byte-order mark. In UTF-8, any byte that is not valid is taken as Windows-1252. */
public final class TextDecoder extends Reader {
    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final int BUFFER = 1 << 15;

    private final InputStream in;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private boolean started;
    private boolean ended;

    TextDecoder(InputStream in, Charset charset) {
        this.in = in;
        this.decoder = charset.newDecoder();
        if (!charset.equals(StandardCharsets.UTF_8)) {
            decoder.onMalformedInput(CodingErrorAction.REPLACE).onUnmappableCharacter(CodingErrorAction.REPLACE);
        }
    }

    /** Reads a stream whose first bytes have not been looked at. */
    public static TextDecoder of(InputStream in) throws IOException {
        PushbackInputStream stream = new PushbackInputStream(in, 4);
        byte[] head = stream.readNBytes(4);
        stream.unread(head);
        return new TextDecoder(stream, unicodeForm(head));
    }

    static String decode(byte[] head) {
        return new String(head, unicodeForm(head));
    }

    /** Digits in UTF-16 have a zero in every other byte, which gives away a file that has no byte-order mark. */
    static Charset unicodeForm(byte[] head) {
        int mark = head.length < 2 ? 0 : (head[0] & 0xff) << 8 | (head[1] & 0xff);
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (mark == 0xfffe || zeros[1] - zeros[0] > head.length / 4) {
            return StandardCharsets.UTF_16LE;
        }
        return mark == 0xfeff || zeros[0] - zeros[1] > head.length / 4
                ? StandardCharsets.UTF_16BE
                : StandardCharsets.UTF_8;
    }

    static boolean isBinary(byte[] head) {
        String text = decode(head);
        int controls = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            controls += c < ' ' && "\t\n\r\f\u001b\u001a".indexOf(c) < 0 ? 1 : 0;
        }
        return controls > text.length() / 12;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended) {
                return -1;
            }
            refill();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    private void refill() throws IOException {
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
        chars.clear();
        for (CoderResult result = decoder.decode(bytes, chars, ended);
                result.isError();
                result = decoder.decode(bytes, chars, ended)) {
            chars.put(new String(new byte[] {bytes.get()}, WESTERN));
        }
        bytes.compact();
        chars.flip();
        if (!started && chars.hasRemaining()) {
            started = true;
            chars.position(chars.get(0) == '\ufeff' ? 1 : 0);
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
