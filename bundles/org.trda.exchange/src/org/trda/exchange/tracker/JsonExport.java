package org.trda.exchange.tracker;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.lang3.StringUtils;
import org.trda.core.problem.Limits;
import org.trda.core.solver.Progress;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.table.ReadOptions;
import org.trda.exchange.table.Row;
import org.trda.exchange.table.Sheet;

/**
 * Reads issues in JSON as a sheet, with a row for each and a column for each field that could matter. It takes what
 * GitHub's API and {@code gh} write: a list, several pages of lists, one issue to a line, or a search's answer.
 */
public final class JsonExport {
    /** The members that hold issues, in the answers of REST and GraphQL. */
    private static final Set<String> HOLDERS =
            Set.of("items", "issues", "bugs", "data", "search", "edges", "node", "nodes");

    /** The members that name an object, such as a label or a milestone. */
    private static final Set<String> NAMES = Set.of("name", "title", "login", "nodes");

    /** After a comment or a code fence, if any. */
    private static final Pattern START =
            Pattern.compile("(\\s*(//|#|```)[^\\n]*\\n)*\\s*(\\[\\s*)*(\\{\\s*[\"}]|(?<=[\\[\\s])]).*", Pattern.DOTALL);

    private static final Pattern WHERE = Pattern.compile("line (\\d+) column (\\d+)");
    private static final int SAMPLE_CHARACTERS = 200;
    private static final int LONGEST_VALUE = 2_000;

    /** Values this short, such as states and labels, come again and again, and are held once. */
    private static final int LONGEST_SHARED = 16;

    private final JsonReader json;
    private final String file;
    private final Set<String> named;
    private final Progress progress;
    private final Map<String, Heading> headings = new HashMap<>();
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final List<Row> rows = new ArrayList<>();

    private JsonExport(Reader text, String file, Collection<String> named, Progress progress) {
        json = new JsonReader(text);
        // Only then may one list follow another, as pages do.
        json.setStrictness(Strictness.LENIENT);
        this.file = file;
        this.named = named.stream().map(Words::key).collect(Collectors.toSet());
        this.progress = progress;
    }

    /**
     * Empty where the stream holds no JSON.
     *
     * @param named fields to keep, beside those that are known
     */
    public static Optional<Sheet> read(
            InputStream in, String file, ReadOptions options, Collection<String> named, Progress progress)
            throws IOException, InputException {
        InputStream buffered = new BufferedInputStream(in);
        buffered.mark(SAMPLE_CHARACTERS);
        String start = new String(buffered.readNBytes(SAMPLE_CHARACTERS), StandardCharsets.ISO_8859_1);
        buffered.reset();
        if (!start.contains("{") && !start.contains("[")) {
            // Most tables end here, before a library is loaded.
            return Optional.empty();
        }
        // A redirection in PowerShell writes UTF-16.
        BOMInputStream marked = BOMInputStream.builder()
                .setInputStream(buffered)
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get();
        Charset charset = marked.hasBOM()
                ? Charset.forName(marked.getBOMCharsetName())
                : Objects.requireNonNullElse(options.encoding(), StandardCharsets.UTF_8);
        BufferedReader text = new BufferedReader(new InputStreamReader(marked, charset));
        char[] sample = new char[SAMPLE_CHARACTERS];
        text.mark(sample.length);
        int length = IOUtils.read(text, sample);
        text.reset();
        return START.matcher(new String(sample, 0, length)).matches()
                ? Optional.of(new JsonExport(text, file, named, progress).sheet())
                : Optional.empty();
    }

    private Sheet sheet() throws IOException, InputException {
        try {
            while (json.peek() != JsonToken.END_DOCUMENT) {
                issues("");
            }
        } catch (MalformedJsonException | EOFException damaged) {
            Matcher where = WHERE.matcher(json.toString());
            throw new InputException(
                    file + (where.find() ? ", line " + where.group(1) + ", character " + where.group(2) : "")
                            + ": The JSON is damaged or cut off here. Export the issues again.",
                    damaged);
        }
        if (rows.isEmpty()) {
            throw new InputException(file + ": The JSON holds no issues.");
        }
        rows.addFirst(Row.of(0, columns.keySet().toArray(String[]::new)));
        boolean garbled = rows.stream()
                .anyMatch(row -> IntStream.range(0, row.width())
                        .anyMatch(at -> row.text(at).indexOf('\uFFFD') >= 0));
        List<String> notes = garbled
                ? List.of(file + ": Some letters cannot be read. If names look wrong, name the encoding (--encoding).")
                : List.of();
        return new Sheet(file, "", false, List.copyOf(rows), null, true, notes);
    }

