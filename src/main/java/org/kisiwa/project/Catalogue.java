package org.kisiwa.project;

import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kisiwa.input.Fact;
import org.kisiwa.input.Input;
import org.kisiwa.input.Settings;
import org.kisiwa.io.AtomicFile;
import org.kisiwa.io.FileProblems;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.text.Choice;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;

/** The user's own parts, kept in one file for use in any project. Its methods do file work. */
public record Catalogue(Path file) {
    private static final String FORMAT = "kisiwa-catalogue";
    private static final int VERSION = 1;

    /** A part's inputs as text, by key. */
    public record Item(Component part, String name, Map<String, String> inputs) {
        public Item {
            Names.require(Message.of("project.catalogue.partName"), name, Names.MAX_LENGTH);
            inputs = Map.copyOf(inputs);
        }

        /** What describes the part itself. How many there are, how they stand and what fuel costs belong to the site. */
        public static Item of(Component part, String name, Settings settings) {

            Map<String, String> inputs = part.inputs().stream()
                    .filter(input -> input.key().startsWith(part.key() + ".") && !input.is(Fact.OF_SITE))
                    .collect(Collectors.toMap(Input::key, settings::text));
            return new Item(part, name, inputs);
        }

        public Settings applyTo(Settings settings) {
            return Inputs.set(settings, inputs);
        }
    }

    public List<Item> items() {
        if (!Files.exists(file)) {
            return List.of();
        }
        try {
            Field root = new Field(new JsonMapper().readTree(FileProblems.readAtMost(file, 8)), "");
            if (!root.get("format").text().equals(FORMAT) || root.get("version").integer() > VERSION) {
                throw InputException.of("project.catalogue.foreign");
            }
            return root.get("parts").items(Catalogue::item);
        } catch (IOException | InputException e) {
            throw new InputException(Message.error("project.catalogue.unreadable", file), e);
        }
    }

    private static Item item(Field field) {
        String key = field.get("part").text();
        Component part = Choice.parse(Message.of("project.catalogue.part"), Components.ALL, key);
        return new Item(part, field.get("name").text(), field.get("inputs").texts());
    }

    /** Adds an item, in place of any of that part and name. */
    public void add(Item item) {
        save(Stream.concat(without(item), Stream.of(item)).toList());
    }

    public void remove(Item item) {
        save(without(item).toList());
    }

    private Stream<Item> without(Item item) {
        return items().stream()
                .filter(other ->
                        !other.part().equals(item.part()) || !other.name().equals(item.name()));
    }

    private void save(List<Item> items) {
        try {
            Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        } catch (IOException e) {
            throw FileProblems.writing(file, e);
        }
        byte[] bytes = JsonWriter.fileOf(json -> {
            json.text("format", FORMAT);
            json.integer("version", VERSION);
            json.objects("parts", items, item -> {
                json.text("part", item.part().key());
                json.text("name", item.name());
                json.object("inputs", () -> new TreeMap<>(item.inputs()).forEach(json::text));
            });
        });
        AtomicFile.write(file, out -> out.write(bytes));
    }
}
