import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Reads questions from one file and writes the answers to another. The other half is test/support/probe.ts. */
final class Probe {
    interface Oracle {
        /** Returns anything that {@link Json} can write. */
        Object answer(List<String> question) throws Exception;
    }

    private Probe() {}

    /** Never returns. If the oracle throws, the JVM exits with the stack trace. */
    static void serve(String[] args, Oracle oracle) throws IOException {
        PrintStream console = System.err;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        System.setErr(new PrintStream(OutputStream.nullOutputStream()));

        List<Object> answers = new ArrayList<>();
        for (String line : Files.readAllLines(Path.of(args[0]))) {
            List<String> question = decode(line);
            try {
                answers.add(oracle.answer(question));
            } catch (Exception | Error failure) {
                console.println("No answer to " + Json.of(question));
                failure.printStackTrace(console);
                Runtime.getRuntime().halt(1);
            }
        }
        Files.writeString(Path.of(args[1]), Json.of(answers));
        // Every log manager that was created has left a shutdown hook, and none is worth waiting for.
        Runtime.getRuntime().halt(0);
    }

    /** A field that was sent as bytes. */
    static byte[] bytes(String field) {
        return field.getBytes(StandardCharsets.ISO_8859_1);
    }

    private static List<String> decode(String line) {
        List<String> fields = new ArrayList<>();
        for (String hex : line.split(" ", -1)) {
            fields.add(ByteBuffer.wrap(HexFormat.of().parseHex(hex)).asCharBuffer().toString());
        }
        return fields;
    }
}
