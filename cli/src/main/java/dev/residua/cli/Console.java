package dev.residua.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;

/** The three standard streams, and what may be drawn on them. */
final class Console {
    private static final String ERASE_LINE = "\r\u001b[K";

    final InputStream in;
    /** Not a PrintStream, which would hide a closed pipe and let a batch run on for nobody. */
    final Writer out;

    /** Standard error for results, which unlike messages must not be lost unnoticed. */
    final Writer resultsOnErr;

    final PrintWriter err;
    private final boolean colour;
    private final boolean interactive;
    private boolean showsStatus;
    private boolean withinALine;
    private long lastStatusNanos = System.nanoTime();
    private volatile String activity = "";

    Console(
            InputStream in,
            OutputStream out,
            OutputStream err,
            boolean outIsTerminal,
            boolean errIsTerminal,
            Map<String, String> environment) {
        this.in = in;
        this.out = new BufferedWriter(
                new OutputStreamWriter(outIsTerminal ? besideStatus(out) : out, StandardCharsets.UTF_8));
        this.resultsOnErr = new BufferedWriter(new OutputStreamWriter(besideStatus(err), StandardCharsets.UTF_8));
        this.err = new PrintWriter(err, false, StandardCharsets.UTF_8);
        boolean capable = !"dumb".equals(environment.get("TERM"));
        colour = outIsTerminal
                && capable
                && environment.getOrDefault("NO_COLOR", "").isEmpty();
        interactive = errIsTerminal && capable;
    }

    static Console system() {
        return new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                isTerminal(1),
                isTerminal(2),
                System.getenv());
    }

    /** Linux tells for each stream. Elsewhere Java knows only whether input and output are both a terminal. */
    private static boolean isTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return hasConsole();
        }
    }

    /** Java 22 to 24 give a console even for redirected streams, and added a method to tell. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        var console = System.console();
        try {
            return console != null
                    && (Runtime.version().feature() < 22
                            || (boolean) java.io.Console.class
                                    .getMethod("isTerminal")
                                    .invoke(console));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    boolean hasColour() {
        return colour;
    }

    boolean isInteractive() {
        return interactive;
    }

    /** Writes one line of results. */
    void print(String line) throws IOException {
        out.write(safe(line).stripTrailing() + "\n");
    }

    void note(String text) {
        line("note: " + text);
    }

    void error(String text) {
        line("residua: " + text);
    }

    private synchronized void line(String text) {
        clearStatus();
        err.print(safe(text) + "\n");
        err.flush();
    }

    /** Shows a line that the next one replaces. */
    synchronized void status(String text) {
        lastStatusNanos = System.nanoTime();
        draw(text);
    }

    /** Does the same, unless the line has had another status lately. */
    synchronized void statusIfIdleFor(Duration idle, String text) {
        if (System.nanoTime() - lastStatusNanos >= idle.toNanos()) {
            draw(text);
        }
    }

    /** Says what the command is busy with; nothing while it waits for the user. */
    void doing(String activity) {
        this.activity = activity;
    }

    String activity() {
        return activity;
    }

    private void draw(String text) {
        if (withinALine) {
            return;
        }

        err.print(ERASE_LINE + text + "\r");
        err.flush();
        showsStatus = true;
    }

    synchronized void clearStatus() {
        if (showsStatus) {
            err.print(ERASE_LINE);
            err.flush();
            showsStatus = false;
        }
    }

    /** Results share the screen with the status, which must neither show through them nor erase a line that is half written. */
    private OutputStream besideStatus(OutputStream screen) {
        return new FilterOutputStream(screen) {
            @Override
            public void write(byte[] bytes, int from, int count) throws IOException {
                synchronized (Console.this) {
                    clearStatus();
                    screen.write(bytes, from, count);
                    withinALine = count == 0 ? withinALine : bytes[from + count - 1] != '\n';
                }
            }
        };
    }

    /** Text on one line that cannot move the cursor, change colours or reverse what follows. */
    static String safe(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean steers = Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
            safe.append(!steers ? c : Character.isWhitespace(c) ? ' ' : '\ufffd');
        }
        return safe.toString();
    }
}
