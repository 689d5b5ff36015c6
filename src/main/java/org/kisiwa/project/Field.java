package org.kisiwa.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;
import org.kisiwa.time.Series;

/** A place in a JSON document that knows its own path, so that a complaint can say where it is. */
record Field(JsonNode node, String path) {
    Field get(String name) {
        JsonNode child = node.get(name);
        if (child == null) {
            throw path.isEmpty()
                    ? InputException.of("project.field.missingAtTop", name)
                    : InputException.of("project.field.missing", path, name);
        }
        return child(name, child);
    }

    boolean has(String name) {
        return node.has(name);
    }

    /** Refuses fields that would be lost on the next save. */
    void only(String... names) {
        for (String name : members().keySet()) {
            if (!List.of(names).contains(name)) {
                String shown = Names.excerpt(name, 40);
                throw path.isEmpty()
                        ? InputException.of("project.field.unknownAtTop", shown)
                        : InputException.of("project.field.unknown", path, shown);
            }
        }
    }

    Map<String, Field> members() {
        require(node.isObject(), Message.error("project.field.notObject", path));
        Map<String, Field> members = new LinkedHashMap<>();
        node.properties().forEach(member -> members.put(member.getKey(), child(member.getKey(), member.getValue())));
        return members;
    }

    /** An object's members as text. */
    Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        members().forEach((key, value) -> texts.put(key, value.scalar()));
        return texts;
    }

    LocalDate date() {
        try {
            return LocalDate.parse(text());
        } catch (DateTimeParseException e) {
            throw InputException.of("project.field.notDate", path);
        }
    }

    /** A list's items, each as {@code reader} makes it. */
    <T> List<T> items(Function<Field, T> reader) {
        require(node.isArray(), Message.error("project.field.notList", path));
        return IntStream.range(0, node.size())
                .mapToObj(i -> reader.apply(new Field(node.get(i), path + "[" + i + "]")))
                .toList();
    }

    /** The items of a list that may be left out. */
    <T> List<T> itemsIfAny(String name, Function<Field, T> reader) {
        return has(name) ? get(name).items(reader) : List.of();
    }

    String text() {
        require(node.isTextual(), Message.error("project.field.notText", path));
        return node.textValue();
    }

    /** A number, flag or word, as text. */
    String scalar() {
        require(node.isValueNode() && !node.isNull(), Message.error("project.field.notScalar", path));
        return node.asText();
    }

    int integer() {
        require(node.isInt(), Message.error("project.field.notWhole", path));
        return node.intValue();
    }

    double number() {
        require(node.isNumber() && Double.isFinite(node.doubleValue()), Message.error("project.field.notNumber", path));
        return node.doubleValue();
    }

    boolean flag() {
        require(node.isBoolean(), Message.error("project.field.notFlag", path));
        return node.booleanValue();
    }

    Series numbers() {
        if (node instanceof POJONode packed && packed.getPojo() instanceof Series values) {
            return values;
        }
        require(node.isArray(), Message.error("project.field.notList", path));
        return Series.generate(node.size(), i -> {
            if (!node.get(i).isNumber() || !Double.isFinite(node.get(i).doubleValue())) {
                throw InputException.of("project.field.notNumbers", path, i + 1);
            }
            return node.get(i).doubleValue() + 0.0;
        });
    }

    private Field child(String name, JsonNode child) {
        return new Field(child, (path.isEmpty() ? "" : path + ".") + Names.excerpt(name, 40));
    }

    private static void require(boolean holds, Message problem) {
        if (!holds) {
            throw new InputException(problem);
        }
    }
}
