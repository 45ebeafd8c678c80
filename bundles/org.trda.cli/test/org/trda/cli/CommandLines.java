package org.trda.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** Runs a command line in this process. */
final class CommandLines {
    private CommandLines() {}

    record Result(int status, String out, String err) {
        Result succeeded() {
            assertEquals(0, status, err);
            return this;
        }

        /** Asserts the exit status, and a message with these words that is no stack trace. */
        Result failed(int expectedStatus, String... words) {
            assertEquals(expectedStatus, status, out + err);
            for (String word : words) {
                assertTrue(err.contains(word), "\"" + word + "\" is not in: " + err);
            }
            assertFalse(err.contains("\tat ") || err.contains("internal error"), err);
            return this;
        }

        JsonObject json() {
            return JsonParser.parseString(out).getAsJsonObject();
        }
    }

    /** Each argument is passed as its text, so paths and numbers may be given as they are. */
    static Result run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Result(status, out.toString(), err.toString());
    }
}
