package org.kisiwa.project;

import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kisiwa.input.Fact;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.Input;
import org.kisiwa.input.NumberInput;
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
import org.kisiwa.text.Numbers;

/** The user's own parts, kept in one file for use in any project. Its methods do file work. */
public record Catalogue(Path file) {
    private static final String FORMAT = "kisiwa-catalogue";
    private static final int VERSION = 1;

    /**
     * A part's inputs as text, by key.
     *
     * @param currency that of its prices; empty for a part that was saved before this was kept
     * @param perDollar what a US dollar was in that currency, if known
     */
    public record Item(
            Component part, String name, Map<String, String> inputs, String currency, OptionalDouble perDollar) {
        public Item {
            Names.require(Message.of("project.catalogue.partName"), name, Names.MAX_LENGTH);
            inputs = Map.copyOf(inputs);
        }

        /** What describes the part itself. How many there are, how they stand and what fuel costs belong to the site. */
        public static Item of(Component part, String name, Settings settings) {
            Map<String, String> inputs = part.inputs().stream()
                    .filter(input -> input.key().startsWith(part.key() + ".") && !input.is(Fact.OF_SITE))
                    .collect(Collectors.toMap(Input::key, settings::text));
            return new Item(
                    part, name, inputs, settings.get(GeneralInputs.CURRENCY), GeneralInputs.perDollar(settings));
        }

        /** Prices in another currency are converted where both rates are known. */
        public Settings applyTo(Settings settings) {
            Settings next = Inputs.set(settings, inputs);
            double rate = rateInto(settings).orElse(1);
            for (String key : inputs.keySet()) {
                if (rate != 1
                        && Inputs.byKey(key) instanceof NumberInput price
                        && price.unit().isMoney()) {
                    next = next.with(price, Numbers.significant(next.get(price) * rate, 12));
                }
            }
            return next;
        }

        /** What the user must know of its prices under these settings. */
        public Optional<Message> notice(Settings settings) {
            String own = settings.get(GeneralInputs.CURRENCY);
            if (rateInto(settings).isEmpty()) {
                return Optional.of(Message.warning("project.catalogue.notConverted", name, own));
            }
            return Optional.of(rateInto(settings).getAsDouble())
                    .filter(rate -> rate != 1)
                    .map(rate -> Message.of("project.catalogue.converted", name, currency, rate, own));
        }

        private OptionalDouble rateInto(Settings settings) {
            if (currency.isEmpty()
                    ? GeneralInputs.isDollars(settings)
                    : GeneralInputs.isSameCurrency(currency, settings.get(GeneralInputs.CURRENCY))) {
                return OptionalDouble.of(1);
            }
            OptionalDouble own = GeneralInputs.perDollar(settings);
            return own.isPresent() && perDollar.isPresent()
                    ? OptionalDouble.of(own.getAsDouble() / perDollar.getAsDouble())
                    : OptionalDouble.empty();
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
        return new Item(
                part,
                field.get("name").text(),
                field.get("inputs").texts(),
                field.has("currency") ? field.get("currency").text() : "",
                field.has("perDollar")
                        ? OptionalDouble.of(field.get("perDollar").number())
                        : OptionalDouble.empty());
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
                json.text("currency", item.currency());
                item.perDollar().ifPresent(rate -> json.number("perDollar", rate));
                json.object("inputs", () -> new TreeMap<>(item.inputs()).forEach(json::text));
            });
        });
        AtomicFile.write(file, out -> out.write(bytes));
    }
}
