package dev.residua.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** Recognises a write to a pipe whose reader has gone. Java gives no error code for it, only the system's message. */
final class ClosedPipe {
    private ClosedPipe() {}

    static boolean caused(Throwable failure) {
        String message = failure.getMessage();
        if (failure.getClass() != IOException.class || message == null) {
            return false;
        }
        // Windows says "The pipe is being closed" or "The pipe has been ended".
        return message.equals("Broken pipe") || message.startsWith("The pipe ") || message.equals(localMessage());
    }

    /** The system translates its message, so this breaks a pipe of our own to learn the wording. */
    private static String localMessage() {
        try {
            Pipe pipe = Pipe.open();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                pipe.source().close();
                return failureToWrite(sink);
            }
        } catch (IOException noPipe) {
            return "";
        }
    }

    private static String failureToWrite(Pipe.SinkChannel sink) {
        try {
            sink.write(ByteBuffer.allocate(1));
            return "";
        } catch (IOException broken) {
            return String.valueOf(broken.getMessage());
        }
    }
}
