package org.kisiwa.project;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.kisiwa.data.Customers;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.input.Input;
import org.kisiwa.input.NumberInput;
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

    private final JsonGenerator json;

    /** Each hourly series gets a name on first use, and is written once, at the end. */
    private final Map<Series, String> seriesNames = new LinkedHashMap<>();

    private ProjectWriter(JsonGenerator json) {
        this.json = json;
    }

    static byte[] write(Project project) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = JsonStyle.generator(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))) {
            new ProjectWriter(json).project(project);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        bytes.write('\n');
        return bytes.toByteArray();
    }

    private void project(Project project) throws IOException {
        json.writeStartObject();
        json.writeStringField("format", ProjectFile.FORMAT);
        json.writeNumberField("version", ProjectFile.VERSION);
        json.writeStringField("name", project.name());
        json.writeStringField("notes", project.notes());
        json.writeNumberField("selected", project.selected());
        json.writeArrayFieldStart("scenarios");
        for (Scenario scenario : project.scenarios()) {
            scenario(scenario, true);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("studies");
        for (Study study : project.studies()) {
            study(study);
        }
        json.writeEndArray();
        json.writeObjectFieldStart("cover");
        json.writeStringField("title", project.cover().title());
        json.writeStringField("organisation", project.cover().organisation());
        json.writeStringField("logo", project.cover().logo());
        json.writeEndObject();
        json.writeObjectFieldStart("series");
        for (Map.Entry<Series, String> series : seriesNames.entrySet()) {
            json.writeObjectFieldStart(series.getValue());
            json.writeNumberField(
                    "stepMinutes", 60 * ModelYear.HOURS / series.getKey().size());
            numbers("values", series.getKey());
            json.writeEndObject();
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    /** A study's basis is a record of what was run, and is not for editing. */
    private void scenario(Scenario scenario, boolean editable) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", scenario.name());
        // Defaults are written too, so that a later change of default cannot change a saved design.
        inputs("inputs", Inputs.ALL, scenario.settings());
        if (editable) {
            typeValues(scenario.settings());
        }
        json.writeObjectFieldStart("data");
        for (Map.Entry<Quantity, Source> source : scenario.data().sources().entrySet()) {
            source(source.getKey(), source.getValue());
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private void typeValues(Settings settings) throws IOException {
        json.writeObjectFieldStart("typeValuesAsSaved");
        for (TypeQuotes<?> quotes : Components.TYPES) {
            for (Map.Entry<NumberInput, Double> value :
                    quotes.ofChosenType(settings).entrySet()) {
                json.writeFieldName(value.getKey().key());
                json.writeNumber(Numbers.exact(value.getValue()));
            }
        }
        json.writeEndObject();
    }

    private void study(Study study) throws IOException {
        json.writeStartObject();
        json.writeStringField("kind", study.kind().key());
        json.writeBooleanField("complete", study.complete());
        json.writeObjectFieldStart("options");
        for (Map.Entry<String, String> option : study.options().entrySet()) {
            json.writeStringField(option.getKey(), option.getValue());
        }
        json.writeEndObject();
        json.writeFieldName("basis");
        scenario(study.basis(), false);
        json.writeArrayFieldStart("rows");
        for (Study.Row row : study.rows()) {
            row(row, study.basis());
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void row(Study.Row row, Scenario basis) throws IOException {
        Settings settings = row.scenario().settings();
        json.writeStartObject();
        json.writeStringField("label", row.scenario().name());
        json.writeBooleanField("reference", row.reference());
        inputs("changes", Inputs.differences(settings, basis.settings()), settings);
        json.writeNumberField("evaluations", row.stats().evaluations());
        json.writeNumberField("seconds", row.stats().seconds());
        numbers(
                "convergence",
                Series.of(row.stats().convergence().stream()
                        .flatMapToDouble(step -> DoubleStream.of(step.evaluations(), step.objective()))
                        .toArray()));
        json.writeEndObject();
    }

    private void inputs(String field, List<Input<?>> inputs, Settings settings) throws IOException {
        json.writeObjectFieldStart(field);
        for (Input<?> input : inputs) {
            JsonStyle.writeInput(json, input, settings);
        }
        json.writeEndObject();
    }

    private void source(Quantity quantity, Source source) throws IOException {
        json.writeObjectFieldStart(quantity.key());
        json.writeStringField("origin", source.origin());
        if (source instanceof Source.Hourly hourly) {
            String name = quantity.key() + "-" + (seriesNames.size() + 1);
            json.writeStringField("series", seriesNames.computeIfAbsent(hourly.values(), values -> name));
            if (hourly.firstDay().isPresent()) {
                json.writeStringField("firstDay", hourly.firstDay().get().toString());
            }
        } else if (source instanceof Source.Monthly monthly) {
            numbers("monthlyMeans", monthly.means());
        } else if (source instanceof Source.Profile profile) {
            numbers("weekdayKw", profile.weekdayKw());
            numbers("weekendKw", profile.weekendKw());
            numbers("monthlyFactors", profile.monthlyFactors());
            json.writeArrayFieldStart("village");
            for (Customers customers : profile.village()) {
                customers(customers);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void customers(Customers customers) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", customers.name());
        json.writeNumberField("count", customers.count());
        json.writeArrayFieldStart("appliances");
        for (Customers.Appliance appliance : customers.appliances()) {
            json.writeStartObject();
            json.writeStringField("name", appliance.name());
            json.writeNumberField("number", appliance.number());
            json.writeNumberField("watts", appliance.watts());
            json.writeNumberField("fromHour", appliance.fromHour());
            json.writeNumberField("toHour", appliance.toHour());
            json.writeNumberField("hoursADay", appliance.hoursADay());
            json.writeBooleanField("atWeekends", appliance.atWeekends());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** A day to a line. */
    private void numbers(String field, Series values) throws IOException {
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < values.size(); i++) {
            boolean newLine = values.size() > VALUES_PER_LINE && i % VALUES_PER_LINE == 0;
            text.append(i == 0 ? "" : ",")
                    .append(newLine ? "\n        " : i == 0 ? "" : " ")
                    .append(Numbers.exact(values.get(i)));
        }
        json.writeFieldName(field);
        json.writeRawValue(text.append(']').toString());
    }
}
