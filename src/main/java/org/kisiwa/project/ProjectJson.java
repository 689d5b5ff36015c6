package org.kisiwa.project;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Names;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.Series;

/** Turns a project file's bytes into a tree, or names the true reason why they are none. */
final class ProjectJson {
    private static final int MAX_NESTING = 20;

    /** Bounds the memory of the tree. Lists of numbers do not count, since they are packed. */
    private static final int MAX_NODES = 3_000_000;

    /** Shorter lists take little memory as they are. */
    private static final int PACKED_FROM = 100;

    private final JsonParser parser;
    private final String fileName;
    private int nodes;

    private ProjectJson(JsonParser parser, String fileName) {
        this.parser = parser;
        this.fileName = fileName;
    }

    static JsonNode parse(byte[] bytes, String fileName) {
        try (JsonParser parser = new JsonFactory().createParser(bytes)) {
            return new ProjectJson(parser, fileName).document();
        } catch (IOException e) {
            throw unreadable(bytes, fileName, e);
        }
    }

    private JsonNode document() throws IOException {
        if (parser.nextToken() == null) {
            throw notAProject(fileName);
        }
        JsonNode root = value(1);
        if (parser.nextToken() != null) {
            throw damaged(fileName, "More text follows the end of the project, at line " + line() + ".", null);
        }
        return root;
    }

    private JsonNode value(int depth) throws IOException {
        if (depth > MAX_NESTING) {
            throw damaged(
                    fileName, "It is nested deeper than " + MAX_NESTING + " levels, at line " + line() + ".", null);
        }
        if (++nodes > MAX_NODES) {
            throw new InputException(
                    "%s is too large: it has more than %s entries beside its series. Split it into several projects."
                            .formatted(fileName, Numbers.fixed(MAX_NODES, 0)));
        }
        JsonNodeFactory make = JsonNodeFactory.instance;
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(depth);
            case START_ARRAY -> array(depth);
            case VALUE_STRING -> make.textNode(parser.getText());
            case VALUE_NUMBER_INT ->
                parser.getNumberType() == JsonParser.NumberType.INT
                        ? make.numberNode(parser.getIntValue())
                        : make.numberNode(parser.getBigIntegerValue());
            case VALUE_NUMBER_FLOAT -> make.numberNode(parser.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> make.booleanNode(parser.getBooleanValue());
            default -> make.nullNode();
        };
    }

    private JsonNode object(int depth) throws IOException {
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            if (object.has(name)) {
                throw new InputException(
                        "%s has the key \"%s\" twice, the second time at line %d. Remove one of the two in a text editor."
                                .formatted(fileName, Names.excerpt(name, 60), line()));
            }
            parser.nextToken();
            object.set(name, value(depth + 1));
        }
        return object;
    }

    /** A long list of numbers becomes one {@link Series}, which takes a quarter of the memory of a node for each. */
    private JsonNode array(int depth) throws IOException {
        ArrayNode array = JsonNodeFactory.instance.arrayNode();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            array.add(value(depth + 1));
            if (array.size() == PACKED_FROM
                    && array.valueStream().allMatch(item -> item.isNumber() && Double.isFinite(item.doubleValue()))) {
                nodes -= PACKED_FROM;
                return packed(array);
            }
        }
        return array;
    }

    private JsonNode packed(ArrayNode start) throws IOException {
        DoubleStream.Builder values = DoubleStream.builder();
        start.forEach(item -> values.add(item.doubleValue() + 0.0));
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (!parser.currentToken().isNumeric() || !Double.isFinite(parser.getDoubleValue())) {
                throw damaged(
                        fileName,
                        "A list of numbers holds something other than a number at line " + line() + ".",
                        null);
            }
            values.add(parser.getDoubleValue() + 0.0);
        }
        return JsonNodeFactory.instance.pojoNode(Series.of(values.build().toArray()));
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }

    private static InputException unreadable(byte[] bytes, String fileName, IOException cause) {
        if (!new String(bytes, 0, Math.min(bytes.length, 16), StandardCharsets.UTF_8).contains("{")) {
            return notAProject(fileName);
        }
        OptionalInt foreignLine = firstLineOfLegacyText(bytes);
        if (foreignLine.isPresent()) {
            return new InputException(
                    ("%s is not in UTF-8: line %d has a letter in another encoding, such as Windows-1252 (ANSI)."
                                    + " Open it in a text editor, and save it with the encoding UTF-8.")
                            .formatted(fileName, foreignLine.getAsInt()),
                    cause);
        }
        if (cause instanceof StreamConstraintsException) {
            return new InputException(
                    fileName
                            + " is too large: one of its texts or numbers is longer than Kisiwa reads. Shorten it in a text editor.",
                    cause);
        }
        String where = cause instanceof JsonProcessingException syntax && syntax.getLocation() != null
                ? " at line " + syntax.getLocation().getLineNr()
                : "";
        // A word or number that is cut, such as "fal" or "0.", is reported from where it begins.
        int slack = 0;
        while (slack < bytes.length && ",:[]{} \n".indexOf(bytes[bytes.length - 1 - slack]) < 0) {
            slack++;
        }
        boolean endsEarly = cause instanceof JsonProcessingException syntax
                && syntax.getLocation() != null
                && syntax.getLocation().getByteOffset() >= bytes.length - slack;
        return damaged(fileName, (endsEarly ? "It is cut short" : "Its JSON is broken") + where + ".", cause);
    }

    /** Where the first byte that is not UTF-8 stands. Zero bytes mark binary damage or UTF-16, and no code page. */
    private static OptionalInt firstLineOfLegacyText(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(8192);
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        CoderResult result = CoderResult.OVERFLOW;
        while (result.isOverflow()) {
            result = decoder.decode(in, out.clear(), false);
        }
        return result.isError() && IntStream.range(0, bytes.length).noneMatch(i -> bytes[i] == 0)
                ? OptionalInt.of(1
                        + (int) IntStream.range(0, in.position())
                                .filter(i -> bytes[i] == '\n')
                                .count())
                : OptionalInt.empty();
    }

    static InputException notAProject(String fileName) {
        return new InputException(
                fileName
                        + " is not a Kisiwa project, or is damaged beyond recognition. Choose a .kisiwa file; weather and load files are imported into a project.");
    }

    static InputException damaged(String fileName, String reason, @Nullable Exception cause) {
        return new InputException(
                fileName + " is damaged. " + reason + " Correct it in a text editor, or use a backup.", cause);
    }
}
