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
import org.kisiwa.text.Amount;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/** Turns a project file's bytes into a tree, or names the true reason why they are none. */
final class ProjectJson {
    private static final int MAX_NESTING = 20;

    /** Bounds the memory of the tree. Lists of numbers do not count, since they are packed. */
    private static final int MAX_NODES = 3_000_000;

    /** Shorter lists take little memory as they are. */
    private static final int PACKED_FROM = 100;

    private final JsonParser parser;
    private final Text fileName;
    private int nodes;

    private ProjectJson(JsonParser parser, Text fileName) {
        this.parser = parser;
        this.fileName = fileName;
    }

    static JsonNode parse(byte[] bytes, Text fileName) {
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
            throw damaged(fileName, Message.error("project.json.moreText", line()), null);
        }
        return root;
    }

    private JsonNode value(int depth) throws IOException {
        if (depth > MAX_NESTING) {
            throw damaged(fileName, Message.error("project.json.tooDeep", MAX_NESTING, line()), null);
        }
        if (++nodes > MAX_NODES) {
            throw InputException.of("project.json.tooManyEntries", fileName, Amount.of(MAX_NODES));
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
                throw InputException.of("project.json.duplicateKey", fileName, Names.excerpt(name, 60), line());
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
                throw damaged(fileName, Message.error("project.json.notNumbers", line()), null);
            }
            values.add(parser.getDoubleValue() + 0.0);
        }
        return JsonNodeFactory.instance.pojoNode(Series.of(values.build().toArray()));
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }

    private static InputException unreadable(byte[] bytes, Text fileName, IOException cause) {
        if (!new String(bytes, 0, Math.min(bytes.length, 16), StandardCharsets.UTF_8).contains("{")) {
            return notAProject(fileName);
        }
        OptionalInt foreignLine = firstLineOfLegacyText(bytes);
        if (foreignLine.isPresent()) {
            return new InputException(Message.error("project.json.encoding", fileName, foreignLine.getAsInt()), cause);
        }
        if (cause instanceof StreamConstraintsException) {
            return new InputException(Message.error("project.json.tooLong", fileName), cause);
        }
        if (!(cause instanceof JsonProcessingException syntax) || syntax.getLocation() == null) {
            return damaged(fileName, Message.error("project.json.broken"), cause);
        }
        // A word or number that is cut, such as "fal" or "0.", is reported from where it begins.
        int slack = 0;
        while (slack < bytes.length && ",:[]{} \n".indexOf(bytes[bytes.length - 1 - slack]) < 0) {
            slack++;
        }
        boolean endsEarly = syntax.getLocation().getByteOffset() >= bytes.length - slack;
        int line = syntax.getLocation().getLineNr();
        return damaged(
                fileName, Message.error(endsEarly ? "project.json.cutShort" : "project.json.brokenAt", line), cause);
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
        if (!result.isError() || IntStream.range(0, bytes.length).anyMatch(i -> bytes[i] == 0)) {
            return OptionalInt.empty();
        }
        long lineEnds =
                IntStream.range(0, in.position()).filter(i -> bytes[i] == '\n').count();
        return OptionalInt.of(1 + (int) lineEnds);
    }

    static InputException notAProject(Text fileName) {
        return InputException.of("project.notAProject", fileName);
    }

    static InputException damaged(Text fileName, Message reason, @Nullable Exception cause) {
        return new InputException(Message.error("project.damaged", fileName, reason), cause);
    }
}
