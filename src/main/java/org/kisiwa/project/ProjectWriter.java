package org.kisiwa.project;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.kisiwa.data.Customers;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.input.Input;
import org.kisiwa.input.Numeric;
import org.kisiwa.input.Settings;
import org.kisiwa.input.TypeQuotes;
import org.kisiwa.plant.Components;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.Study;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** Writes a project as JSON that a person can read. */
final class ProjectWriter {
    private static final int VALUES_PER_LINE = 24;

    private final JsonWriter json;

    /** Each hourly series gets a name on first use, and is written once, at the end. */
    private final Map<Series, String> seriesNames = new LinkedHashMap<>();

    /** The names of the other years of records, which are too many to read and so are packed. */
    private final Set<String> packedNames = new HashSet<>();

    private ProjectWriter(JsonWriter json) {
        this.json = json;
    }

    static byte[] write(Project project) {
        return JsonWriter.fileOf(json -> new ProjectWriter(json).project(project));
    }

    private void project(Project project) {
        json.text("format", ProjectFile.FORMAT);
        json.integer("version", ProjectFile.VERSION);
        json.text("name", project.name());
        json.text("notes", project.notes());
        json.integer("selected", project.selected());
        json.objects("scenarios", project.scenarios(), scenario -> scenario(scenario, true));
        json.objects("studies", project.studies(), this::study);
        json.object("cover", () -> {
            json.text("title", project.cover().title());
            json.text("organisation", project.cover().organisation());
            json.text("logo", project.cover().logo());
        });
        json.object("series", () -> seriesNames.forEach(this::series));
    }

    private void series(Series values, String name) {
        json.object(name, () -> {
            json.integer("stepMinutes", 60 * ModelYear.HOURS / values.size());
            Optional<PackedSeries> packed = packedNames.contains(name) ? PackedSeries.of(values) : Optional.empty();
            packed.ifPresentOrElse(this::packed, () -> numbers("values", values));
        });
    }

    private void packed(PackedSeries series) {
        json.integer("decimals", series.decimals());
        json.text("packed", series.text());
    }

    private void otherYear(Quantity quantity, int year, Series values) {
        String fresh = quantity.key() + "-" + (seriesNames.size() + 1);
        if (seriesNames.putIfAbsent(values, fresh) == null) {
            packedNames.add(fresh);
        }
        json.text(Integer.toString(year), Objects.requireNonNull(seriesNames.get(values)));
    }

    /** A study's basis is a record of what was run, and is not for editing. */
    private void scenario(Scenario scenario, boolean editable) {
        json.text("name", scenario.name());
        // Defaults are written too, so that a later change of default cannot change a saved design.
        inputs("inputs", Inputs.ALL, scenario.settings());
        if (editable) {
            json.object("typeValuesAsSaved", () -> typeValues(scenario.settings()));
        }
        Map<Quantity, Source> sources = scenario.data().sources();
        json.object("data", () -> sources.forEach(this::source));
    }

    private void typeValues(Settings settings) {
        for (TypeQuotes<?> quotes : Components.TYPES) {
            quotes.ofChosenType(settings).forEach((input, value) -> json.number(input.key(), value));
        }
    }

    private void study(Study study) {
        json.text("kind", study.kind().key());
        json.flag("complete", study.complete());
        json.object("options", () -> study.options().forEach(json::text));
        json.object("basis", () -> scenario(study.basis(), false));
        json.objects("rows", study.rows(), row -> row(row, study.basis()));
    }

    private void row(Study.Row row, Scenario basis) {
        Settings settings = row.scenario().settings();
        double[] convergence = row.stats().convergence().stream()
                .flatMapToDouble(step -> DoubleStream.of(step.evaluations(), step.objective()))
                .toArray();
        json.text("label", row.scenario().name());
        json.flag("reference", row.reference());
        inputs("changes", Inputs.differences(settings, basis.settings()), settings);
        json.integer("evaluations", row.stats().evaluations());
        json.number("seconds", row.stats().seconds());
        numbers("convergence", Series.of(convergence));
        if (row.stats().simulatedYears() != row.stats().evaluations()) {
            json.integer("simulatedYears", row.stats().simulatedYears());
        }
        if (row.stats().missesConfidence()) {
            json.flag("missesConfidence", true);
        }
    }

    private void inputs(String field, List<Input<?>> inputs, Settings settings) {
        json.object(field, () -> inputs.forEach(input -> input(input, settings)));
    }

    /** Writes an input under its key, as a number, a flag or a word. */
    private <T> void input(Input<T> input, Settings settings) {
        T value = settings.get(input);
        if (value instanceof Boolean flag) {
            json.flag(input.key(), flag);
        } else if (input instanceof Numeric<T> numeric && numeric.number(value).isPresent()) {
            json.raw(input.key(), input.text(value));
        } else {
            json.text(input.key(), input.text(value));
        }
    }

    private void source(Quantity quantity, Source source) {
        json.object(quantity.key(), () -> {
            json.text("origin", source.origin());
            source.place()
                    .ifPresent(place -> json.object("place", () -> {
                        json.number("latitude", place.latitude());
                        json.number("longitude", place.longitude());
                    }));
            if (source instanceof Source.Hourly hourly) {
                String name = quantity.key() + "-" + (seriesNames.size() + 1);
                json.text("series", seriesNames.computeIfAbsent(hourly.values(), values -> name));
                hourly.firstDay().ifPresent(day -> json.text("firstDay", day.toString()));
                if (!hourly.otherYears().isEmpty()) {
                    json.object(
                            "otherYears",
                            () -> hourly.otherYears().forEach((year, values) -> otherYear(quantity, year, values)));
                }
                hourly.shortPeak()
                        .ifPresent(peak -> json.object("shortPeak", () -> {
                            json.number("kw", peak.kw());
                            json.number("minutes", peak.minutes());
                        }));
            } else if (source instanceof Source.Monthly monthly) {
                numbers("monthlyMeans", monthly.means());
            } else if (source instanceof Source.Profile profile) {
                numbers("weekdayKw", profile.weekdayKw());
                numbers("weekendKw", profile.weekendKw());
                numbers("monthlyFactors", profile.monthlyFactors());
                json.objects("village", profile.village(), this::customers);
            }
        });
    }

    private void customers(Customers customers) {
        json.text("name", customers.name());
        json.number("count", customers.count());
        json.objects("appliances", customers.appliances(), appliance -> {
            json.text("name", appliance.name());
            json.number("number", appliance.number());
            json.number("watts", appliance.watts());
            json.number("fromHour", appliance.fromHour());
            json.number("toHour", appliance.toHour());
            json.number("hoursADay", appliance.hoursADay());
            json.flag("atWeekends", appliance.atWeekends());
        });
    }

    /** A day to a line. */
    private void numbers(String field, Series values) {
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < values.size(); i++) {
            boolean newLine = values.size() > VALUES_PER_LINE && i % VALUES_PER_LINE == 0;
            text.append(i == 0 ? "" : ",")
                    .append(newLine ? "\n        " : i == 0 ? "" : " ")
                    .append(Numbers.exact(values.get(i)));
        }
        json.raw(field, text.append(']').toString());
    }
}
