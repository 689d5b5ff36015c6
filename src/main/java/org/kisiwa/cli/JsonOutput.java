package org.kisiwa.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kisiwa.cost.CostKind;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Pollutant;
import org.kisiwa.project.JsonStyle;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.result.YearFigure;
import org.kisiwa.sizing.SearchStats;
import org.kisiwa.study.Outcome;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Wording;

/** Prints one JSON object: unrounded, with fractions as fractions and null where a figure is undefined. */
final class JsonOutput {
    /** Writes the fields of an object. */
    interface Fields {
        void write(JsonOutput json) throws IOException;
    }

    private final JsonGenerator json;

    private JsonOutput(JsonGenerator json) {
        this.json = json;
    }

    static void print(PrintWriter out, Fields fields) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator generator = JsonStyle.generator(text)) {
            new JsonOutput(generator).object(fields);
        }
        out.println(text);
    }

    void text(String name, String value) throws IOException {
        json.writeStringField(name, value);
    }

    void flag(String name, boolean value) throws IOException {
        json.writeBooleanField(name, value);
    }

    void integer(String name, long value) throws IOException {
        json.writeNumberField(name, value);
    }

    void number(String name, double value) throws IOException {
        json.writeFieldName(name);
        if (Double.isFinite(value)) {
            json.writeNumber(Numbers.exact(value));
        } else {
            json.writeNull();
        }
    }

    void messages(String name, List<Message> values) throws IOException {
        texts(name, Wording.KEYS.ofAll(values));
    }

    void texts(String name, List<String> values) throws IOException {
        json.writeArrayFieldStart(name);
        for (String value : values) {
            json.writeString(value);
        }
        json.writeEndArray();
    }

    void object(String name, Fields fields) throws IOException {
        json.writeFieldName(name);
        object(fields);
    }

    void objectOrNull(String name, Optional<Fields> fields) throws IOException {
        if (fields.isPresent()) {
            object(name, fields.get());
        } else {
            json.writeNullField(name);
        }
    }

    private void object(Fields fields) throws IOException {
        json.writeStartObject();
        fields.write(this);
        json.writeEndObject();
    }

    <T> void objects(String name, List<T> items, Function<T, Fields> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            object(fields.apply(item));
        }
        json.writeEndArray();
    }

    void stats(SearchStats stats, Result result) throws IOException {
        integer("designs", stats.evaluations());
        integer(
                "evaluations",
                (long) stats.evaluations() * Math.max(1, result.years().size()));
        number("seconds", stats.seconds());
    }

    /** A row of a study. */
    void outcome(Outcome outcome) throws IOException {
        text("label", outcome.label());
        flag("reference", outcome.row().reference());
        result(outcome.result(), outcome.warnings());
        stats(outcome.row().stats(), outcome.result());
    }

    /** The fields that every result has. */
    void result(Result result, List<Message> warnings) throws IOException {
        text("conventions", result.settings().text(GeneralInputs.CONVENTIONS));
        text("currency", result.settings().get(GeneralInputs.CURRENCY));
        text("fuelUnit", result.plant().generator().type().fuelUnit());
        flag("feasible", result.isFeasible());
        for (Metric metric : Metric.ALL) {
            number(metric.key(), metric.of(result));
        }
        messages("warnings", warnings);
    }

    /** A result with its pollutants, and its costs by part and by year. */
    void analysis(Analysis analysis) throws IOException {
        Result result = analysis.result();
        text("scenario", analysis.scenario().name());
        result(result, analysis.warnings());
        object("pollutantsKg", out -> {
            for (Pollutant pollutant : Pollutant.values()) {
                number(pollutant.key(), result.pollutantKg(pollutant));
            }
        });
        objects("costsByPart", Components.ALL, part -> out -> {
            text("part", part.key());
            for (CostKind kind : CostKind.values()) {
                number(kind.key(), result.costs().total(part, kind));
            }
            number("npc", result.costs().total(part));
        });
        objects("years", result.years(), year -> out -> {
            integer("year", year.year());
            for (YearFigure figure : YearFigure.values()) {
                number(figure.key(), figure.of(result, year));
            }
        });
        objects(
                "costsByYear",
                IntStream.range(0, result.costs().yearCount()).boxed().toList(),
                year -> out -> {
                    integer("year", year);
                    number("cost", result.costs().paidIn(year));
                    number("discountedCost", result.costs().discountedIn(year));
                });
    }
}