    private void issues(String holder) throws IOException, InputException {
        if (json.peek() == JsonToken.BEGIN_ARRAY) {
            json.beginArray();
            while (json.hasNext()) {
                issues(holder);
            }
            json.endArray();
        } else if (json.peek() == JsonToken.BEGIN_OBJECT) {
            object(holder);
        } else {
            json.skipValue();
        }
    }

    /** An issue, or something that holds issues. */
    private void object(String holder) throws IOException, InputException {
        Map<String, String> fields = new LinkedHashMap<>();
        boolean holds = false;
        json.beginObject();
        while (json.hasNext()) {
            String name = json.nextName();
            boolean nested = json.peek() == JsonToken.BEGIN_ARRAY || json.peek() == JsonToken.BEGIN_OBJECT;
            if (nested && (HOLDERS.contains(name) || holder.equals("data"))) {
                holds = true;
                issues(name);
            } else {
                field(name, fields);
            }
        }
        json.endObject();
        if (!holds && fields.values().stream().anyMatch(value -> !value.isBlank())) {
            add(fields);
        }
    }

    private void field(String name, Map<String, String> fields) throws IOException {
        Heading heading = headings.computeIfAbsent(name, this::heading);
        if (name.equals("fields") && json.peek() == JsonToken.BEGIN_OBJECT) {
            // Jira keeps all but an issue's key there.
            json.beginObject();
            while (json.hasNext()) {
                field(json.nextName(), fields);
            }
            json.endObject();
        } else if (isSkipped(heading)) {
            json.skipValue();
        } else if (heading == Heading.PULL_REQUEST && json.peek() == JsonToken.BEGIN_OBJECT) {
            json.skipValue();
            fields.put(name, "true");
        } else {
            String text = text();
            int most = heading == Heading.SUMMARY ? SAMPLE_CHARACTERS : LONGEST_VALUE;
            fields.put(name, text.length() <= LONGEST_SHARED ? text.intern() : StringUtils.truncate(text, most));
        }
    }

    private Heading heading(String name) {
        Heading known = Heading.of(name);
        return isSkipped(known) && named.contains(Words.key(name)) ? Heading.OTHER : known;
    }

    private static boolean isSkipped(Heading heading) {
        return heading == Heading.UNKNOWN || heading == Heading.TEXT;
    }

    /** A list gives a line for each member, and an object its name. */
    private String text() throws IOException {
        List<String> parts = new ArrayList<>();
        switch (json.peek()) {
            case BEGIN_ARRAY -> {
                json.beginArray();
                while (json.hasNext()) {
                    parts.add(text());
                }
                json.endArray();
            }
            case BEGIN_OBJECT -> {
                json.beginObject();
                while (json.hasNext()) {
                    if (NAMES.contains(json.nextName()) && parts.isEmpty()) {
                        parts.add(text());
                    } else {
                        json.skipValue();
                    }
                }
                json.endObject();
            }
            case BOOLEAN -> parts.add(String.valueOf(json.nextBoolean()));
            case NULL -> json.nextNull();
            default -> parts.add(json.nextString());
        }
        return String.join("\n", parts);
    }

    private void add(Map<String, String> fields) throws InputException {
        progress.checkCancelled();
        if (rows.size() == Limits.OBSERVATIONS) {
            throw new InputException(
                    file + ": A log may have at most " + Figures.count(Limits.OBSERVATIONS, "issue") + ".");
        }
        fields.keySet().forEach(name -> columns.putIfAbsent(name, columns.size()));
        rows.add(Row.of(
                rows.size() + 1,
                columns.keySet().stream()
                        .map(name -> fields.getOrDefault(name, ""))
                        .toArray(String[]::new)));
    }
}
