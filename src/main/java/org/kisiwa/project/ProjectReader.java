package org.kisiwa.project;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kisiwa.data.Coordinates;
import org.kisiwa.data.Customers;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.ShortPeak;
import org.kisiwa.data.SiteData;
import org.kisiwa.data.Source;
import org.kisiwa.input.Input;
import org.kisiwa.input.Settings;
import org.kisiwa.input.TypeQuotes;
import org.kisiwa.plant.Components;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.sizing.SearchStats;
import org.kisiwa.study.Pareto;
import org.kisiwa.study.Study;
import org.kisiwa.study.Sweep;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Choice;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;
import org.kisiwa.text.Text;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** Reads a project's JSON. Whatever it does not understand it refuses, so that nothing is dropped in silence. */
final class ProjectReader {
    /** A packed year can unfold to a thousand times its size, so their number bounds the memory. */
    private static final int MAX_PACKED = 1500;

    private final Map<String, Series> series = new HashMap<>();
    private int packedCount;

    private ProjectReader() {}

    static Project read(byte[] bytes, Text fileName) {
        Field root = new Field(ProjectJson.parse(bytes, fileName), "");
        if (!ProjectFile.FORMAT.equals(root.node().path("format").textValue())) {
            throw ProjectJson.notAProject(fileName);
        }
        JsonNode version = root.node().path("version");
        if (version.isNumber() && version.doubleValue() > ProjectFile.VERSION) {
            throw InputException.of("project.newer", fileName, version.asText(), ProjectFile.VERSION);
        }
        try {
            return new ProjectReader().project(root);
        } catch (InputException e) {
            throw ProjectJson.damaged(fileName, e.problem(), e);
        }
    }

    private Project project(Field root) {
        root.only("format", "version", "name", "notes", "selected", "scenarios", "studies", "cover", "series");
        if (root.get("version").integer() < 1) {
            throw InputException.of(
                    "project.field.belowOne", root.get("version").path());
        }
        root.get("series").members().forEach((name, field) -> series.put(name, series(field)));
        return new Project(
                root.get("name").text(),
                root.get("notes").text(),
                root.get("scenarios").items(this::scenario),
                root.get("selected").integer(),
                root.itemsIfAny("studies", this::study),
                root.has("cover") ? cover(root.get("cover")) : Cover.NONE);
    }

    private static Cover cover(Field field) {
        field.only("title", "organisation", "logo");
        return new Cover(
                field.get("title").text(),
                field.get("organisation").text(),
                field.get("logo").text());
    }

    private Series unpacked(Field field) {
        field.only("stepMinutes", "decimals", "packed");
        if (++packedCount > MAX_PACKED) {
            throw InputException.of("project.field.tooManyPacked", Amount.of(MAX_PACKED));
        }
        return new PackedSeries(
                        field.get("decimals").integer(), field.get("packed").text())
                .unpack()
                .orElseThrow(() -> InputException.of("project.field.notPacked", field.path()));
    }

    private static Series listed(Field field) {
        field.only("stepMinutes", "values");
        return field.get("values").numbers();
    }

    private Series series(Field field) {
        Series values = field.has("packed") ? unpacked(field) : listed(field);
        int stepMinutes = field.get("stepMinutes").integer();
        if ((long) values.size() * stepMinutes != 60L * ModelYear.HOURS) {
            throw InputException.of("project.field.notAYear", field.path(), values.size(), stepMinutes);
        }
        return values;
    }

    private Study study(Field field) {
        field.only("kind", "complete", "options", "basis", "rows");
        Scenario basis = scenario(field.get("basis"));
        Map<String, String> basisInputs = field.get("basis").get("inputs").texts();
        String kindKey = Names.excerpt(field.get("kind").text(), 40);
        Study.Kind kind = Choice.parse(Message.of("project.studyKind"), List.of(Study.Kind.values()), kindKey);
        Map<String, String> options = field.get("options").texts();
        List<Study.Row> rows = field.get("rows").items(row -> row(row, basisInputs, basis.data()));
        return checked(
                new Study(kind, basis, options, rows, field.get("complete").flag()));
    }

    /** Damaged options are found now, and not when their page is opened. */
    private static Study checked(Study study) {
        if (study.kind() == Study.Kind.PARETO) {
            Objects.requireNonNull(Pareto.of(study));
        }
        if (study.kind() == Study.Kind.SWEEP) {
            Objects.requireNonNull(Sweep.of(study));
        }
        return study;
    }

    private static Study.Row row(Field field, Map<String, String> basisInputs, SiteData data) {
        field.only(
                "label",
                "reference",
                "changes",
                "evaluations",
                "seconds",
                "convergence",
                "simulatedYears",
                "missesConfidence");
        // Merged as text first: setting a changed type on top of the basis would exchange its values a second time.
        Map<String, String> inputs = new HashMap<>(basisInputs);
        inputs.putAll(field.get("changes").texts());
        Series pairs = field.get("convergence").numbers();
        List<SearchStats.Improvement> convergence = IntStream.range(0, pairs.size() / 2)
                .mapToObj(i -> new SearchStats.Improvement((int) pairs.get(2 * i), pairs.get(2 * i + 1)))
                .toList();
        Scenario scenario = new Scenario(field.get("label").text(), Inputs.stored(inputs), data);
        boolean reference = field.get("reference").flag();
        int evaluations = field.get("evaluations").integer();
        double seconds = field.get("seconds").number();
        long years =
                field.has("simulatedYears") ? (long) field.get("simulatedYears").number() : evaluations;
        boolean missesConfidence =
                field.has("missesConfidence") && field.get("missesConfidence").flag();
        return new Study.Row(
                scenario, reference, new SearchStats(evaluations, years, seconds, convergence, missesConfidence));
    }

    private Scenario scenario(Field field) {
        field.only("name", "inputs", "typeValuesAsSaved", "data");
        Map<Input<?>, Double> asSaved = new HashMap<>();
        if (field.has("typeValuesAsSaved")) {
            Map<String, Field> values = field.get("typeValuesAsSaved").members();
            values.forEach((key, value) -> asSaved.put(Inputs.byKey(key), value.number()));
        }
        Map<Quantity, Source> sources = new EnumMap<>(Quantity.class);
        field.get("data").members().forEach((key, source) -> sources.put(quantity(key), source(source)));
        Settings settings = Inputs.stored(field.get("inputs").texts());
        for (TypeQuotes<?> quotes : Components.TYPES) {
            settings = quotes.afterEditing(settings, asSaved);
        }
        return new Scenario(field.get("name").text(), settings, new SiteData(sources));
    }

    private static Quantity quantity(String key) {
        return Choice.parse(Message.of("project.quantity"), List.of(Quantity.values()), Names.excerpt(key, 40));
    }

    private static Customers customers(Field field) {
        field.only("name", "count", "appliances");
        return new Customers(
                field.get("name").text(),
                field.get("count").number(),
                field.get("appliances").items(ProjectReader::appliance));
    }

    private static Customers.Appliance appliance(Field field) {
        field.only("name", "number", "watts", "fromHour", "toHour", "hoursADay", "atWeekends");
        return new Customers.Appliance(
                field.get("name").text(),
                field.get("number").number(),
                field.get("watts").number(),
                field.get("fromHour").number(),
                field.get("toHour").number(),
                field.get("hoursADay").number(),
                field.get("atWeekends").flag());
    }

    private Source source(Field field) {
        String origin = field.get("origin").text();
        if (field.has("series")) {
            field.only("origin", "place", "series", "firstDay", "otherYears", "shortPeak");
            return new Source.Hourly(
                    named(field.get("series"), field),
                    origin,
                    field.has("firstDay") ? Optional.of(field.get("firstDay").date()) : Optional.empty(),
                    place(field),
                    otherYears(field),
                    shortPeak(field));
        }
        if (field.has("monthlyMeans")) {
            field.only("origin", "place", "monthlyMeans");
            return new Source.Monthly(field.get("monthlyMeans").numbers(), origin, place(field));
        }
        field.only("origin", "weekdayKw", "weekendKw", "monthlyFactors", "village");
        return new Source.Profile(
                field.get("weekdayKw").numbers(),
                field.get("weekendKw").numbers(),
                field.get("monthlyFactors").numbers(),
                origin,
                field.itemsIfAny("village", ProjectReader::customers));
    }

    private Series named(Field name, Field source) {
        Series values = series.get(name.text());
        if (values == null) {
            throw InputException.of("project.field.noSeries", source.path());
        }
        return values;
    }

    private Map<Integer, Series> otherYears(Field source) {
        Map<Integer, Series> years = new HashMap<>();
        if (source.has("otherYears")) {
            source.get("otherYears").members().forEach((year, name) -> {
                if (!year.matches("[12]\\d{3}")) {
                    throw InputException.of("project.field.notCalendarYear", name.path());
                }
                years.put(Integer.valueOf(year), named(name, name));
            });
        }
        return years;
    }

    private static Optional<ShortPeak> shortPeak(Field source) {
        if (!source.has("shortPeak")) {
            return Optional.empty();
        }
        Field peak = source.get("shortPeak");
        peak.only("kw", "minutes");
        return Optional.of(
                new ShortPeak(peak.get("kw").number(), (int) peak.get("minutes").number()));
    }

    private static Optional<Coordinates> place(Field source) {
        if (!source.has("place")) {
            return Optional.empty();
        }
        Field place = source.get("place");
        place.only("latitude", "longitude");
        return Optional.of(new Coordinates(
                place.get("latitude").number(), place.get("longitude").number()));
    }
}
